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
  return (
    error instanceof CancelledError ||
    error.name === "AbortError" ||
    error === interruption ||
    error.cause === interruption ||
    ("cause" in interruption && toThrown(error) === toThrown(interruption.cause as Error))
  );
}
