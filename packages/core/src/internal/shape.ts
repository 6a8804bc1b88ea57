// `all` and its kin take a tuple, an array, an iterable or a record, and answer in the same shape.
import { kindOf } from "../kinds.js";
import type { ValueOf } from "../outcome.js";
import { isObject, isPlainObject } from "./guards.js";
import { misuse } from "./misuse.js";

/**
 * A tuple, an array, an iterable or a record of `Item`s. The empty tuple makes the compiler infer tuples. Written as
 * `S extends Shape<Item, S>`, it admits interfaces too, which have no index signature.
 */
export type Shape<Item, S = Record<string, Item>> =
  readonly [] | readonly Item[] | Iterable<Item> | (object & { readonly [K in keyof S]: Item });

/** The union of the items in the shape `S`. */
export type ItemOf<S> = S extends Iterable<infer Item> ? Item : S[keyof S];

/** The shape `S` with each outcome replaced by its value. An iterable becomes an array. */
export type ValuesOf<S> = S extends readonly unknown[]
  ? { -readonly [K in keyof S]: ValueOf<S[K]> }
  : S extends Iterable<infer Item>
    ? ValueOf<Item>[]
    : { -readonly [K in keyof S]: ValueOf<S[K]> };

/** Whether `value` lists items. Our own values iterate for `yield*` alone. */
function isList(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value && !kindOf(value);
}

export function checkList(value: unknown): void {
  if (typeof value !== "string" && !isList(value)) throw misuse("an iterable", value);
}

/** The items of a shape, still lazy if they were, and the way to put as many values back into that shape. */
export function openShape(shape: unknown): [items: Iterable<unknown>, refill: (values: unknown[]) => unknown] {
  if (isList(shape)) return [shape, (values) => values];
  if (!isPlainObject(shape)) throw misuse("an array, an iterable or a record", shape);
  const keys = Object.keys(shape);
  return [Object.values(shape), (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]]))];
}
