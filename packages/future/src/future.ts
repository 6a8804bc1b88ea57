import type { ForHook, PartialLike } from "@upshot/core";
import type { Bind, Bindable, ErrorClass, Kinded } from "@upshot/core/internal";
import type { Option } from "@upshot/option";
import type { Try } from "@upshot/try";
import { companion, type FutureCompanion } from "./companion.js";
import type { Limits } from "./limits.js";

/** What work receives. */
export interface WorkContext {
  /** Aborts when the work is cancelled or times out. */
  readonly signal: AbortSignal;
}

/** A function, or a partial function, which is skipped where it is not defined. */
type Handler<In, Out> = PartialLike<In, Out> | ((input: In) => Out);

interface FutureHook<T> extends ForHook<T, PromiseLike<unknown>> {
  readonly result: Future<Awaited<this["body"]>>;
}

/**
 * A value that is not there yet. `await` gives it, or throws the original error.
 *
 * A future is cancelled when the last of its consumers lets go. Derived futures can let go; callbacks, `then` and
 * `await` never do. A callback that throws fails the future that it derives.
 */
export interface Future<T> extends Kinded<"Future">, Bindable<Bind<"future">, T> {
  /** A cancelled future is `"failed"`. */
  readonly state: "pending" | "succeeded" | "failed";
  /** Whether it has succeeded or failed. */
  readonly isCompleted: boolean;
  /** Whether it has failed with `CancelledError`. */
  readonly isCancelled: boolean;
  /** The result, or None while it is pending. */
  readonly value: Option<Try<T>>;

  /** A wait for the result. It holds the future while it lasts, and giving up cancels nothing. */
  settled(limits?: Limits): Promise<Try<T>>;

  /** Calls back with the value: once, in order, never synchronously. A throw is reported and disturbs nothing. */
  onSuccess(callback: Handler<T, unknown>): this;
  /** `onSuccess` for the error. */
  onFailure(callback: Handler<Error, unknown>): this;
  /** `onSuccess` for the Try. */
  onComplete(callback: Handler<Try<T>, unknown>): this;

  /** A future of `fn(value)`. */
  map<U>(fn: (value: T) => U): Future<Awaited<U>>;
  /** The future or promise that `fn(value)` gives. Recursion through it runs in constant memory. */
  flatMap<Next extends PromiseLike<unknown>>(fn: (value: T) => Next): Future<Awaited<Next>>;
  /** Fails with `NoSuchElementError` unless the value passes `test`, which may be async. */
  filter<U extends T>(test: (value: T) => value is U): Future<U>;
  filter(test: (value: T) => unknown): Future<T>;
  /** `map` through a partial function: `NoSuchElementError` where it is not defined. */
  collect<U>(partial: PartialLike<T, U>): Future<Awaited<U>>;
  /** Runs `fn` on the value, waits for it, and passes the value on. */
  tap(fn: (value: T) => unknown): Future<T>;
  /** Runs `effect` on the result, also on a cancel, waits for it, and passes the result on. A throw is reported. */
  tapSettled(effect: (result: Try<T>) => unknown): Future<T>;
  /** Both values, as a pair or through `combine`. It fails as soon as either does, and lets go of the other. */
  zip<U>(other: PromiseLike<U>): Future<[T, U]>;
  zip<U, V>(other: PromiseLike<U>, combine: (a: T, b: U) => V): Future<Awaited<V>>;

  /** Fails with `fn(error)`. Like every handler of errors here, it passes a cancel or a `FatalError` on untouched. */
  mapFailure(fn: (error: Error) => unknown): Future<T>;
  /** `map` and `mapFailure` in one step. */
  transform<U>(onValue: (value: T) => U, onError: (error: Error) => unknown): Future<Awaited<U>>;
  /** Turns an error into a value, through a function, a partial function, or a class and its handler. */
  recover<U>(handler: Handler<Error, U>): Future<T | Awaited<U>>;
  recover<E extends Error, U>(errorClass: ErrorClass<E>, handler: (error: E) => U): Future<T | Awaited<U>>;
  /** `recover` with a handler that gives a future or a promise. An error that is not matched stays as it is. */
  recoverWith<Next extends PromiseLike<unknown>>(handler: Handler<Error, Next>): Future<T | Awaited<Next>>;
  recoverWith<E extends Error, Next extends PromiseLike<unknown>>(
    errorClass: ErrorClass<E>,
    handler: (error: E) => Next,
  ): Future<T | Awaited<Next>>;
  /** The value of `other` if this fails. When both fail, the first error stays. An unneeded `other` is let go. */
  fallbackTo<U>(other: PromiseLike<U>): Future<T | U>;

  /** As on a promise, and gives a native one. */
  then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;
  /** As on a promise, and gives a native one. */
  catch<B = never>(onError?: ((thrown: unknown) => B | PromiseLike<B>) | null): Promise<T | B>;
  /** As on a promise, and gives a native one. */
  finally(onSettled?: (() => unknown) | null): Promise<T>;

  /** Fails a pending future at once with `CancelledError`, aborts its signal, and says whether it did. */
  cancel(reason?: unknown): boolean;
  /** A future that fails with `TimeoutError` after `ms`, and then lets go of this one. */
  timeout(ms: number): Future<T>;
  /** From now on, only its own `cancel` cancels this future. */
  shield(): this;
  /** From now on, this future's failure is not reported as unobserved. */
  ignore(): this;
  /** Cancels, for a `using` declaration. */
  [Symbol.dispose](): void;
  readonly "upshot/for": FutureHook<T>;
}

/**
 * Starts work and gives its Future, and holds the other ways to make one.
 *
 * @example
 * await Future(({ signal }) => fetch(url, { signal })).timeout(5_000);
 */
export const Future: FutureCompanion = companion;
