// Patterns that apply other patterns to the same value.

import { equals } from "@upshot/core";
import { checkFunction, hasOwn, misuse } from "@upshot/core/internal";
import { type Bindings, combinator, type Ruled, ruleOf } from "../protocol.js";
import type { Combinator, Given, Pattern, Wildcard } from "../types/pattern.js";
import type { Matched } from "../types/split.js";
import { any } from "./values.js";

function isOptional(pattern: unknown): boolean {
  return ruleOf(pattern)?.optional === true;
}

/**
 * What any of `patterns` matches. The first that does gives the captures.
 *
 * @example
 * P.matches(P.or("GET", "HEAD"), "HEAD"); // true
 */
export function or<In, const Pats extends readonly Pattern<In>[]>(
  ...patterns: [Pats] extends [never] ? NoInfer<Pattern<In>[]> : Pats
): Combinator<In, { or: Pats }>;
export function or(...patterns: unknown[]): Ruled {
  return anyOf(patterns);
}

/** `P.or` of a list, which may be longer than a call can spread. */
export function anyOf(patterns: readonly unknown[]): Ruled {
  return combinator({
    test(value, before, visit) {
      for (const pattern of patterns) {
        const bound = visit(pattern, value, before);
        if (bound) return bound;
      }
      return undefined;
    },
    expected: (describe) => patterns.map((pattern) => describe(pattern)).join(" or ") || "nothing",
    parts: patterns,
    optional: patterns.some(isOptional),
  });
}

/**
 * What both patterns match. The second sees only what passed the first.
 *
 * @example
 * P.matches(P.and(P.integer, P.range(1, 6)), 4); // true
 */
export function and<In, const First extends Pattern<In>, const Second extends Pattern<Matched<In, First>>>(
  first: Given<First, Pattern<In>>,
  second: Given<Second, Pattern<Matched<In, First>>>,
): Combinator<In, { and: [First, Second] }>;
/** What all of `patterns` match, tried in order. */
export function and<In, const Pats extends readonly Pattern[]>(...patterns: Pats): Combinator<In, { and: Pats }>;
export function and(...patterns: unknown[]): Ruled {
  return combinator({
    test(value, before, visit) {
      let bound: Bindings | undefined = before;
      for (const pattern of patterns) bound &&= visit(pattern, value, bound);
      return bound;
    },
    expected: (describe) => patterns.map((pattern) => describe(pattern)).join(" and ") || "any value",
    parts: patterns,
    optional: patterns.length > 0 && patterns.every(isOptional),
  });
}

/**
 * What `pattern` does not match. It binds nothing.
 *
 * @example
 * P.matches(P.not(P.nullish), 0); // true
 */
export function not<In, const Pat extends Pattern<In>>(pattern: Given<Pat, Pattern<In>>): Combinator<In, { not: Pat }>;
export function not(pattern: unknown): Ruled {
  return combinator({
    test: (value, bound, visit) => (visit(pattern, value, bound) ? undefined : bound),
    expected: (describe) => `anything but ${describe(pattern)}`,
    parts: [pattern],
    hidesNames: true,
  });
}

/**
 * A key that is absent, `undefined`, or what `pattern` matches.
 *
 * @example
 * P.matches({ port: P.optional(Number) }, {}); // true
 */
export function optional<In, const Pat extends Pattern<Exclude<In, undefined>> | undefined>(
  pattern: Given<Pat, Pattern<Exclude<In, undefined>>>,
): Combinator<In, { or: [undefined, Pat]; optional: true }>;
export function optional(pattern: unknown): Ruled {
  return combinator({
    test: (value, bound, visit) => (value === undefined ? bound : visit(pattern, value, bound)),
    expected: (describe) => `${describe(pattern)} or undefined`,
    parts: [pattern],
    optional: true,
  });
}

/**
 * The pattern that `define` gives when it is first needed, so that a pattern can hold itself.
 *
 * @example
 * const tree: Pattern = P.or(Number, P.array(P.lazy(() => tree)));
 */
export function lazy<const Pat extends Pattern>(define: () => Pat): Combinator<unknown, { lazy: Pat }>;
export function lazy(define: () => unknown): Ruled {
  checkFunction(define, "the definition");
  let defined: { pattern: unknown } | undefined;
  function force(): unknown {
    defined ??= { pattern: define() };
    return defined.pattern;
  }
  return combinator({
    test: (value, bound, visit) => visit(force(), value, bound),
    expected: (describe) => describe(force()),
  });
}

/** `bound` with `name` bound to `value`, or `undefined` if the name already has another value. */
export function bind(bound: Bindings, name: string, value: unknown): Bindings | undefined {
  if (hasOwn(bound, name)) return equals(bound[name], value) ? bound : undefined;
  return { ...bound, [name]: value };
}

/**
 * Any value, bound to `name`. A name used twice must bind equal values. Inside `P.array` it binds an array.
 *
 * @example
 * match(point).case({ x: P.capture("n"), y: P.capture("n") }, (_, { n }) => `diagonal at ${n}`);
 */
export function capture<const Name extends string>(name: Name): Combinator<unknown, { name: Name; part: Wildcard }>;
/**
 * What `pattern` matches, bound to `name`.
 *
 * @example
 * match(reply).case({ body: P.capture("text", String) }, (_, { text }) => text.trim());
 */
export function capture<In, const Name extends string, const Pat extends Pattern<In>>(
  name: Name,
  pattern: Given<Pat, Pattern<In>>,
): Combinator<In, { name: Name; part: Pat }>;
export function capture(name: string, ...given: unknown[]): Ruled {
  if (typeof name !== "string") throw misuse("a name for the capture", name);
  const pattern = givenOrAny(given);
  return combinator({
    test(value, before, visit) {
      const bound = visit(pattern, value, before);
      return bound && bind(bound, name, value);
    },
    expected: (describe) => describe(pattern),
    parts: [pattern],
    name,
    optional: isOptional(pattern),
  });
}

/** A pattern that may be left out. A default parameter would not do, since `undefined` is a pattern too. */
export function givenOrAny(given: readonly unknown[]): unknown {
  return given.length > 0 ? given[0] : any;
}
