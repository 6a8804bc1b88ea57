import { standsForLeft } from "./lefts.js";
import type { Violate } from "./violation.js";

/** What a program throws. Each keeps its own account. */
export class Thrown extends Error {
  readonly endings: ("delivered" | "reported")[] = [];
  fewestEndings = 1;
  mostEndings = 1;
}

const EXPECTED = new Set(["CancelledError", "TimeoutError", "ChannelClosedError", "ActorEndedError"]);

/** The errors in `error`, out of their AggregateErrors and SuppressedErrors. */
function partsOf(error: unknown): unknown[] {
  if (error instanceof AggregateError) return error.errors.flatMap(partsOf);
  if (!(error instanceof Error && "suppressed" in error && "error" in error)) return [error];
  // A clean-up that throws after a Left names that Left, but the failure is its own.
  return [...partsOf(error.error), ...(standsForLeft(error.suppressed) ? [] : partsOf(error.suppressed))];
}

/** Each error is delivered or reported, once. One that a program throws on is not delivered yet. */
export class Errors {
  readonly #all: Thrown[] = [];
  readonly #violate: Violate;

  constructor(violate: Violate) {
    this.#violate = violate;
  }

  create(where: string): Thrown {
    const error = new Thrown(`error ${this.#all.length}, thrown in ${where}`);
    this.#all.push(error);
    return error;
  }

  end(error: unknown, ending: "delivered" | "reported"): void {
    for (const part of new Set(partsOf(error))) {
      if (part instanceof Thrown) part.endings.push(ending);
      else if (ending === "reported" && standsForLeft(part)) this.#violate("left-reported", String(part));
      else if (!(part instanceof Error && EXPECTED.has(part.name))) this.#violate("error-unexpected", String(part));
      // Many errors may name one cause, so that counts as a delivery, but never as a second one.
      else if (part.cause instanceof Error) this.excuse(part.cause);
    }
  }

  /** The manual says that this error is handled, or may be dropped. */
  excuse(error: unknown): void {
    for (const part of partsOf(error)) if (part instanceof Thrown) part.fewestEndings = 0;
  }

  /** This error went down one more branch. */
  fork(error: unknown): void {
    for (const part of partsOf(error)) if (part instanceof Thrown) part.mostEndings++;
  }

  check(): void {
    for (const { message, endings, fewestEndings, mostEndings } of this.#all) {
      if (endings.length < fewestEndings) this.#violate("error-lost", message);
      if (endings.length > mostEndings) this.#violate("error-duplicated", `${message}: ${endings.join(", ")}`);
    }
  }
}
