import { type ErrorClassNamed, namedError } from "./internal/named-error.js";
import { show } from "./internal/show.js";

/**
 * A value was asked of something that holds none. The `cause` is the reason it stopped, if it had one.
 *
 * @example
 * Left("no").get(); // throws a NoSuchElementError whose cause is "no"
 */
export class NoSuchElementError extends /* @__PURE__ */ namedError("NoSuchElementError") {}

/**
 * No case matched `value`.
 *
 * @example
 * new MatchError(3).message; // "No case matches 3"
 */
export class MatchError extends /* @__PURE__ */ namedError("MatchError") {
  /** The value that no case matched. */
  declare readonly value: unknown;

  constructor(value: unknown) {
    super(`No case matches ${show(value)}`);
    this.value = value;
  }
}

/**
 * Stands in for a thrown thing that is no Error. Throwing it again through Upshot throws the `cause` itself.
 *
 * @example
 * Failure("text").error.cause; // "text"
 */
export class ThrownError extends /* @__PURE__ */ namedError("ThrownError") {
  constructor(cause: unknown) {
    super(`${show(cause)} was thrown`, { cause });
  }
}

/**
 * An error that Upshot never catches for good: no Try holds it back, and no `recover` or `retry` handles it.
 *
 * @example
 * class CorruptIndex extends FatalError {}
 */
export class FatalError extends /* @__PURE__ */ (namedError("FatalError") as ErrorClassNamed<string, "FatalError">) {}
