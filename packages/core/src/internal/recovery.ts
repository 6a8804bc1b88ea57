import type { Empty, Held } from "../outcome.js";
import { isPartial, type PartialLike } from "../partial.js";
import { checkFunction } from "./misuse.js";
import { refused } from "./reason.js";

/** A class of errors, abstract or not. */
export type ErrorClass<E extends Error = Error> = abstract new (...args: never) => E;

/** A function that may decline its input. */
export type Handler = (input: unknown) => Held<unknown> | Empty;

/** One step for the three forms of `recover`: a function, a partial function, or an error class and its handler. */
export function toHandler(given: unknown, ofClass?: unknown): Handler {
  if (isPartial(given)) return (input) => given["upshot/partial"](input);
  checkFunction(given, "the handler");
  if (ofClass !== undefined) checkFunction(ofClass, "the handler");
  // Both were checked above.
  const handle = (ofClass ?? given) as (input: unknown) => unknown;
  return (input) =>
    !ofClass || input instanceof (given as ErrorClass) ? { state: "held", value: handle(input) } : { state: "empty" };
}

/** What `collect` does where a miss is an error. */
export function applyOrRefuse(partial: PartialLike<unknown, unknown>, input: unknown): unknown {
  const result = partial["upshot/partial"](input);
  if (result.state === "empty") throw refused(input);
  return result.value;
}
