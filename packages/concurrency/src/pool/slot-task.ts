import type { Context } from "@upshot/future/internal";
import { type RunOptions, Task } from "../dispatch/task.js";
import type { Slot } from "./slot.js";

export type Work = (slot: Slot) => unknown;

/** A task that takes a slot from when it is launched until it has stopped. */
export class SlotTask extends Task {
  declare work: Work | undefined;
  declare readonly timeLimit: { readonly timeout: number | undefined; readonly error: Error } | undefined;

  /** Without a `context`, `work` runs as part of the launch, and it is for someone else to settle the task. */
  constructor(work: Work | undefined, context?: Context, options?: RunOptions, timeoutError?: Error) {
    super(options?.priority);
    this.work = work;
    this.context = context;
    this.timeLimit = timeoutError && { timeout: options?.timeout, error: timeoutError };
  }

  /** Gives the work away, so that a task that has settled keeps nothing alive. */
  takeWork(): Work {
    const work = this.work as Work;
    this.work = undefined;
    return work;
  }

  execute(slot: Slot): void {
    this.perform(this.takeWork(), slot);
  }

  override interrupt(error: Error): boolean {
    this.work = undefined;
    return super.interrupt(error);
  }
}
