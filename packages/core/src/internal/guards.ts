export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** An object literal or a null-prototype object, of any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/** Whether `await` would unwrap `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (isObject(value) || typeof value === "function") && typeof (value as PromiseLike<unknown>).then === "function";
}
