// What a capitalised name means in a text pattern.
import { isOutcome, type Outcome } from "@upshot/core";
import { checkFunction, isPlainObject, misuse, show } from "@upshot/core/internal";
import { failure, left, none, right, some, success } from "../patterns/containers.js";
import { combinator, type Ruled } from "../protocol.js";
import type { Class } from "../types/pattern.js";

/** A class, whose name tests the type, or a function that finds in a value the items that `Name(…)` matches. */
export type Extractor = Class | ((value: never) => Outcome<readonly unknown[]>);

export interface Meaning {
  /** The pattern for the name alone. */
  readonly alone: unknown;
  /** The pattern for `Name(parts)`, if the name takes parts. */
  readonly applied?: (parts: unknown[]) => unknown;
  /** How many parts it takes, if that is known. */
  readonly arity?: number;
}

/** Matches `parts` against the items that `takeApart` finds in a value, if it finds any. */
function takingApart(name: string, takeApart: (value: unknown) => unknown, parts: unknown): Ruled {
  return combinator({
    test(value, bound, visit) {
      const items = takeApart(value);
      return items ? visit(parts, items, bound) : undefined;
    },
    expected: () => `a value that ${name} accepts`,
    parts: [parts],
  });
}

function dayOf(value: unknown): number[] | undefined {
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return undefined;
  return [value.getFullYear(), value.getMonth() + 1, value.getDate()];
}

function container(make: (...pattern: never) => unknown): Meaning {
  // Each of `P.some` and its kin takes one pattern or none.
  const call = make as (...pattern: unknown[]) => unknown;
  return { alone: call(), applied: (parts) => call(...parts), arity: 1 };
}

function builtIns(): [string, Meaning][] {
  const errors = { Error, TypeError, RangeError, SyntaxError };
  const classes = { String, Number, Boolean, BigInt, Symbol, Object, Array, Function, Map, Set, RegExp, ...errors };
  return Object.entries<Meaning>({
    ...Object.fromEntries(Object.entries(classes).map(([name, alone]) => [name, { alone }])),
    Date: { alone: Date, applied: (parts) => takingApart("Date", dayOf, parts), arity: 3 },
    None: { alone: none, applied: () => none, arity: 0 },
    Some: container(some),
    Left: container(left),
    Right: container(right),
    Success: container(success),
    Failure: container(failure),
  });
}

/** The prototype of a `class` or a built-in is read-only. An old-style class inherits or has members. */
function isClass(fn: CallableFunction): boolean {
  const prototype = Object.getOwnPropertyDescriptor(fn, "prototype");
  if (!prototype) return false;
  return !prototype.writable || !isPlainObject(prototype.value) || Reflect.ownKeys(prototype.value).length > 1;
}

function meaningOf(name: string, extractor: unknown): Meaning {
  if (!isCapitalised(name)) throw misuse("the name of an extractor to begin with a capital", name);
  checkFunction(extractor, `the extractor ${name}`);
  // Checked just above.
  const fn = extractor as (value: unknown) => unknown;
  if (isClass(fn)) return { alone: fn };
  function takeApart(value: unknown): unknown {
    const outcome = fn(value);
    const view = isOutcome(outcome) ? outcome["upshot/outcome"]() : undefined;
    if (view && view.state !== "held") return undefined;
    if (Array.isArray(view?.value)) return view.value;
    throw misuse(`${name} to return an outcome of an array for ${show(value)}`, outcome);
  }
  return { alone: takingApart(name, takeApart, Array), applied: (parts) => takingApart(name, takeApart, parts) };
}

export function isCapitalised(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** The built-in names, and `extractors`, which may shadow them. */
export function meanings(extractors: unknown): ReadonlyMap<string, Meaning> {
  if (!isPlainObject(extractors)) throw misuse("the extractors to be a record", extractors);
  const own = Object.entries(extractors).map(([name, fn]): [string, Meaning] => [name, meaningOf(name, fn)]);
  return new Map([...builtIns(), ...own]);
}
