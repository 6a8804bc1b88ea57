// Patterns for Option, Either and Try, known by their protocol so that no import of their packages is needed.
import { kindOf } from "@upshot/core/internal";
import { combinator, type Ruled } from "../protocol.js";
import type { Fields } from "../step.js";
import type { PayloadOf } from "../types/containers.js";
import type { Combinator, Given, Pattern, Wildcard } from "../types/pattern.js";
import { givenOrAny } from "./logic.js";
import { any } from "./values.js";

function isVariant(value: unknown, kind: string, tag: string): value is Fields {
  // Whatever has a kind is an object.
  return kindOf(value) === kind && (value as Fields)._tag === tag;
}

function holding(kind: string, tag: string, key: string, pattern: unknown): Ruled {
  return combinator({
    test: (value, bound, visit) => (isVariant(value, kind, tag) ? visit(pattern, value[key], bound, key) : undefined),
    expected: (describe) => (pattern === any ? `a ${tag}` : `${tag}(${describe(pattern)})`),
    parts: [pattern],
  });
}

export const none: Combinator<unknown, { tag: "None"; part: Wildcard }> = /* @__PURE__ */ combinator({
  test: (value, bound) => (isVariant(value, "Option", "None") ? bound : undefined),
  expected: () => "None",
});

/**
 * Any Some.
 *
 * @example
 * P.matches(P.some(), Some(1)); // true
 */
export function some(): Combinator<unknown, { tag: "Some"; part: Wildcard }>;
/**
 * A Some whose value matches `pattern`.
 *
 * @example
 * P.matches(P.some(Number), Some(1)); // true
 */
export function some<In, const Pat extends Pattern<PayloadOf<In, "Some">>>(
  pattern: Given<Pat, Pattern<PayloadOf<In, "Some">>>,
): Combinator<In, { tag: "Some"; part: Pat }>;
export function some(...given: unknown[]): Ruled {
  return holding("Option", "Some", "value", givenOrAny(given));
}

/**
 * Any Left.
 *
 * @example
 * P.matches(P.left(), Left("no")); // true
 */
export function left(): Combinator<unknown, { tag: "Left"; part: Wildcard }>;
/**
 * A Left whose value matches `pattern`.
 *
 * @example
 * P.matches(P.left(String), Left("no")); // true
 */
export function left<In, const Pat extends Pattern<PayloadOf<In, "Left">>>(
  pattern: Given<Pat, Pattern<PayloadOf<In, "Left">>>,
): Combinator<In, { tag: "Left"; part: Pat }>;
export function left(...given: unknown[]): Ruled {
  return holding("Either", "Left", "value", givenOrAny(given));
}

/**
 * Any Right.
 *
 * @example
 * P.matches(P.right(), Right(1)); // true
 */
export function right(): Combinator<unknown, { tag: "Right"; part: Wildcard }>;
/**
 * A Right whose value matches `pattern`.
 *
 * @example
 * P.matches(P.right(Number), Right(1)); // true
 */
export function right<In, const Pat extends Pattern<PayloadOf<In, "Right">>>(
  pattern: Given<Pat, Pattern<PayloadOf<In, "Right">>>,
): Combinator<In, { tag: "Right"; part: Pat }>;
export function right(...given: unknown[]): Ruled {
  return holding("Either", "Right", "value", givenOrAny(given));
}

/**
 * Any Success.
 *
 * @example
 * P.matches(P.success(), Success(1)); // true
 */
export function success(): Combinator<unknown, { tag: "Success"; part: Wildcard }>;
/**
 * A Success whose value matches `pattern`.
 *
 * @example
 * P.matches(P.success(Number), Success(1)); // true
 */
export function success<In, const Pat extends Pattern<PayloadOf<In, "Success">>>(
  pattern: Given<Pat, Pattern<PayloadOf<In, "Success">>>,
): Combinator<In, { tag: "Success"; part: Pat }>;
export function success(...given: unknown[]): Ruled {
  return holding("Try", "Success", "value", givenOrAny(given));
}

/**
 * Any Failure.
 *
 * @example
 * P.matches(P.failure(), Failure(new TypeError())); // true
 */
export function failure(): Combinator<unknown, { tag: "Failure"; part: Wildcard }>;
/**
 * A Failure whose error matches `pattern`.
 *
 * @example
 * P.matches(P.failure(TypeError), Failure(new TypeError())); // true
 */
export function failure<In, const Pat extends Pattern<PayloadOf<In, "Failure">>>(
  pattern: Given<Pat, Pattern<PayloadOf<In, "Failure">>>,
): Combinator<In, { tag: "Failure"; part: Pat }>;
export function failure(...given: unknown[]): Ruled {
  return holding("Try", "Failure", "error", givenOrAny(given));
}
