import { printable } from "@upshot/core/internal";
import type { Future, Limits, WorkContext } from "@upshot/future";
import { checkCount, type FutureImpl } from "@upshot/future/internal";
import type { Option } from "@upshot/option";
import { PoolImpl } from "../pool/pool-impl.js";
import { type MutexContext, runExclusively } from "./mutex.js";
import { acquire, type Permit, tryAcquire } from "./permits.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export type { MutexContext } from "./mutex.js";
export type { Permit } from "./permits.js";

/** Hands out a fixed number of permits, first come, first served. */
interface Lock<Context> {
  /** Runs `work` with a permit, which it keeps until it has really stopped. `timeout` counts from when it starts. */
  run<T>(work: (context: Context) => T, limits?: Limits): Future<Awaited<T>>;
  /** A wait for a permit. */
  acquire(limits?: Limits): Promise<Permit>;
  /** A permit, if one is free now. */
  tryAcquire(): Option<Permit>;
}

/** Lets at most so many holders in at once. */
export interface Semaphore extends Lock<WorkContext> {}

/** Lets one holder in at a time. */
export interface Mutex extends Lock<MutexContext> {}

function lockOf<Context>(
  pool: PoolImpl,
  run: (work: (context: Context) => unknown, limits?: Limits) => FutureImpl,
): Lock<Context> {
  const lock: Lock<Context> = {
    run: (work, limits) => run(work, limits).typed(),
    acquire: (limits) => acquire(pool, limits),
    tryAcquire: () => tryAcquire(pool),
  };
  return printable(lock, () => `${pool}`);
}

/**
 * A lock with `permits` permits.
 *
 * @example
 * const connections = Semaphore(10);
 * using permit = await connections.acquire({ timeout: 1_000 });
 */
export function Semaphore(permits: number): Semaphore {
  checkCount(permits, "permits", 1);
  const pool = new PoolImpl({ concurrency: permits }, "Semaphore");
  return lockOf(pool, (work, limits) => pool.run(work, limits));
}

/**
 * A lock for one holder at a time.
 *
 * @example
 * const mutex = Mutex();
 * await mutex.run(async () => save(await load()));
 */
export function Mutex(): Mutex {
  const pool = new PoolImpl({ concurrency: 1 }, "Mutex");
  return lockOf(pool, (work, limits) => runExclusively(pool, work, limits));
}
