// How an object pattern splits a type.
import type { Ruled } from "../protocol.js";
import type { SpecOf } from "./pattern.js";
import type { Part, SplitPart } from "./split.js";
import type { FieldOf, IsLarge, KeyOfAny, List, OneOf, Primitive } from "./util.js";

/** `T` split by the object pattern `Pat`. Of a pattern whose own keys are uncertain, nothing follows. */
export type SplitObject<T, Pat> = string extends keyof Pat
  ? [T, T]
  : Pat extends Required<Pat>
    ? unknown extends T
      ? [[keyof Pat] extends [never] ? object : SplitFields<object, Pat, never>[0], T]
      : SplitMembers<T, Pat, Tags<Pat>, Extract<keyof Pat, KeyOfAny<Exclude<T, Primitive>>>>
    : [T, T];

/** The literal fields of a pattern. A member that conflicts with them is set aside at little cost. */
type Tags<Pat> = { [Key in keyof Pat as Pat[Key] extends string | number | boolean ? Key : never]: Pat[Key] };

/** Each member of `T` on its own. `Declared` are the keys of the pattern that some member declares. */
type SplitMembers<T, Pat, Tagged, Declared> = T extends Primitive
  ? [never, T]
  : T & Tagged extends never
    ? [never, T]
    : [keyof T] extends [never]
      ? [SplitFields<T, Pat, never>[0], Unsure<T, Pat>]
      : SplitFields<T, Pat, Declared>;

/** What is left of `object` or `{}`. Only the pattern `{}` covers anything, and `{}` has primitives too. */
type Unsure<T, Pat> = [keyof Pat] extends [never] ? (string extends T ? T : never) : T;

type SplitFields<T, Pat, Declared> = Assemble<T, Pat, { [Key in keyof Pat]: SplitField<T, Key, Pat[Key], Declared> }>;

/** As with the `in` operator, a member that lacks a key is ruled out only if another member declares it. */
type SplitField<T, Key extends PropertyKey, Pat, Declared> = Key extends keyof T
  ? T extends { readonly [_ in Key]: unknown }
    ? SplitPart<T[Key], Pat>
    : AcceptsAbsence<Pat> extends true
      ? SplitPart<T[Key] | undefined, Pat>
      : MayBeAbsent<SplitPart<T[Key], Pat>, string extends keyof T ? "maybe" : "partly">
  : [Key, AcceptsAbsence<Pat>] extends [Declared, false]
    ? Part<never, never, "never">
    : MayBeAbsent<SplitPart<unknown, Pat>, "maybe">;

/** The part of a key that the pattern needs and the value may lack, so that it fits `AtBest`. */
type MayBeAbsent<Field, AtBest> =
  Field extends Part<infer Kept, infer Left, infer How>
    ? Part<Kept, Left, How extends "always" | "partly" ? AtBest : How, true>
    : never;

/** Whether the pattern matches a key that is absent. */
type AcceptsAbsence<Pat> = [Pat] extends [Ruled] ? (false extends IsOptional<SpecOf<Pat>> ? false : true) : false;
type IsOptional<Spec> = Spec extends { optional: true }
  ? true
  : Spec extends { name: string; part: infer Pat }
    ? AcceptsAbsence<Pat>
    : Spec extends { or: infer Pats extends List }
      ? true extends EachAcceptsAbsence<Pats>
        ? true
        : false
      : Spec extends { and: infer Pats extends readonly [unknown, ...unknown[]] }
        ? EachAcceptsAbsence<Pats>
        : false;
type EachAcceptsAbsence<Pats extends List> = { [At in keyof Pats]: AcceptsAbsence<Pats[At]> }[number];

/** The keys whose part is like `Like`. */
type KeysWhere<Parts, Like> = { [Key in keyof Parts]: Parts[Key] extends Like ? Key : never }[keyof Parts];

/** The keys that a match proves to be present. */
type Needed<Pat, Keys> = Keys extends keyof Pat ? (AcceptsAbsence<Pat[Keys]> extends true ? never : Keys) : never;

/** What matched under each of `Keys`. */
type MatchedFields<Parts, Keys> = { [Key in Keys & keyof Parts]: FieldOf<Parts[Key], "matched"> };

/** The split of one member, from the parts of its fields. */
type Assemble<T, Pat, Parts> = [KeysWhere<Parts, { fit: "never" }>] extends [never]
  ? [
      Narrow<T, Pat, Parts, KeysWhere<Parts, { narrows: true }>>,
      [KeysWhere<Parts, { fit: "maybe" }>] extends [never]
        ? Leftovers<T, Pat, Parts, KeysWhere<Parts, { fit: "partly" }>>
        : T,
    ]
  : [never, T];

/** `T` where the fields under `Keys` matched. */
type Narrow<T, Pat, Parts, Keys> = [Keys] extends [never]
  ? T
  : Replace<T, MatchedFields<Parts, Keys>, Needed<Pat, Keys>>;

/** What escapes: one key fails, or it matches and another fails. The pieces are disjoint, so they stay few. */
type Leftovers<T, Pat, Parts, Keys, Key = OneOf<Keys>> = [Keys] extends [never]
  ? never
  :
      | Escaping<T, Key, FieldOf<FieldOf<Parts, Key>, "unmatched">, Exclude<Key, Needed<Pat, Key>>>
      | ([Keys] extends [Key] ? never : Leftovers<Narrow<T, Pat, Parts, Key>, Pat, Parts, Exclude<Keys, Key>>);

/**
 * `T` with only `Left` under `Key`. Each piece refers to the one that it was cut from, and the compiler follows such a
 * chain only so far, so a large union is cut into all its members at once.
 */
type Escaping<T, Key, Left, Present> =
  IsLarge<Left> extends true
    ? Left extends unknown
      ? Replace<T, Record<Key & PropertyKey, Left>, Present>
      : never
    : Replace<T, Record<Key & PropertyKey, Left>, Present>;

/** `T` with other types for some fields, and with the keys `Present` required. */
type Replace<T, Fields, Present> = KeepIdentity<
  T,
  Rebuild<
    T & { [_ in Exclude<keyof Fields, keyof T>]?: unknown } & { readonly [_ in Present & PropertyKey]: unknown },
    Fields
  >,
  keyof Fields
>;
type Rebuild<T, Fields> = { [Key in keyof T]: Key extends keyof Fields ? Fields[Key] : T[Key] } & {};

/** A copy of the fields does not stand for an array, a function or a class with private members. */
type KeepIdentity<T, Copy, Keys> = T extends List
  ? T & Pick<Copy, Keys & keyof Copy>
  : Copy extends T
    ? Copy
    : T & Pick<Copy, Keys & keyof Copy>;
