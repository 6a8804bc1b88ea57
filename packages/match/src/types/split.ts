// Narrowing and exhaustiveness are one computation: a pattern splits a type into `[matched, unmatched]`, the values
// that may match and the values that may not. Both err on the large side, so a value in doubt is on both sides.
import type { Kinded } from "@upshot/core/internal";
import type { Ruled } from "../protocol.js";
import type { RepeatedNames } from "./captures.js";
import type { SplitClass } from "./classes.js";
import type { SplitArray, SplitMap, SplitRecord, SplitSet } from "./collections.js";
import type { SplitContainer, SplitEqualContainer, Tag } from "./containers.js";
import type { SplitList } from "./lists.js";
import type { SplitObject } from "./objects.js";
import type { SpecOf } from "./pattern.js";
import type { HasAll, IsUnion, Known, List, Literal, Primitive } from "./util.js";

/**
 * The values of `T` that the pattern `Pat` may match.
 *
 * @example
 * const user = { id: Number, name: String } as const;
 * type User = Matched<unknown, typeof user>; // { id: number; name: string }
 */
export type Matched<T, Pat> = Later<Split<T, Pat>>[0];

/** `Result`, closed to the compiler until the pattern is inferred: it would try every branch on all of `T`. */
type Later<Result> = [Result] extends [infer Known extends Sides] ? Known : never;

/** The values of `T` that `Pat` may not match. A name used twice compares values, so such a pattern covers nothing. */
export type Unmatched<T, Pat> = [RepeatedNames<Pat>] extends [never] ? Split<T, Pat>[1] : T;

/** The values of `T` that none of `Pats` surely matches. */
export type UnmatchedByAll<T, Pats> = Pats extends readonly [infer First, ...infer Others]
  ? UnmatchedByAll<Unmatched<T, First>, Others>
  : T;

export type Sides = [matched: unknown, unmatched: unknown];

/** `T` split by `Pat`, as a union of `Sides`. A pattern typed as a union is only one member, so covers nothing. */
export type Split<T, Pat> =
  IsVague<Pat> extends true ? [T, T] : IsUnion<Pat> extends true ? [SplitBy<T, Pat>[0], T] : SplitBy<T, Pat>;

/** Whether the type says nothing of what the pattern is, as `any` and `Pattern<T>` do. */
export type IsVague<Pat> = unknown extends Pat | SpecOf<Extract<Pat, Ruled>>
  ? true
  : [Pat] extends [never]
    ? true
    : false;

/** Whether `Pat` matches everything. It asks nothing of the type, which may be a type parameter. */
type IsTotal<Pat> = [Pat] extends [Ruled]
  ? [SpecOf<Pat>] extends [{ any: true }]
    ? true
    : [SpecOf<Pat>] extends [{ name: string; part: infer Inner }]
      ? IsTotal<Inner>
      : false
  : false;

/** One branch for each form of pattern. */
type SplitBy<T, Pat> = Pat extends Ruled
  ? SplitBySpec<T, SpecOf<Pat>>
  : Pat extends Primitive
    ? IsOneValue<Pat> extends true
      ? SplitType<Known<T>, Pat>
      : Doubt<T, Pat>
    : Pat extends List
      ? SplitList<Known<T>, Pat>
      : Pat extends CallableFunction | NewableFunction
        ? SplitClass<Known<T>, Pat>
        : Pat extends RegExp
          ? Doubt<T, string>
          : Pat extends Kinded
            ? SplitEqualContainer<Known<T>, Pat>
            : Pat extends Literal
              ? SplitObject<Known<T>, Pat>
              : Pat extends Date
                ? Doubt<T, Date>
                : [T, T];

/** One branch for each combinator. */
type SplitBySpec<T, Spec> = Spec extends { any: true }
  ? [T, never]
  : Spec extends { name: string; part: infer Pat }
    ? Split<T, Pat>
    : Spec extends { tag: infer Name extends Tag; part: infer Pat }
      ? SplitContainer<Known<T>, Name, Pat>
      : Spec extends { or: infer Pats }
        ? SplitOr<T, Pats>
        : Spec extends { and: infer Pats }
          ? SplitAnd<T, Pats>
          : Spec extends { not: infer Pat }
            ? [Unmatched<T, Pat>, Matched<T, Pat>]
            : Spec extends { every: infer Type }
              ? SplitType<Known<T>, Type>
              : Spec extends { some: infer Type } | { from: infer Type }
                ? Doubt<T, Type>
                : Spec extends { lazy: infer Pat }
                  ? [Matched<T, Pat>, T]
                  : SplitCollection<Known<T>, Spec>;

type SplitCollection<T, Spec> = Spec extends { array: infer Pat }
  ? SplitArray<T, Pat>
  : Spec extends { set: infer Pat }
    ? SplitSet<T, Pat>
    : Spec extends { map: [infer Key, infer Value] }
      ? SplitMap<T, Key, Value>
      : Spec extends { record: [infer Key, infer Value] }
        ? SplitRecord<T, Key, Value>
        : [T, T];

/** Whether the primitive type has one value, as `"a"` has and `string` has not. */
export type IsOneValue<Type> = Type extends PropertyKey
  ? Record<never, never> extends Record<Type, 0>
    ? false
    : true
  : Type extends bigint
    ? IsOneValue<`${Type}`>
    : true;

/** The split by a pattern that matches all of `Type` and nothing else. */
export type SplitType<T, Type> = T extends Type ? [T, never] : [Overlap<T, Type>, T];

/** What of `Type` is in `Member`, which is not wholly inside it. */
type Overlap<Member, Type> = Type extends Member
  ? Type
  : [Member, Type] extends [Primitive, Primitive]
    ? Member & Type
    : never;

/** The split by a pattern that matches some of `Type`. Object types that are not related may still share values. */
type Doubt<T, Type> = [OrElse<SplitType<Known<T>, Known<Type>>[0], Extract<T, object> & Extract<Type, object>>, T];

export type OrElse<T, Fallback> = [T] extends [never] ? Fallback : T;

/** Each alternative splits what the one before it left. */
type SplitOr<T, Pats, Taken = never> = Pats extends readonly [infer First, ...infer Others]
  ? SplitOr<Split<T, First>[1], Others, Taken | Matched<T, First>>
  : Pats extends readonly []
    ? [Taken, T]
    : [Taken | (Pats extends List ? Matched<T, Pats[number]> : T), T];

/** Each pattern splits what the one before it matched. */
type SplitAnd<T, Pats, Refused = never> = Pats extends readonly [infer First, ...infer Others]
  ? SplitAnd<Matched<T, First>, Others, Refused | Split<T, First>[1]>
  : [T, Pats extends readonly [] ? Refused : Refused | T];

/** How a pattern fits a type. "partly" rules out some values for the cases after it, and "maybe" rules out none. */
type Fit = "always" | "partly" | "maybe" | "never";

/** The split of a field, an item or a payload, with what the type around it needs to know. */
export interface Part<Kept = unknown, Left = unknown, How = Fit, Narrows = boolean> {
  matched: Kept;
  unmatched: Left;
  fit: How;
  narrows: Narrows;
}

export type SplitPart<T, Pat> =
  IsTotal<Pat> extends true ? Part<T, never, "always", false> : ToPart<T, Matched<T, Pat>, Split<T, Pat>[1]>;

type ToPart<T, Kept, Left> = [Left] extends [never]
  ? Part<Kept, never, "always", false>
  : [Kept] extends [never]
    ? Part<never, T, "never", true>
    : Part<
        Kept,
        Left,
        HasAll<Left, Known<T>> extends true ? "maybe" : "partly",
        HasAll<Kept, Known<T>> extends true ? false : true
      >;
