import { checkFunction } from "@upshot/core/internal";
import type { Future, Limits, WorkContext } from "@upshot/future";
import { checkCount, refuseWait, Waiter } from "@upshot/future/internal";
import { None, type Option, Some } from "@upshot/option";
import { SlotPool } from "./pool/slot-pool.js";
import { SlotTask } from "./pool/slot-task.js";

export { CancelledError, TimeoutError } from "@upshot/future";

/** The right to go on, until it is released. */
export interface Permit {
  /** Gives the permit back. A second call does nothing. */
  release(): void;
  /** `release`, for a `using` declaration. */
  [Symbol.dispose](): void;
}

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

/** What work receives from a Mutex. */
export interface MutexContext extends WorkContext {
  /** Runs `work` under the lock that is already held. The lock is kept until that has stopped too. */
  readonly reenter: <T>(work: (context: MutexContext) => T) => Future<Awaited<T>>;
}

/** Lets one holder in at a time. */
export interface Mutex extends Lock<MutexContext> {}

/** A permit is a task that takes a slot and runs until it is released. */
function claim(onGranted: (permit: Permit) => void): SlotTask {
  const release = (): void => task.resolve(undefined);
  const task = new SlotTask(() => onGranted({ release, [Symbol.dispose]: release }));
  return task;
}

class PermitWaiter extends Waiter<Permit> {
  readonly task = claim((permit) => this.resolve(permit));

  protected withdraw(): void {
    if (this.task.queuedIn) this.task.cancel();
  }
}

function permitsOf(pool: SlotPool): Omit<Semaphore, "run"> {
  return {
    acquire(limits?: Limits): Promise<Permit> {
      const refusal = refuseWait(limits);
      if (refusal) return refusal;
      const waiter = new PermitWaiter();
      const permit = waiter.wait(limits);
      pool.submit(waiter.task);
      return permit;
    },
    tryAcquire(): Option<Permit> {
      let permit: Option<Permit> = None;
      if (pool.active + pool.queued < pool.concurrency) {
        pool.submit(
          claim((granted) => {
            permit = Some(granted);
          }),
        );
      }
      return permit;
    },
  };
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
  const pool = new SlotPool({ concurrency: permits });
  return { ...permitsOf(pool), run: (work, limits) => pool.run(work, limits).typed() };
}

type MutexWork = (context: MutexContext) => unknown;

function runExclusively(pool: SlotPool, work: MutexWork, limits?: Limits): SlotTask {
  checkFunction(work, "work");
  // What a holder reenters takes turns on a lock of its own, so that those do not overlap each other either.
  let inner: SlotPool | undefined;
  const holder = pool.run(
    (slot) =>
      work({
        get signal(): AbortSignal {
          return slot.signal;
        },
        reenter(nested) {
          // A holder that has stopped holds nothing, and queues like anyone else.
          if (!holder.list) return runExclusively(pool, nested).typed();
          inner ??= new SlotPool({ concurrency: 1 });
          const task = runExclusively(inner, nested, { signal: slot.signal });
          holder.begin();
          task.whenStopped((lateErrors) => holder.end(lateErrors));
          return task.typed();
        },
      }),
    limits,
  );
  return holder;
}

/**
 * A lock for one holder at a time.
 *
 * @example
 * const mutex = Mutex();
 * await mutex.run(async () => save(await load()));
 */
export function Mutex(): Mutex {
  const pool = new SlotPool({ concurrency: 1 });
  return { ...permitsOf(pool), run: (work, limits) => runExclusively(pool, work, limits).typed() };
}
