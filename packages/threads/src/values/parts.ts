// The one walk over the collections that structured clone looks into.
import { isObject, isPlainObject } from "@upshot/core/internal";

/** Whether `value` is cloned part by part. A Date, bytes and the like are cloned whole. */
export function hasParts(value: object): boolean {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set || isPlainObject(value)) return true;
  // An instance of a class is cloned as its fields. One without any may be the platform's own, such as a certificate.
  return Object.prototype.toString.call(value) === "[object Object]" && Object.keys(value).length > 0;
}

export function partsOf(value: object): readonly unknown[] {
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  return value instanceof Set ? [...value] : Object.values(value);
}

/** `root`, and every object that a clone of it would copy. */
export function objectsIn(root: object): Set<object> {
  const found = new Set([root]);
  for (const value of found) {
    if (ArrayBuffer.isView(value)) found.add(value.buffer);
    else if (hasParts(value)) for (const part of partsOf(value)) if (isObject(part)) found.add(part);
  }
  return found;
}

export function emptyLike(value: object): object {
  if (Array.isArray(value)) return new Array(value.length);
  if (value instanceof Map) return new Map();
  return value instanceof Set ? new Set() : {};
}

/** Fills `target`, which is `source` itself or `emptyLike(source)`, with the converted parts of `source`. */
export function convertParts(source: object, target: object, convert: (part: unknown) => unknown): void {
  if (source instanceof Map && target instanceof Map) {
    const entries = [...source];
    target.clear();
    for (const [key, part] of entries) target.set(convert(key), convert(part));
  } else if (source instanceof Set && target instanceof Set) {
    const members = [...source];
    target.clear();
    for (const member of members) target.add(convert(member));
  } else {
    for (const [key, part] of Object.entries(source)) {
      const value = convert(part);
      // Assigning to `__proto__` would set the prototype.
      if (key !== "__proto__") Reflect.set(target, key, value);
      else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
    }
  }
}
