import { isObject, misuse } from "@upshot/core/internal";
import { onAbort } from "./abort.js";
import { TimeoutError } from "./errors.js";
import { checkTime, startTimer } from "./timer.js";

/** When to give up on work or on a wait. */
export interface Limits {
  /** Gives up when this aborts. */
  readonly signal?: AbortSignal | undefined;
  /** Gives up with `TimeoutError` after this many milliseconds. */
  readonly timeout?: number | undefined;
}

export function checkLimits(limits: Limits | undefined): void {
  if (limits === undefined) return;
  // A bare signal has neither field, so it would be ignored in silence.
  if (!isObject(limits) || "aborted" in limits) throw misuse("an object of options", limits);
  const { signal, timeout } = limits;
  if (signal !== undefined && !signal?.addEventListener) throw misuse("signal to be an AbortSignal", signal);
  if (timeout !== undefined) checkTime(timeout, "timeout");
}

/** Calls back when a limit is reached, and returns the way to disarm both. */
export function armLimits(
  { signal, timeout = Infinity }: Limits,
  onAborted: (reason: unknown) => void,
  onTimeout: (error: Error) => void = onAborted,
): () => void {
  const unsubscribe = signal && onAbort(signal, () => onAborted(signal.reason));
  const stopTimer = startTimer(timeout, () => onTimeout(new TimeoutError(`Timed out after ${timeout} ms`)));
  return () => {
    unsubscribe?.();
    stopTimer();
  };
}

/** Checks the limits of a wait, and gives its rejection if it is over before it starts. */
export function refuseWait(limits: Limits | undefined): Promise<never> | undefined {
  checkLimits(limits);
  return limits?.signal?.aborted ? Promise.reject(limits.signal.reason) : undefined;
}

/** Someone who waits. It is answered once, by its owner or by its limits, and then leaves nothing behind. */
export abstract class Waiter<T> {
  #resolve!: (value: T) => void;
  #reject!: (reason: unknown) => void;
  #disarm: (() => void) | undefined;

  /** Leaves whatever it waits on, changing nothing else. */
  protected abstract withdraw(): void;

  wait(limits?: Limits): Promise<T> {
    this.#disarm = limits && armLimits(limits, (reason) => this.reject(reason));
    return new Promise((resolve, reject) => this.answerWith(resolve, reject));
  }

  /** In place of `wait`, for someone who must hear synchronously. */
  answerWith(resolve: (value: T) => void, reject: (reason: unknown) => void): void {
    this.#resolve = resolve;
    this.#reject = reject;
  }

  resolve(value: T): void {
    this.#leave();
    this.#resolve(value);
  }

  reject(reason: unknown): void {
    this.#leave();
    this.#reject(reason);
  }

  #leave(): void {
    this.#disarm?.();
    this.withdraw();
  }
}
