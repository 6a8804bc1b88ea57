// The part of version 1 of Standard Schema that Upshot reads. zod, valibot and arktype all provide it.
import { misuse } from "./misuse.js";

/** One thing that a schema found wrong with its input. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a schema says of an input. */
export type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A schema of any library that follows Standard Schema. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly validate: (input: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export function checkSchema(schema: StandardSchema<unknown, unknown>): void {
  if (typeof schema?.["~standard"]?.validate !== "function") throw misuse("a Standard Schema", schema);
}

/** Runs a schema that must answer at once. `instead` tells the user what to do with one that does not. */
export function validateNow<Output>(
  schema: StandardSchema<unknown, Output>,
  input: unknown,
  instead: string,
): Verdict<Output> {
  const verdict = schema["~standard"].validate(input);
  if (!("then" in verdict)) return verdict;
  // The TypeError below is the news; a late rejection would only crash the process on top of it.
  verdict.then(undefined, () => {});
  throw new TypeError(`Expected a synchronous schema, but got an async one: ${instead}`);
}
