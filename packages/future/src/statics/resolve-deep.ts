import { isPlainObject, isThenable } from "@upshot/core/internal";
import { FutureImpl, futureOf } from "../methods/future-impl.js";
import { captureContext } from "../runtime/context.js";
import { resolve } from "../state/adopt.js";
import { type FutureState, forward } from "../state/future-state.js";
import { all } from "./combinators.js";

/** `T` with every future and promise inside arrays, plain objects and Maps replaced by its value. */
export type Resolved<T> =
  T extends PromiseLike<infer Value>
    ? Resolved<Value>
    : T extends Map<infer Key, infer Value>
      ? Map<Resolved<Key>, Resolved<Value>>
      : T extends readonly unknown[] | Record<string, unknown> | PlainData<T>
        ? { [K in keyof T]: Resolved<T[K]> }
        : T;

/** `T`, if it is an object without methods: how types tell an interface for plain data from a class. */
type PlainData<T> = T extends object
  ? [Extract<T[keyof T], (...args: never) => unknown>] extends [never]
    ? T extends (...args: never) => unknown
      ? never
      : T
    : never
  : never;

type Branch = unknown[] | Map<unknown, unknown> | Record<string, unknown>;

function emptyLike(value: unknown): Branch | undefined {
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  return isPlainObject(value) ? Object.create(Object.getPrototypeOf(value)) : undefined;
}

function entriesOf(branch: Branch): [unknown, unknown][] {
  return Array.isArray(branch) || branch instanceof Map ? [...branch.entries()] : Object.entries(branch);
}

export function resolveDeep(root: unknown): FutureImpl {
  // Each branch gets one copy, so shared parts stay shared and cycles end.
  const copies = new Map<Branch, Branch>();
  const values = new Map<unknown, unknown>();

  function explore(found: unknown[]): FutureImpl {
    const futures: unknown[] = [];
    for (const item of found) {
      if (isThenable(item)) {
        if (!values.has(item)) futures.push(item);
        values.set(item, values.get(item));
      } else if (!copies.has(item as Branch)) {
        const copy = emptyLike(item);
        if (!copy) continue;
        copies.set(item as Branch, copy);
        for (const entry of entriesOf(item as Branch)) found.push(...entry);
      }
    }
    if (futures.length === 0) return futureOf(fill());
    // Not a `flatMap`, because no code of the user's sees these results yet.
    function step(future: FutureState, source: FutureState): void {
      if (source.status === "failed") {
        forward(future, source);
        return;
      }
      const results = source.result as unknown[];
      for (const [index, found] of futures.entries()) values.set(found, results[index]);
      resolve(future, explore(results));
    }
    return new FutureImpl().listen(all(futures), step, undefined, captureContext());
  }

  function replace(item: unknown): unknown {
    const value = values.has(item) ? values.get(item) : item;
    return copies.get(value as Branch) ?? value;
  }

  function fill(): unknown {
    for (const [branch, copy] of copies) {
      for (const [key, item] of entriesOf(branch)) {
        const value = replace(item);
        if (copy instanceof Map) copy.set(replace(key), value);
        // Defined, not assigned, so that a `__proto__` key stays plain data.
        else
          Object.defineProperty(copy, key as string, { value, enumerable: true, writable: true, configurable: true });
      }
    }
    return replace(root);
  }

  return explore([root]);
}
