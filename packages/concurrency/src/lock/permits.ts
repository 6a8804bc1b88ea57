import { Printable } from "@upshot/core/internal";
import type { Limits } from "@upshot/future";
import { None, type Option, Some } from "@upshot/option";
import type { PoolImpl } from "../pool/pool-impl.js";
import { SlotTask } from "../pool/slot-task.js";
import { waitToTake } from "../waits/taking.js";

/** The right to go on, until it is released. */
export interface Permit {
  /** Gives the permit back. A second call does nothing. */
  release(): void;
  /** `release`, for a `using` declaration. */
  [Symbol.dispose](): void;
}

class PermitImpl extends Printable implements Permit {
  declare readonly [Symbol.dispose]: () => void;

  constructor(readonly release: () => void) {
    super();
    Object.assign(this, { [Symbol.dispose]: release });
  }

  override toString(): string {
    return "Permit";
  }
}

/** A permit is a task that takes a slot and runs until it is released. */
function claim(pool: PoolImpl, onGranted: (permit: Permit) => void): SlotTask {
  const task: SlotTask = new SlotTask(() => onGranted(new PermitImpl(() => task.resolve(undefined))));
  return pool.submit(task);
}

export function acquire(pool: PoolImpl, limits: Limits | undefined): Promise<Permit> {
  return waitToTake((taker) => {
    const task = claim(pool, (permit) => taker.resolve(permit, permit.release));
    return task.queuedIn && (() => task.queuedIn && task.cancel());
  }, limits);
}

export function tryAcquire(pool: PoolImpl): Option<Permit> {
  let permit: Option<Permit> = None;
  if (pool.active + pool.queued < pool.concurrency) {
    claim(pool, (granted) => {
      permit = Some(granted);
    });
  }
  return permit;
}
