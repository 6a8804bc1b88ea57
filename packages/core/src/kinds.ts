// The least that a container of any release has. Parameters take these types, which never grow, so that a new method
// cannot turn away the values of an older copy.
import type { Empty, Held, Stopped } from "./outcome.js";

/** One of Upshot's own values, from any installed copy. */
export interface Kinded<Kind extends string = string> {
  readonly "upshot/kind": Kind;
}

/** One case of a container. */
interface Variant<Kind extends string, Tag extends string, View> extends Kinded<Kind> {
  readonly _tag: Tag;
  "upshot/outcome"(): View;
}

/** A `Some` of any release. */
export interface SomeLike<T = unknown> extends Variant<"Option", "Some", Held<T>> {
  readonly value: T;
}

/** The `None` of any release. */
export interface NoneLike extends Variant<"Option", "None", Empty> {}

/** A `Left` of any release. */
export interface LeftLike<L = unknown> extends Variant<"Either", "Left", Stopped<L>> {
  readonly value: L;
}

/** A `Right` of any release. */
export interface RightLike<R = unknown> extends Variant<"Either", "Right", Held<R>> {
  readonly value: R;
}

/** A `Success` of any release. */
export interface SuccessLike<T = unknown> extends Variant<"Try", "Success", Held<T>> {
  readonly value: T;
}

/** A `Failure` of any release. */
export interface FailureLike extends Variant<"Try", "Failure", Stopped<Error>> {
  readonly error: Error;
}

/** An Option of any release. `Option.from` gives it this release's methods. */
export type OptionLike<T = unknown> = SomeLike<T> | NoneLike;

/** An Either of any release. `Either.from` gives it this release's methods. */
export type EitherLike<L = unknown, R = unknown> = LeftLike<L> | RightLike<R>;

/** A Try of any release. `Try.from` gives it this release's methods. */
export type TryLike<T = unknown> = SuccessLike<T> | FailureLike;

/** "Option", "Future" and so on for one of Upshot's own values, else `undefined`. */
export function kindOf(value: unknown): string | undefined {
  return (value as Partial<Kinded> | undefined)?.["upshot/kind"];
}

/** Whether `value` is an Option, an Either or a Try of any installed copy. */
export function isContainer(value: unknown): value is OptionLike | EitherLike | TryLike {
  const kind = kindOf(value);
  return kind === "Option" || kind === "Either" || kind === "Try";
}
