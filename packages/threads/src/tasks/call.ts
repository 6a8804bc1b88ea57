import { checkRunOptions, Task } from "@upshot/concurrency/internal";
import type { MapOptions } from "@upshot/concurrency/pool";
import { checkFunction, misuse, toError } from "@upshot/core/internal";
import { catchRejection, inContext, report, timeoutError } from "@upshot/future/internal";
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

/** The options of a task, with the error of a timeout that was set earlier. */
export interface CallOptions extends TaskOptions {
  readonly timeoutError?: Error | undefined;
}

/** What each task of a map takes from the map's options. */
export function optionsOfEach({ priority, timeout }: MapOptions = {}): CallOptions {
  return { priority, timeout, timeoutError: timeoutError(timeout) };
}

/** The future of a task that runs elsewhere. */
export class Call extends Task {
  readonly name: string;
  input: unknown;
  /** The `timeout`, until the task has started. */
  timeLimit: number | undefined;
  readonly #timeoutError: Error | undefined;
  #onProgress: ((value: unknown) => unknown) | undefined;

  constructor(name: string, input: unknown, options: CallOptions | undefined) {
    super(options?.priority);
    this.name = name;
    this.input = input;
    this.timeLimit = options?.timeout;
    this.#timeoutError = options?.timeoutError ?? timeoutError(this.timeLimit);
    const onProgress = options?.onProgress;
    this.#onProgress = onProgress && inContext((value) => catchRejection(onProgress(value)));
  }

  get wantsProgress(): boolean {
    return this.#onProgress !== undefined;
  }

  override settle(...outcome: Parameters<Task["settle"]>): boolean {
    this.input = this.#onProgress = undefined;
    return super.settle(...outcome);
  }

  onStarted(): void {
    if (this.timeLimit !== undefined) this.limit({ timeout: this.timeLimit }, this.#timeoutError);
    this.timeLimit = undefined;
  }

  /** A value that cannot be read, or an `onProgress` that throws, fails the task and stops it. */
  onProgress(readValue: () => unknown): void {
    try {
      this.#onProgress?.(readValue());
    } catch (thrown) {
      if (!this.interrupt(toError(thrown))) report(thrown);
    }
  }
}
