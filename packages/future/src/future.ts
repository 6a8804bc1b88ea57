// The contract. The machinery, in the folders beside this file, knows nothing of it.
import type { ForHook, Outcome, PartialLike, ValueOf } from "@upshot/core";
import type { Bind, Bindable, ErrorClass, ErrorFields, ItemOf, Kinded, Shape, Statics } from "@upshot/core/internal";
import type { Option } from "@upshot/option";
import type { Try } from "@upshot/try";
import type { Limits } from "./limits/limits.js";
import type { UnobservedFailureOptions } from "./reports/handler.js";
import type { BlockContext } from "./statics/do.js";
import { statics } from "./statics/index.js";
import type { Resolved } from "./statics/resolve-deep.js";
import type { AttemptContext, RetryOptions } from "./statics/retry.js";
import { type FutureOptions, run } from "./statics/work.js";
import type { Completion, WorkContext } from "./statics/work-context.js";

/** A function, or a partial function, which is skipped where it is not defined. */
type Handler<In, Out> = PartialLike<In, Out> | ((input: In) => Out);

/** A FutureEither may not follow: `For` would type its value as the Right, where a Future gives the Either. */
interface FutureHook<T> extends ForHook<T, PromiseLike<unknown> & { readonly "upshot/future-either"?: never }> {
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
  /** A wait until it has settled, and its work and clean-up have ended. It neither holds the future nor looks at it. */
  stopped(limits?: Limits): Promise<void>;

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
  tapSettled(effect: Handler<Try<T>, unknown>): Future<T>;
  /** Both values, as a pair or through `combine`. It fails as soon as either does, and lets go of the other. */
  zip<U>(other: PromiseLike<U>): Future<[T, U]>;
  zip<U, V>(other: PromiseLike<U>, combine: (a: T, b: U) => V): Future<Awaited<V>>;

  /** Fails with `await fn(error)`. Like every handler of errors here, it passes on a cancel or a `FatalError`. */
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
  /** A native promise of the result, and the same one each time, as React's `use` needs. */
  toPromise(): Promise<T>;
  /** How it stands. The error has the form that it has in a Failure's JSON. */
  toJSON():
    | { readonly state: "pending" }
    | { readonly state: "succeeded"; readonly value: T }
    | { readonly state: "failed"; readonly error: ErrorFields };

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
  /** With this, a Future is accepted where a `Promise` is declared. */
  readonly [Symbol.toStringTag]: string;
  readonly "upshot/for": FutureHook<T>;
}

/** A tuple, an array, an iterable or a record of anything. An interface is a record too. */
type Inputs = Shape<unknown> | object;

/** The shape `S` with each future or promise replaced by its value. */
type AwaitedAll<S> = S extends readonly unknown[]
  ? { -readonly [K in keyof S]: Awaited<S[K]> }
  : S extends Iterable<infer Item>
    ? Awaited<Item>[]
    : { -readonly [K in keyof S]: Awaited<S[K]> };

/** The shape `S` with each value in a Try. */
type Tries<S> = { [K in keyof S]: Try<S[K]> };

/** The ways to make a Future. */
interface FutureCompanion {
  /** Starts `work` in a microtask, or on the executor. It may return a value, a promise or a future, or throw. */
  <T>(work: (context: WorkContext) => T, options?: FutureOptions): Future<Awaited<T>>;
  /** A future of `value`. */
  successful(): Future<void>;
  successful<T>(value: T): Future<Awaited<T>>;
  /** A future that has failed with `error`. */
  failed<T = never>(error: unknown): Future<T>;
  /** From a promise, a future of any installed copy, or an outcome, which converts as in `Try.from`. */
  from<S extends PromiseLike<unknown> | Outcome>(source: S): Future<Awaited<S extends Outcome ? ValueOf<S> : S>>;
  /** Succeeds after `ms`. Cancelling it clears its timer. */
  sleep(ms: number, limits?: Limits): Future<void>;
  /** For callback APIs: runs `setUp` at once, and the first completion wins. */
  create<T = void>(setUp: (context: Completion<T> & WorkContext) => unknown, limits?: Limits): Future<T>;
  /** Every value, in the shape of the inputs. The first failure fails it, and lets go of the rest. */
  all<S extends Inputs>(inputs: S): Future<AwaitedAll<S>>;
  /** A Try for every input, in the shape of the inputs. */
  allSettled<S extends Inputs>(inputs: S): Future<Tries<AwaitedAll<S>>>;
  /** The first result, of either sort. It lets go of the rest. With no inputs it fails. */
  race<S extends Iterable<unknown>>(inputs: S): Future<Awaited<ItemOf<S>>>;
  /** The first value. It lets go of the rest. If all fail, it fails with an `AggregateError`. */
  any<S extends Iterable<unknown>>(inputs: S): Future<Awaited<ItemOf<S>>>;
  /** Runs `work` until it succeeds, and fails with the last error. A cancel or a `FatalError` is not retried. */
  retry<T>(work: (context: AttemptContext) => T, options?: RetryOptions): Future<Awaited<T>>;
  /**
   * Runs a block in which `yield*` is a cancellable `await` on a future, an outcome or `$(promise)`, and holds a
   * Resource until the block has ended. A cancel closes the block, and `catch` never sees it. Clean-up that no cancel
   * may cut short goes in `defer`.
   */
  do<T>(
    body: (
      context: BlockContext,
    ) => Generator<Bind<"future" | "outcome" | "resource" | "async resource", unknown>, T, unknown>,
  ): Future<Awaited<T>>;
  /** A copy of `value` with every future and promise inside arrays, plain objects and Maps replaced by its value. */
  resolveDeep<T>(value: T): Future<Resolved<T>>;
  /**
   * Sets who hears of a failure that nobody looked at, and returns the way to put the previous handler back. The
   * default prints it after a second, and rethrows a `FatalError` once its future is collected or the process exits.
   */
  onUnobservedFailure(handler: (error: Error) => void, options?: UnobservedFailureOptions): () => void;
}

/**
 * Starts work and gives its Future, and holds the other ways to make one.
 *
 * @example
 * await Future(({ signal }) => fetch(url, { signal })).timeout(5_000);
 */
export const Future = /* @__PURE__ */ Object.assign(
  run,
  statics satisfies Statics<FutureCompanion>,
  // The overloads and result types are those of the interface, which the type tests hold.
) as unknown as FutureCompanion;
