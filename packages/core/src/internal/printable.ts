/** Makes `console.log` print what `toString` gives. */
export abstract class Printable {
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** `Printable` for an object that is no instance of a class. It gains no key that a spread would copy. */
export function printable<T extends object>(object: T, describe: () => string): T {
  const hidden = { value: describe, writable: true, configurable: true };
  return Object.defineProperties(object, { toString: hidden, [Symbol.for("nodejs.util.inspect.custom")]: hidden });
}
