import type { NoSuchElementError } from "./errors.js";

/** What an outcome shows when it holds a value. */
export interface Held<T> {
  readonly state: "held";
  readonly value: T;
}

/** What an outcome shows when it stopped for a reason. */
export interface Stopped<E> {
  readonly state: "stopped";
  readonly reason: E;
}

/** What an outcome shows when it stopped without a reason. */
export interface Empty {
  readonly state: "empty";
}

/**
 * Holds one value, or stopped, with or without a reason. Whatever has this one method works in every `from`, `do`
 * and `$`.
 *
 * @example
 * const answer: Outcome<number> = { "upshot/outcome": () => ({ state: "held", value: 42 }) };
 */
export interface Outcome<T = unknown, E = unknown> {
  "upshot/outcome"(): Held<T> | Stopped<E> | Empty;
}

/** What the outcome `O` can show. */
type ViewOf<O> = O extends { "upshot/outcome"(): infer View } ? View : never;
type ValueIn<View> = View extends Held<infer T> ? T : never;
type ReasonIn<View> = View extends Stopped<infer E> ? E : View extends Empty ? NoSuchElementError : never;

/** The value that the outcome `O` can hold. */
export type ValueOf<O> = ValueIn<ViewOf<O>>;

/** Why the outcome `O` can stop. A stop without a reason reads as `NoSuchElementError`. */
export type ReasonOf<O> = ReasonIn<ViewOf<O>>;

/**
 * Whether `value` implements the outcome protocol.
 *
 * @example
 * isOutcome(Identity(1)); // true
 */
export function isOutcome(value: unknown): value is Outcome {
  return typeof (value as Partial<Outcome> | undefined)?.["upshot/outcome"] === "function";
}
