// Patterns for every item of a collection, and for the rest of an array.
import { isObject, kindOf, show } from "@upshot/core/internal";
import { type Bindings, combinator, NO_BINDINGS, type Ruled, type Visit } from "../protocol.js";
import { misplacedRest, namesOf } from "../survey.js";
import type { ItemOf, KeyOfMap, ValueOfMap, ValueOfRecord } from "../types/collections.js";
import type { Combinator, Given, Pattern, Rest } from "../types/pattern.js";
import { bind, capture } from "./logic.js";
import { any } from "./values.js";

/** Matches each entry on its own, then binds each name to the array of what it was in each entry. */
function everyEntry<Key>(
  entries: Iterable<[Key, unknown]>,
  parts: readonly unknown[],
  before: Bindings,
  testEntry: (key: Key, value: unknown) => Bindings | undefined,
): Bindings | undefined {
  const columns = new Map<string, unknown[]>();
  let count = 0;
  for (const [key, value] of entries) {
    const row = testEntry(key, value);
    if (!row) return undefined;
    if (row !== NO_BINDINGS) addRow(columns, row, count);
    count++;
  }
  let bound: Bindings | undefined = before;
  for (const name of new Set([...parts.flatMap(namesOf), ...columns.keys()])) {
    const column = columns.get(name) ?? [];
    bound &&= bind(
      bound,
      name,
      Array.from({ length: count }, (_, index) => column[index]),
    );
  }
  return bound;
}

function addRow(columns: Map<string, unknown[]>, row: Bindings, index: number): void {
  for (const [name, value] of Object.entries(row)) {
    const column = columns.get(name) ?? [];
    column[index] = value;
    columns.set(name, column);
  }
}

function everyItem(items: readonly unknown[], pattern: unknown, bound: Bindings, visit: Visit): Bindings | undefined {
  return everyEntry(items.entries(), [pattern], bound, (index, item) => visit(pattern, item, NO_BINDINGS, index));
}

/** A pattern for the keys and the values of what `entriesOf` can list. */
function keyed(
  noun: string,
  entriesOf: (value: unknown) => Iterable<[unknown, unknown]> | false,
  parts: unknown[],
): Ruled {
  const [keyPattern, valuePattern] = parts;
  return combinator({
    test(collection, bound, visit) {
      const entries = entriesOf(collection);
      if (!entries) return undefined;
      return everyEntry(entries, parts, bound, (key, value) => {
        const at = typeof key === "string" || typeof key === "number" || typeof key === "symbol" ? key : show(key);
        const row = visit(keyPattern, key, NO_BINDINGS, at);
        return row && visit(valuePattern, value, row, at);
      });
    },
    expected: (describe) => `${noun} from ${describe(keyPattern)} to ${describe(valuePattern)}`,
    parts,
  });
}

/**
 * An array whose items all match `pattern`. A capture inside binds an array, with one entry for each item.
 *
 * @example
 * match(users).case(P.array({ id: P.capture("ids") }), (_, { ids }) => ids);
 */
export function array<In, const Pat extends Pattern<ItemOf<In>>>(
  pattern: Given<Pat, Pattern<ItemOf<In>>>,
): Combinator<In, { array: Pat }>;
export function array(pattern: unknown): Ruled {
  return combinator({
    test: (value, bound, visit) => (Array.isArray(value) ? everyItem(value, pattern, bound, visit) : undefined),
    expected: (describe) => `an array with each item ${describe(pattern)}`,
    parts: [pattern],
  });
}

/**
 * A Set whose items all match `pattern`. Captures are as in `P.array`.
 *
 * @example
 * P.matches(P.set(String), new Set(["a"])); // true
 */
export function set<In, const Pat extends Pattern<ItemOf<In>>>(
  pattern: Given<Pat, Pattern<ItemOf<In>>>,
): Combinator<In, { set: Pat }>;
export function set(pattern: unknown): Ruled {
  return combinator({
    test: (value, bound, visit) => (value instanceof Set ? everyItem([...value], pattern, bound, visit) : undefined),
    expected: (describe) => `a Set with each item ${describe(pattern)}`,
    parts: [pattern],
  });
}

/**
 * A Map whose keys all match `key` and whose values all match `value`. Captures are as in `P.array`.
 *
 * @example
 * P.matches(P.map(String, Number), new Map([["a", 1]])); // true
 */
export function map<In, const Key extends Pattern<KeyOfMap<In>>, const Value extends Pattern<ValueOfMap<In>>>(
  key: Given<Key, Pattern<KeyOfMap<In>>>,
  value: Given<Value, Pattern<ValueOfMap<In>>>,
): Combinator<In, { map: [Key, Value] }>;
export function map(key: unknown, value: unknown): Ruled {
  return keyed("a Map", (found) => found instanceof Map && found, [key, value]);
}

/**
 * An object whose own string keys all match `key` and whose values all match `value`. Arrays, maps, dates, containers
 * and the like are not records. Captures are as in `P.array`.
 *
 * @example
 * P.matches(P.record(/^x-/, String), { "x-id": "7" }); // true
 */
export function record<In, const Key extends Pattern<string>, const Value extends Pattern<ValueOfRecord<In>>>(
  key: Given<Key, Pattern<string>>,
  value: Given<Value, Pattern<ValueOfRecord<In>>>,
): Combinator<In, { record: [Key, Value] }>;
export function record(key: unknown, value: unknown): Ruled {
  return keyed("a record", (found) => isRecord(found) && Object.entries(found), [key, value]);
}

function isRecord(value: unknown): value is object {
  return isObject(value) && Object.prototype.toString.call(value) === "[object Object]" && !kindOf(value);
}

/**
 * In an array pattern, any number of items, bound as an array to `name` if there is one. One at most, anywhere.
 *
 * @example
 * match(args).case(["run", P.rest("files")], (_, { files }) => files);
 */
export function rest<const Name extends string = never>(name?: Name): Rest<NoInfer<Name>>;
export function rest(name?: string): unknown {
  const items = name === undefined ? any : capture(name);
  return combinator({
    test() {
      throw misplacedRest();
    },
    expected: () => "…",
    parts: [items],
    rest: items,
  });
}
