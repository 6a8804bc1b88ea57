import { FatalError } from "@upshot/core";
import { namedError, toThrown } from "@upshot/core/internal";

/** The time that was allowed for work or for a wait has passed. */
export class TimeoutError extends /* @__PURE__ */ namedError("TimeoutError") {}

/** The work was cancelled. The `cause` is the reason, if one was given. */
export class CancelledError extends /* @__PURE__ */ namedError("CancelledError") {}

export function cancellation(reason?: unknown): CancelledError {
  return new CancelledError("Cancelled", reason === undefined ? {} : { cause: reason });
}

/** False for what every handler of errors passes on untouched. */
export function isRecoverable(error: unknown): boolean {
  return !(error instanceof CancelledError || error instanceof FatalError);
}

/** Whether `error` is only how some work answered being interrupted by `interruption`. */
export function isEcho(error: Error, interruption: Error): boolean {
  if (error instanceof CancelledError || error.name === "AbortError") return true;
  // What reading an HTTP message throws on Node, when its request was aborted at either end.
  if (error.message === "aborted" && (error as { code?: unknown }).code === "ECONNRESET") return true;
  // A cancel that came through several signals has the reason of each as the cause of the next.
  const reasons = new Set<unknown>([interruption]);
  for (const reason of reasons) {
    const isLink = reason === interruption || reason instanceof CancelledError || reason instanceof TimeoutError;
    if (toThrown(error) === toThrown(reason as Error) || (isLink && error.cause === reason)) return true;
    if (isLink && "cause" in (reason as Error)) reasons.add((reason as Error).cause);
  }
  return false;
}
