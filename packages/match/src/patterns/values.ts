// Patterns that judge a value as a whole.
import { isOutcome, type Outcome, type ValueOf } from "@upshot/core";
import { checkFunction, checkSchema, misuse, type StandardSchema, show, validateNow } from "@upshot/core/internal";
import { combinator, type Ruled } from "../protocol.js";
import type { Combinator, Given, Pattern, Wildcard } from "../types/pattern.js";

function predicate(accepts: (value: unknown) => unknown, expected: () => string): Ruled {
  return combinator({ test: (value, bound) => (accepts(value) ? bound : undefined), expected });
}

export const any: Wildcard = /* @__PURE__ */ combinator({
  test: (_value, bound) => bound,
  expected: () => "any value",
});

export const nullish: Combinator<unknown, { every: null | undefined }> = /* @__PURE__ */ predicate(
  (value) => value === null || value === undefined,
  () => "null or undefined",
);

export const integer: Combinator<unknown, { some: number }> = /* @__PURE__ */ predicate(
  (value) => Number.isInteger(value),
  () => "an integer",
);

type Ordered = number | bigint | string | Date;

function orderOf(value: unknown): string | undefined {
  if (value instanceof Date) return "date";
  return typeof value === "number" || typeof value === "bigint" || typeof value === "string" ? typeof value : undefined;
}

/**
 * Numbers from `min` to `max`, both included. A value of another type never matches.
 *
 * @example
 * P.matches(P.range(200, 299), 204); // true
 */
export function range(min: number, max: number): Combinator<unknown, { some: number }>;
/** Bigints from `min` to `max`, both included. */
export function range(min: bigint, max: bigint): Combinator<unknown, { some: bigint }>;
/** Strings from `min` to `max`, both included, in the order of `<`. */
export function range(min: string, max: string): Combinator<unknown, { some: string }>;
/** Dates from `min` to `max`, both included. */
export function range(min: Date, max: Date): Combinator<unknown, { some: Date }>;
export function range(min: Ordered, max: Ordered): Ruled {
  const order = orderOf(min);
  if (!order || order !== orderOf(max)) throw misuse("two numbers, bigints, strings or dates", [min, max]);
  if (!(min <= max)) throw misuse("a min that is no greater than the max", [min, max], RangeError);
  return predicate(
    // The first test proves that the value is of the same type as the ends.
    (value) => orderOf(value) === order && min <= (value as Ordered) && (value as Ordered) <= max,
    () => `a ${order} from ${show(min)} to ${show(max)}`,
  );
}

/**
 * The values that pass a type guard, narrowed by it. Like any guard, it does not count toward exhaustiveness.
 *
 * @example
 * P.matches(P.when(Array.isArray), []); // true
 */
export function when<In, Narrowed extends In>(
  test: (value: In) => value is Narrowed,
): Combinator<In, { some: Narrowed }>;
/**
 * The values for which `test` gives something truthy.
 *
 * @example
 * match(4 as number).case(P.when((n) => n % 2 === 0), () => "even").else(() => "odd");
 */
export function when<In>(test: (value: In) => unknown): Combinator<In, { some: In }>;
export function when(test: (value: unknown) => unknown): Ruled {
  checkFunction(test, "the predicate");
  return predicate(test, () => `a value that passes ${test.name || "the predicate"}`);
}

/**
 * The values for which `fn` gives an outcome, such as an Option, that holds a match for `pattern`.
 *
 * @example
 * const port = P.extract((text: string) => Try(() => Number(new URL(text).port)), P.capture("port"));
 */
export function extract<In, Result extends Outcome, const Pat extends Pattern<ValueOf<Result>>>(
  fn: (value: In) => Result,
  pattern: Given<Pat, Pattern<ValueOf<Result>>>,
): Combinator<In, { from: In; extracts: ValueOf<Result>; part: Pat }>;
export function extract(fn: (value: unknown) => unknown, pattern: unknown): Ruled {
  checkFunction(fn, "the extractor");
  return combinator({
    test(value, bound, visit) {
      const outcome = fn(value);
      if (!isOutcome(outcome)) throw misuse("the extractor to return an outcome, such as an Option", outcome);
      const view = outcome["upshot/outcome"]();
      return view.state === "held" ? visit(pattern, view.value, bound) : undefined;
    },
    expected: () => `a value that ${fn.name || "the extractor"} accepts`,
    parts: [pattern],
  });
}

/**
 * What a Standard Schema (zod, valibot, arktype) accepts, narrowed to its input type. The value is not transformed.
 * An async schema is a TypeError.
 *
 * @example
 * P.matches(P.schema(z.email()), "someone@example.com"); // true
 */
export function schema<Input>(schema: StandardSchema<Input, unknown>): Combinator<unknown, { some: Input }> {
  checkSchema(schema);
  return predicate(
    (value) => !validateNow(schema, value, "validate first, then match").issues,
    () => "a value that the schema accepts",
  );
}
