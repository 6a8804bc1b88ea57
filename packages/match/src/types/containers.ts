// How a pattern for Option, Either or Try splits a type.
import type { FailureLike, LeftLike, NoneLike, RightLike, SomeLike, SuccessLike } from "@upshot/core/internal";
import type { Wildcard } from "./pattern.js";
import type { IsOneValue, Part, SplitPart } from "./split.js";
import type { FieldOf, IsUnion, Primitive } from "./util.js";

/** Each case of each container, holding a `T`. */
interface Variants<T = unknown> {
  Some: SomeLike<T>;
  None: NoneLike;
  Left: LeftLike<T>;
  Right: RightLike<T>;
  Success: SuccessLike<T>;
  Failure: Error extends T ? FailureLike : Holding<FailureLike, T>;
}

export type Tag = keyof Variants;

/** What marks a case, whatever it holds. */
type Marked<Name> = { readonly "upshot/kind": string; readonly _tag: Name };

/** The key under which a container holds its payload. */
type PayloadKey<Container> = Container extends Marked<"Failure"> ? "error" : "value";

/** What the containers of the case `Name` in `T` hold. */
export type PayloadOf<T, Name extends Tag> =
  T extends Marked<Name>
    ? FieldOf<T, PayloadKey<T>>
    : Variants[Name] extends T
      ? FieldOf<Variants[Name], PayloadKey<Variants[Name]>>
      : never;

/**
 * A `Container` whose value or error is known to be a `Payload`.
 *
 * @example
 * match(id).case(P.some(String), (some) => some.value); // `some` is a Holding<Some<string | number>, string>
 */
export type Holding<Container, Payload> = Omit<Container, PayloadKey<Container>> & {
  readonly [_ in PayloadKey<Container>]: Payload;
} & { readonly "upshot/whole"?: Container };

/** Narrows anew from the container as it first was, so that many cases do not pile up. */
type Hold<T, Payload> = Holding<"upshot/whole" extends keyof T ? NonNullable<T["upshot/whole"]> : T, Payload>;

export type SplitContainer<T, Name extends Tag, Pat> =
  T extends Marked<Name>
    ? Wrap<T, SplitPart<PayloadOf<T, Name>, Pat>>
    : [Variants[Name] extends T ? Variants<SplitPart<PayloadOf<T, Name>, Pat>["matched"]>[Name] : never, T];

/** The split of a container from that of its payload. */
type Wrap<T, Payload extends Part> = {
  always: [T, never];
  partly: [Narrowed<T, Payload>, Hold<T, Payload["unmatched"]>];
  maybe: [Narrowed<T, Payload>, T];
  never: [never, T];
}[Payload["fit"]];
type Narrowed<T, Payload extends Part> = Payload["narrows"] extends true ? Hold<T, Payload["matched"]> : T;

/** A container as a pattern covers others only if its type has one value, as those of `None` and `Some(null)` do. */
export type SplitEqualContainer<T, Pat> =
  Pat extends Marked<infer Name extends Tag>
    ? Name extends "None"
      ? SplitContainer<T, Name, Wildcard>
      : IsLiteral<PayloadOf<Pat, Name>> extends true
        ? SplitContainer<T, Name, PayloadOf<Pat, Name>>
        : [SplitContainer<T, Name, Wildcard>[0], T]
    : [T, T];

type IsLiteral<T> = [T, IsUnion<T>] extends [Primitive, false] ? IsOneValue<T> : false;

/** `T` with each container written as `{ Some: value }`, which a compiler error can print in full. */
export type Outline<T> =
  T extends Marked<infer Name extends Tag>
    ? Name extends "None"
      ? Name
      : { [_ in Name]: Outline<PayloadOf<T, Name>> }
    : T;
