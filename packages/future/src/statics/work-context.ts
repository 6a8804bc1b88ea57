// What work receives: its signal, and for `Future.create` the ways to complete it.
import { Printable } from "@upshot/core/internal";
import { captureContext } from "../runtime/context.js";
import { resolve } from "../state/adopt.js";
import type { FutureState, Status } from "../state/future-state.js";

/** What work receives. */
export interface WorkContext {
  /** Aborts when the work is cancelled or times out. */
  readonly signal: AbortSignal;
}

/** Gives work its signal. A signal costs microseconds, so it is made only when the work asks. */
export class WorkContextImpl extends Printable implements WorkContext {
  readonly #future: FutureState;
  #signal: AbortSignal | undefined;

  constructor(future: FutureState) {
    super();
    this.#future = future;
  }

  get signal(): AbortSignal {
    if (!this.#signal) {
      const future = this.#future;
      const controller = new AbortController();
      const context = captureContext();
      // The mark tells a wait of any copy that it may give back what it takes.
      this.#signal = Object.defineProperty(controller.signal, "upshot/work", { value: true });
      future.whenSettled(
        () => future.isInterrupted && context.runInAsyncScope(abort, undefined, controller, future.result),
      );
    }
    return this.#signal;
  }

  override toString(): string {
    return "WorkContext";
  }
}

function abort(controller: AbortController, reason: unknown): void {
  // A polyfill may drop the reason.
  if (!("reason" in controller.signal)) Object.assign(controller.signal, { reason });
  controller.abort(reason);
}

/** The two ways to complete a future by hand. Each says whether it was the first. */
export interface Completion<T> {
  /** Succeeds with `value`, or goes on to its result if it is a future or a promise. */
  readonly succeed: (value: T | PromiseLike<T>) => boolean;
  /** Fails with `error`. */
  readonly fail: (error: unknown) => boolean;
}

export class Completer extends WorkContextImpl implements Completion<unknown> {
  #isClaimed = false;
  readonly #future: FutureState;

  constructor(future: FutureState) {
    super(future);
    this.#future = future;
  }

  /** True from the first completion on, even while that still waits for a thenable. */
  get isCompleted(): boolean {
    return this.#isClaimed || this.#future.isCompleted;
  }

  get succeed(): Completion<unknown>["succeed"] {
    return (value) => this.#claim("succeeded", value);
  }

  get fail(): Completion<unknown>["fail"] {
    return (error) => this.#claim("failed", error);
  }

  #claim(status: Status, result: unknown): boolean {
    if (this.isCompleted) return false;
    this.#isClaimed = true;
    if (status === "failed") this.#future.reject(result);
    else resolve(this.#future, result);
    return true;
  }
}
