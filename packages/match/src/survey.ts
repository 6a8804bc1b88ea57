// What can be known of a pattern without a value.
import { isObject } from "@upshot/core/internal";
import { ruleOf } from "./protocol.js";
import { type Fields, isInstance, isLiteralObject, restIndex } from "./step.js";

/** The keys of an object pattern, in the order in which they are tried. */
export function keysOf(pattern: Fields): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (const key in pattern) keys.push(key);
  return [...keys, ...Object.getOwnPropertySymbols(pattern)];
}

export function isObjectPattern(pattern: unknown): pattern is Fields {
  return isObject(pattern) && isLiteralObject(pattern) && !ruleOf(pattern);
}

function partsOf(pattern: unknown): readonly unknown[] {
  if (Array.isArray(pattern)) return pattern;
  if (isObjectPattern(pattern)) return keysOf(pattern).map((key) => pattern[key]);
  return ruleOf(pattern)?.parts ?? [];
}

/** The names that a pattern can bind, but for those behind `P.lazy`. */
export function namesOf(pattern: unknown): string[] {
  const rule = ruleOf(pattern);
  const inner = rule?.hidesNames ? [] : partsOf(pattern).flatMap(namesOf);
  return rule?.name === undefined ? inner : [...inner, rule.name];
}

/** Throws now what a malformed pattern would throw when a value first reached the fault. */
export function checkPattern(pattern: unknown): void {
  if (typeof pattern === "function") isInstance(pattern, undefined);
  if (ruleOf(pattern)?.rest) throw misplacedRest();
  const rest = Array.isArray(pattern) ? restIndex(pattern) : -1;
  partsOf(pattern).forEach((part, index) => {
    if (index !== rest) checkPattern(part);
  });
}

export function misplacedRest(): Error {
  return new TypeError("Expected P.rest to be an item of an array pattern, but it stands elsewhere");
}
