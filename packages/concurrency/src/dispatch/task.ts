import { misuse } from "@upshot/core/internal";
import { checkLimits, FutureImpl, type Limits } from "@upshot/future/internal";
import type { List } from "../queues/list.js";
import type { Prioritised } from "../queues/priority-queue.js";

/** How to run one task. */
export interface RunOptions extends Limits {
  /** Higher goes first. The default is 0. */
  readonly priority?: number | undefined;
  /** Fails the task with `TimeoutError` this many milliseconds after its work started. */
  readonly timeout?: number | undefined;
}

export function checkRunOptions(options: RunOptions | undefined): void {
  checkLimits(options);
  const priority = options?.priority ?? 0;
  if (typeof priority !== "number") throw misuse("priority to be a number", priority);
  if (Number.isNaN(priority)) throw misuse("priority to be a number", priority, RangeError);
}

/** What a task knows of the item of a map that it is for. */
export interface PulledItem {
  hasStarted: boolean;
}

/** A future that waits in a dispatcher's queue. */
export class Task extends FutureImpl implements Prioritised<Task> {
  declare list: List<Task> | undefined;
  declare before: Task | undefined;
  declare after: Task | undefined;
  /** The dispatcher, for as long as the task is in its queue. */
  declare queuedIn: { withdraw(task: Task): void } | undefined;
  declare pulled: PulledItem | undefined;
  declare readonly priority: number;

  constructor(priority = 0) {
    super();
    this.list = this.before = this.after = this.queuedIn = this.pulled = undefined;
    this.priority = priority;
  }

  /** An item whose task ends without having started goes back to its channel. A launch counts as a start. */
  markStarted(hasStarted: boolean): void {
    if (this.pulled) this.pulled.hasStarted = hasStarted;
  }

  override interrupt(error: Error): boolean {
    // Nothing else can settle a task that has not started.
    this.queuedIn?.withdraw(this);
    return super.interrupt(error);
  }
}
