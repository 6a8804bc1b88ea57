/** The base of an error class whose instances have a literal `name`. */
export type ErrorClassNamed<Name extends string, Brand extends string = Name> = new (
  message?: string,
  options?: { cause?: unknown },
) => Error & { readonly name: Name; readonly "upshot/error": Brand };

/** A base for `class X extends namedError("X")`, so that `instanceof X` holds for the X of every installed copy. */
export function namedError<Name extends string>(name: Name): ErrorClassNamed<Name> {
  class Named extends Error {
    static override [Symbol.hasInstance](value: Record<string, unknown> | undefined): boolean {
      // A user's subclass inherits this method, and must not claim its siblings.
      // biome-ignore-start lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`
      if (Object.getPrototypeOf(this) !== Named) return super[Symbol.hasInstance](value);
      // biome-ignore-end lint/complexity/noThisInStatic: see above
      return value?.["upshot/error"] === name;
    }
  }
  for (const key of ["name", "upshot/error"])
    Object.defineProperty(Named.prototype, key, { value: name, writable: true });
  // The loop above gave the prototype both fields.
  return Named as unknown as ErrorClassNamed<Name>;
}
