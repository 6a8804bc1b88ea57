import { checkRunOptions, Task } from "@upshot/concurrency/internal";
import { checkFunction, misuse, toError } from "@upshot/core/internal";
import { captureContext, report } from "@upshot/future/internal";
import type { TaskOptions } from "../types.js";

export function checkName(name: string): void {
  if (typeof name !== "string") throw misuse("the name of a task", name);
}

export function checkCall(name: string, options: TaskOptions | undefined): void {
  checkName(name);
  if (options === undefined) return;
  checkRunOptions(options);
  const { onProgress, transfer } = options;
  if (onProgress !== undefined) checkFunction(onProgress, "onProgress");
  if (transfer !== undefined && !Array.isArray(transfer)) throw misuse("transfer to be an array", transfer);
}

/** The future of a task that runs elsewhere. */
export class Call extends Task {
  readonly name: string;
  input: unknown;
  /** The `timeout`, until the task has started. */
  timeLimit: number | undefined;
  #onProgress: ((value: unknown) => unknown) | undefined;

  constructor(name: string, input: unknown, options: TaskOptions | undefined) {
    super(options?.priority);
    this.name = name;
    this.input = input;
    this.timeLimit = options?.timeout;
    const onProgress = options?.onProgress;
    if (!onProgress) return;
    const context = captureContext();
    this.#onProgress = (value) => context.runInAsyncScope(onProgress, undefined, value);
  }

  get wantsProgress(): boolean {
    return this.#onProgress !== undefined;
  }

  override settle(...outcome: Parameters<Task["settle"]>): boolean {
    this.input = this.#onProgress = undefined;
    return super.settle(...outcome);
  }

  onStarted(): void {
    if (this.timeLimit !== undefined) this.limit({ timeout: this.timeLimit });
    this.timeLimit = undefined;
  }

  /** A value that cannot be read, or an `onProgress` that throws, fails the task and stops it. */
  onProgress(readValue: () => unknown): void {
    try {
      const returned = this.#onProgress?.(readValue());
      if (returned instanceof Promise) returned.catch(report);
    } catch (thrown) {
      if (!this.interrupt(toError(thrown))) report(thrown);
    }
  }
}
