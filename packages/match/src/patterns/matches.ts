import { NO_BINDINGS } from "../protocol.js";
import { test } from "../step.js";
import type { Pattern } from "../types/pattern.js";
import type { IfProvable, Proven } from "../types/proven.js";

/**
 * Whether `value` matches `pattern`. It narrows `value`, and where it is false rules out only what surely matches.
 *
 * @example
 * if (P.matches({ id: Number }, json)) json.id.toFixed();
 */
export function matches<T, const Pat extends Pattern>(
  pattern: Pat,
  value: T,
  ...none: IfProvable<T, Pat>
): value is Proven<T, Pat> extends infer Narrowed extends T ? Narrowed : T & Proven<T, Pat>;
/** Whether `value` matches `pattern`, where no type can tell the values that do from those that do not. */
export function matches(pattern: Pattern, value: unknown): boolean;
export function matches(pattern: unknown, value: unknown, ..._none: unknown[]): boolean {
  return test(pattern, value, NO_BINDINGS) !== undefined;
}
