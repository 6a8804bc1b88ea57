import { NoSuchElementError } from "../errors.js";
import { type Empty, type Held, isOutcome, type Stopped } from "../outcome.js";
import { misuse } from "./misuse.js";
import { show } from "./show.js";
import { isError } from "./thrown.js";

/** What any outcome can show. */
export type View = Held<unknown> | Stopped<unknown> | Empty;

export function viewOf(outcome: unknown): View {
  if (!isOutcome(outcome)) throw misuse("an outcome, such as an Option, an Either or a Try", outcome);
  return outcome["upshot/outcome"]();
}

/** The error for asking a stopped outcome for its value. */
export function noValue(stop: Stopped<unknown> | Empty): NoSuchElementError {
  return stop.state === "empty"
    ? new NoSuchElementError("No value")
    : new NoSuchElementError(`No value: ${show(stop.reason)}`, { cause: stop.reason });
}

/** The error for a value that `filter` or `collect` turned away. */
export function refused(value: unknown): NoSuchElementError {
  return new NoSuchElementError(`${show(value)} was filtered out`);
}

/** A stop as the value of a Left. */
export function reasonOf(stop: Stopped<unknown> | Empty): unknown {
  return stop.state === "empty" ? noValue(stop) : stop.reason;
}

/** A stop as the error of a Failure. */
export function errorOf(stop: Stopped<unknown> | Empty): Error {
  return stop.state === "stopped" && isError(stop.reason) ? stop.reason : noValue(stop);
}
