// What patterns mean. `match`, matchers, `P.matches`, `explain` and text patterns all come here.
import { equals } from "@upshot/core";
import { isError, isObject, isPlainObject, misuse } from "@upshot/core/internal";
import { type Bindings, ruleOf, type Visit } from "./protocol.js";

/** Stands for the value of a key that an object lacks. No rule or predicate ever sees it. */
export const ABSENT: unknown = {};

/** The bindings after `value` matched `pattern`, or `undefined` if it did not. */
export function test(pattern: unknown, value: unknown, bound: Bindings): Bindings | undefined {
  return step(pattern, value, bound, test);
}

/** Matches the top of a pattern and leaves its parts to `visit`, which lets `explain` watch the descent. */
export function step(pattern: unknown, value: unknown, bound: Bindings, visit: Visit): Bindings | undefined {
  if (value === ABSENT) return ruleOf(pattern)?.optional ? step(pattern, undefined, bound, visit) : undefined;
  if (typeof pattern === "function") return isInstance(pattern, value) ? bound : undefined;
  if (!isObject(pattern)) return isSameValue(pattern, value) ? bound : undefined;
  const rule = ruleOf(pattern);
  if (rule) return rule.test(value, bound, visit);
  if (Array.isArray(pattern)) return stepItems(pattern, value, bound, visit);
  if (isLiteralObject(pattern)) return stepFields(pattern, value, bound, visit);
  // Unlike `test`, `search` neither reads nor leaves a `lastIndex`.
  const isMatch =
    pattern instanceof RegExp ? typeof value === "string" && value.search(pattern) >= 0 : equals(pattern, value);
  return isMatch ? bound : undefined;
}

export function isLiteralObject(pattern: object): pattern is Fields {
  // The first test is much the faster, and settles nearly every call.
  return pattern.constructor === Object || isPlainObject(pattern);
}

/** Compares as `Array.includes` does. */
export function isSameValue(literal: unknown, value: unknown): boolean {
  return literal === value || (Number.isNaN(literal) && Number.isNaN(value));
}

export function isInstance(type: CallableFunction | NewableFunction, value: unknown): boolean {
  if (type === String) return typeof value === "string";
  if (type === Number) return typeof value === "number";
  if (type === Boolean) return typeof value === "boolean";
  if (type === BigInt) return typeof value === "bigint";
  if (type === Symbol) return typeof value === "symbol";
  if (type === Error) return isError(value);
  if (!type.prototype) throw misuse("a pattern (for a predicate, use P.when)", type);
  return value instanceof type;
}

export type Fields = Record<PropertyKey, unknown>;

export function hasFields(value: unknown): value is Fields {
  return isObject(value) || typeof value === "function";
}

export function fieldOf(value: Fields, key: PropertyKey): unknown {
  const field = value[key];
  return field !== undefined || key in value ? field : ABSENT;
}

function stepFields(pattern: Fields, value: unknown, before: Bindings, visit: Visit): Bindings | undefined {
  if (!hasFields(value)) return undefined;
  let bound: Bindings | undefined = before;
  // Two loops, because listing symbols is slow and most patterns fail on their first key.
  for (const key in pattern) {
    const part = pattern[key];
    // Tags decide most cases, so they skip the descent, unless `explain` is watching it.
    if (visit === test && typeof part === "string") bound = part === value[key] ? bound : undefined;
    else bound = visit(part, fieldOf(value, key), bound, key);
    if (!bound) return undefined;
  }
  const symbols = Object.getOwnPropertySymbols(pattern);
  if (symbols.length > 0) for (const key of symbols) bound &&= visit(pattern[key], fieldOf(value, key), bound, key);
  return bound;
}

/** The index of the rest in an array pattern, or -1. */
export function restIndex(pattern: readonly unknown[]): number {
  let found = -1;
  for (let index = 0; index < pattern.length; index++) {
    if (!ruleOf(pattern[index])?.rest) continue;
    if (found >= 0) throw misuse("one P.rest at most", pattern);
    found = index;
  }
  return found;
}

function stepItems(pattern: unknown[], value: unknown, before: Bindings, visit: Visit): Bindings | undefined {
  const rest = restIndex(pattern);
  if (!Array.isArray(value)) return undefined;
  const surplus = value.length - pattern.length;
  if (rest < 0 ? surplus : surplus < -1) return undefined;
  let bound: Bindings | undefined = before;
  for (let index = 0; bound && index < pattern.length; index++) {
    const at = index > rest ? index + surplus : index;
    bound =
      index === rest
        ? visit(ruleOf(pattern[index])?.rest, value.slice(at, at + surplus + 1), bound)
        : visit(pattern[index], value[at], bound, at);
  }
  return bound;
}
