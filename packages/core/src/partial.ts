import { misuse } from "./internal/misuse.js";
import type { Empty, Held } from "./outcome.js";

/**
 * A function that is defined for some inputs. One step applies it or falls back to "empty", so a guard runs once.
 * `@upshot/match` builds these.
 *
 * @example
 * const half: PartialLike<number, number> = {
 *   "upshot/partial": (n) => (n % 2 ? { state: "empty" } : { state: "held", value: n / 2 }),
 * };
 */
export interface PartialLike<In, Out> {
  readonly "upshot/partial": (input: In) => Held<Out> | Empty;
}

export function isPartial(value: unknown): value is PartialLike<unknown, unknown> {
  return typeof (value as Partial<PartialLike<unknown, unknown>> | undefined)?.["upshot/partial"] === "function";
}

export function checkPartial(value: unknown): asserts value is PartialLike<unknown, unknown> {
  if (!isPartial(value)) throw misuse("a partial function", value);
}
