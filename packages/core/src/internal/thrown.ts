import { FatalError, ThrownError } from "../errors.js";
import { Aggregate } from "./portable.js";
import { show } from "./show.js";

/** True for the errors of other realms too, which `instanceof` misses. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || /^.object (Error|DOMException).$/.test(Object.prototype.toString.call(value));
}

/** What a Failure holds for a thrown thing. */
export function toError(thrown: unknown): Error {
  return isError(thrown) ? thrown : new ThrownError(thrown);
}

/** The inverse of `toError`: what to throw again. */
export function toThrown(error: Error): unknown {
  return error instanceof ThrownError ? error.cause : error;
}

/** Called first in a `catch` that would otherwise keep the error. */
export function rethrowFatal(thrown: unknown): void {
  if (thrown instanceof FatalError) throw thrown;
}

/** Several errors as one. */
export function aggregate(errors: readonly Error[]): Error & { errors: unknown[] } {
  return new Aggregate(errors, `Failed with ${show(errors)}`);
}
