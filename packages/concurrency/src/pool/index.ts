import { isObject, misuse } from "@upshot/core/internal";
import type { Future, Limits } from "@upshot/future";
import type { Source } from "@upshot/future/internal";
import type { MapOptions, ShutdownOptions } from "../dispatch/dispatcher.js";
import type { RunOptions } from "../dispatch/task.js";
import { PoolImpl } from "./pool-impl.js";
import type { PoolContext, PoolOptions } from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export type { MapOptions, ShutdownOptions } from "../dispatch/dispatcher.js";
export type { RunOptions } from "../dispatch/task.js";
export { PoolClosedError, QueueFullError } from "../errors.js";
export type { PoolContext, PoolOptions } from "./types.js";

/** Runs work with a limit on how much runs at once. */
export interface Pool {
  /** How many slots are taken. A cancelled task keeps its slot until its work really ends. */
  readonly active: number;
  /** How many tasks wait for a slot. */
  readonly queued: number;
  /** How many slots there are. */
  readonly concurrency: number;
  /** Runs `work` when its turn comes. A full queue fails it with `QueueFullError`, a closed pool with `PoolClosedError`. */
  run<T>(work: (context: PoolContext) => T, options?: RunOptions): Future<Awaited<T>>;
  /** The results of `fn` in order. It pulls items only as slots free up, and the first failure cancels the rest. */
  map<Item, T>(
    items: Source<Item>,
    fn: (item: Item, context: PoolContext & { readonly index: number }) => T,
    options?: MapOptions,
  ): Future<Awaited<T>[]>;
  /** Changes the number of slots. Running tasks finish. */
  resize(concurrency: number): void;
  /** Starts nothing more until `resume`. Running tasks finish. */
  pause(): void;
  /** Ends a `pause`. */
  resume(): void;
  /** Cancels the queued tasks. Running tasks, and maps, go on. */
  clear(): void;
  /** A wait for room in the queue. The room is kept for a `run` that follows at once. */
  ready(limits?: Limits): Promise<void>;
  /** A wait until nothing is queued or running. */
  idle(limits?: Limits): Promise<void>;
  /** Refuses new work and drains, even if paused. After `grace` ms it cancels what is left, and resolves regardless. */
  shutdown(options?: ShutdownOptions): Promise<void>;
  /** `shutdown`, for an `await using` declaration. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * A pool that runs at most so many tasks at once, and queues the rest.
 *
 * @example
 * await Pool(4).map(urls, (url, { signal }) => fetch(url, { signal }));
 */
export function Pool(options: number | PoolOptions): Pool {
  const limits = typeof options === "number" ? { concurrency: options } : options;
  if (!isObject(limits)) throw misuse("a concurrency, or options such as { concurrency }", options);
  // The type tests hold the class to the interface.
  return new PoolImpl(limits, "Pool") as unknown as Pool;
}
