// What passes between `yield*` and the driver of a `do` block.
import { misuse } from "./misuse.js";

/** What a `do` block is told when it meets a bind: a `Subject` such as "outcome", which can stop with `E`. */
export type Bind<Subject extends string, E = never> = { readonly "upshot/bind": Subject; readonly reason: E } & {
  // The compiler merges a yielded type into its supertype, which would drop a subclass from the union of reasons.
  // This field makes Bind<Child> assignable to Bind<Parent>, so containers stay covariant, yet no subtype of it.
  readonly distinct: ((reason: E, _?: never) => void) | ((reason: never) => void);
};

/** The union of the reasons that the binds `Y` of a block can stop with. */
export type ReasonOfBind<Y extends Bind<string, unknown>> = Y["reason"];

/** `yield*` on this gives a `T`. */
export interface Bindable<Y, T> {
  [Symbol.iterator](): Iterator<Y, T, unknown>;
}

/** The iterator of a bind that already has its value, which therefore never suspends the block. */
export class Bound<T> {
  declare readonly done: true;
  declare readonly value: T;

  constructor(value: T) {
    this.done = true;
    this.value = value;
  }

  next(): this {
    return this;
  }
}

/** What a bind yields. It hides its subject, or test frameworks that compare by iterating would recurse for ever. */
class BindRequest {
  readonly #subject: unknown;

  constructor(subject: unknown) {
    this.#subject = subject;
  }

  get "upshot/bind"(): unknown {
    return this.#subject;
  }
}

/** The iterator of a bind that hands `subject` to the driver, and gives the driver's answer. */
export function* suspend(subject: unknown): Generator<unknown, unknown, unknown> {
  return yield new BindRequest(subject);
}

/** What a block asked to bind, or `undefined` if it yielded something that is no bind. */
export function subjectOf(yielded: unknown): unknown {
  return (yielded as { "upshot/bind"?: unknown } | undefined)?.["upshot/bind"];
}

/** The error for a block that yielded what its driver cannot bind. */
export function unbindable(expected: string, yielded: unknown): Error {
  return misuse(`yield* on ${expected}`, subjectOf(yielded) ?? yielded);
}

/**
 * The subject of a FutureEither's first bind, which is a future. An async block never meets it at run time, but the
 * compiler may take a type's sync iterator for its async one, so `doAsync` accepts it.
 */
export type FutureOfEither = "future" & { readonly "upshot/future-either": true };
