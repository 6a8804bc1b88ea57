import type { Outcome, ValueOf } from "@upshot/core";
import { type Bind, checkFunction, type ItemOf, type Shape, type Statics } from "@upshot/core/internal";
import type { Try } from "@upshot/try";
import { type Chain, chainOf } from "./chain.js";
import { all, allSettled, any, race } from "./combinators.js";
import { runDo } from "./do.js";
import type { Future, WorkContext } from "./future.js";
import { checkLimits, type Limits } from "./limits.js";
import { type Resolved, resolveDeep } from "./resolve-deep.js";
import { type AttemptContext, type RetryOptions, retry } from "./retry.js";
import { onUnobservedFailure } from "./unobserved.js";
import { type Completion, create, failed, from, sleep, start } from "./work.js";

/** How to run work. */
export interface FutureOptions extends Limits {
  /** What runs the work, such as a Pool. `timeout` then counts from when the work starts. */
  readonly executor?:
    | { run(work: (context: WorkContext) => unknown, limits?: Limits): PromiseLike<unknown> }
    | undefined;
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
export interface FutureCompanion {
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
   * Runs a block in which `yield*` is a cancellable `await` on a future, an outcome or `$(promise)`. A cancel closes
   * the block: `catch` never sees it, and binds in `finally` run to their end.
   */
  do<T>(body: (context: WorkContext) => Generator<Bind<"future" | "outcome", unknown>, T, unknown>): Future<Awaited<T>>;
  /** A copy of `value` with every future and promise inside arrays, plain objects and Maps replaced by its value. */
  resolveDeep<T>(value: T): Future<Resolved<T>>;
  /**
   * Sets who hears of a failure that nobody looked at, once its future is collected or the process exits. The default
   * prints it, and rethrows a `FatalError` as uncaught. It returns the way to put the previous handler back.
   */
  onUnobservedFailure(handler: (error: Error) => void): () => void;
}

function run(work: (context: WorkContext) => unknown, options?: FutureOptions): Chain {
  checkFunction(work, "work");
  checkLimits(options);
  if (options?.executor === undefined) return start(work).limit(options);
  const { executor, signal, timeout } = options;
  checkFunction(executor?.run, "executor.run");
  return chainOf(executor.run(work, { signal, timeout }));
}

const statics: Statics<FutureCompanion> = {
  successful: chainOf,
  failed,
  from,
  sleep,
  create,
  all,
  allSettled,
  race,
  any,
  retry,
  do: runDo,
  resolveDeep,
  onUnobservedFailure,
};

// The overloads and result types are those of the interface, which the type tests hold.
export const companion = /* @__PURE__ */ Object.assign(run, statics) as unknown as FutureCompanion;
