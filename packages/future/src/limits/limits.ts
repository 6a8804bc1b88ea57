import { isObject, misuse } from "@upshot/core/internal";
import { TimeoutError } from "../errors.js";
import { abortReason, onAbort } from "../runtime/abort.js";
import { startTimer } from "../runtime/timer.js";
import { checkTime } from "./checks.js";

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

/** The error for when `timeout` has passed. It is made where the timeout is set, so that its stack shows that place. */
export function timeoutError(timeout: number | undefined): Error | undefined {
  return timeout === undefined || timeout === Infinity ? undefined : new TimeoutError(`Timed out after ${timeout} ms`);
}

/** Calls back when a limit is reached, and returns the way to disarm both. */
export function armLimits(
  { signal, timeout = Infinity }: Limits,
  onAborted: (reason: unknown) => void,
  onTimeout: (error: Error) => void = onAborted,
  error: Error | undefined = timeoutError(timeout),
): () => void {
  const unsubscribe = signal && onAbort(signal, () => onAborted(abortReason(signal)));
  const stopTimer = error && startTimer(timeout, () => onTimeout(error));
  return () => {
    unsubscribe?.();
    stopTimer?.();
  };
}
