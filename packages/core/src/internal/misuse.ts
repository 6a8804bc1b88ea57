import { show } from "./show.js";

/** The error for a wrong argument: what was expected, and what came. */
export function misuse(
  expected: string,
  found: unknown,
  ErrorClass: new (message: string) => Error = TypeError,
): Error {
  return new ErrorClass(`Expected ${expected}, but got ${show(found)}`);
}

export function checkFunction(value: unknown, role: string): void {
  if (typeof value !== "function") throw misuse(`${role} to be a function`, value);
}
