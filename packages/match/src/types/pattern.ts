// Which patterns make sense for a type.
import type { Kinded } from "@upshot/core/internal";
import type { Ruled } from "../protocol.js";
import type { FieldOf, KeyOfAny, List, Primitive } from "./util.js";

/**
 * A pattern made by `P` or from text. It can be tried on an `In`, and `Spec` tells the compiler what it matches.
 *
 * @example
 * const even: Combinator<number> = P.when((n) => n % 2 === 0);
 */
export interface Combinator<In = unknown, Spec = unknown> extends Ruled {
  /** For the compiler alone. */
  readonly "upshot/types"?: { readonly input: (value: In) => void; readonly spec: Spec };
}

/**
 * What `P.rest` gives: a pattern for an array pattern alone.
 *
 * @example
 * const tail: Rest<"tail"> = P.rest("tail");
 */
export interface Rest<Name extends string = string> {
  /** For the compiler alone. */
  readonly "upshot/rest": [Name];
}

/**
 * The type of `P.any`.
 *
 * @example
 * const anything: Wildcard = P.any;
 */
export type Wildcard = Combinator<unknown, { any: true }>;

/** What the combinator `Pat` says of itself. */
export type SpecOf<Pat> = Pat extends Combinator<never, infer Spec> ? Spec : never;

/**
 * A pattern that can be tried on a `T`.
 *
 * @example
 * const admin = { role: "admin" } as const satisfies Pattern<User>;
 */
export type Pattern<T = unknown> = Combinator<T> | Plain<T>;

/** The pattern of a case: predicates at its top see only what the cases before it left. */
export type CasePattern<In, Left> = Combinator<Left> | Plain<In>;

/** The argument `Pat`. Naming what is `Allowed` beside it gives a `P.when` inside the argument its input type. */
export type Given<Pat, Allowed> = Pat | NoInfer<Allowed>;

/** The patterns for a `T` that need no combinator at the top. */
type Plain<T> = unknown extends T ? AnyPattern : OfPrimitive<T> | OfObject<Exclude<T, Primitive>>;

/** Every pattern. */
type AnyPattern = Primitive | Ruled | Class | RegExp | Date | Kinded | AnyList | AnyFields;
type AnyList = readonly (AnyPattern | Rest)[];
type AnyFields = { readonly [key: string | symbol]: AnyPattern };

/** A class. One with a private constructor is known by the `prototype` that it declares, which a function does not. */
export type Class = (abstract new (...args: never) => unknown) | ({ readonly prototype?: object } & {});

/** A primitive itself, and what stands for its type. */
type OfPrimitive<T> = T extends Primitive ? T | TypeOf<T> : never;
type TypeOf<T> = T extends string
  ? StringConstructor | RegExp
  : T extends number
    ? NumberConstructor
    : T extends boolean
      ? BooleanConstructor
      : T extends bigint
        ? BigIntConstructor
        : T extends symbol
          ? SymbolConstructor
          : never;

/** The patterns for the object types `T`. Of `object` and `{}` nothing is known, so they allow every pattern. */
type OfObject<T> = [T] extends [never]
  ? never
  : [KeyOfAny<T>] extends [never]
    ? AnyPattern
    : Class | OfFields<T> | OfList<Extract<T, List>> | OfEqual<T>;

/** Object patterns, over the keys of all members at once. Errors are known to carry keys that they do not declare. */
type OfFields<T> = [Extract<T, Error>] extends [never] ? Fields<T> : Fields<T> & AnyFields;
type Fields<T> = { readonly [Key in KeyOfAny<T>]?: Pattern<FieldOf<T, Key>> };

/** The values that stand for an equal one. */
type OfEqual<T> = T extends Kinded<infer Kind> ? Kinded<Kind> : T extends Date ? Date : never;

/** Array patterns: position by position for tuples, unless a rest moves the positions. */
type OfList<T extends List> = [T] extends [never]
  ? never
  : number extends T["length"]
    ? readonly (Pattern<T[number]> | Rest)[]
    : AnyList & (Positions<T> | RestAt<Index<T> | `${T["length"]}`>);
type Index<T> = Extract<KeyOfAny<T>, `${number}`>;
type Positions<T extends List> = { readonly [At in Index<T>]?: Pattern<FieldOf<T, At>> } & Pick<T, "length">;
type RestAt<At> = At extends string ? { readonly [_ in At]: Rest } : never;
