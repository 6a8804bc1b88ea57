import { isObject, misuse } from "@upshot/core/internal";
import { SlotPool } from "./slot-pool.js";
import type * as Types from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export type { MapOptions, ShutdownOptions } from "../dispatch/dispatcher.js";
export type { RunOptions } from "../dispatch/task.js";
export { PoolClosedError, QueueFullError } from "../errors.js";
export type { PoolContext, PoolOptions } from "./types.js";

/** Runs work with a limit on how much runs at once. */
export type Pool = Types.Pool;

/**
 * A pool that runs at most so many tasks at once, and queues the rest.
 *
 * @example
 * await Pool(4).map(urls, (url, { signal }) => fetch(url, { signal }));
 */
export function Pool(options: number | Types.PoolOptions): Pool {
  const limits = typeof options === "number" ? { concurrency: options } : options;
  if (!isObject(limits)) throw misuse("a concurrency, or options such as { concurrency }", options);
  // The type tests hold the class to the interface.
  return new SlotPool(limits) as unknown as Pool;
}
