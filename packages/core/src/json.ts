import { isErrorFields } from "./internal/error-codec.js";
import { isPlainObject } from "./internal/guards.js";
import { misuse } from "./internal/misuse.js";
import { isError } from "./internal/thrown.js";

/** `Option`, `Either` or `Try`, as `reviver` sees them. */
export interface Revivable {
  readonly "upshot/revives": string;
  fromJSON(data: unknown): unknown;
}

/** The kind of container whose JSON form `data` is, to the last key. */
function kindOfJSON(data: unknown): "Option" | "Either" | "Try" | undefined {
  if (!isPlainObject(data)) return undefined;
  const hasOnly = (field?: string): boolean => Object.keys(data).every((key) => key === "_tag" || key === field);
  switch (data._tag) {
    case "None":
      return hasOnly() ? "Option" : undefined;
    case "Some":
      return hasOnly("value") ? "Option" : undefined;
    case "Left":
    case "Right":
      return hasOnly("value") ? "Either" : undefined;
    case "Success":
      return hasOnly("value") ? "Try" : undefined;
    case "Failure":
      return hasOnly("error") && (isErrorFields(data.error) || isError(data.error)) ? "Try" : undefined;
    default:
      return undefined;
  }
}

/** The fields of `data`, if it is the JSON form or a structured clone of a container of this kind. Else it throws. */
export function readJSON(kind: string, data: unknown): { _tag: string; value?: unknown; error?: unknown } {
  if (kindOfJSON(data) !== kind) throw misuse(`the JSON form of ${kind}`, data);
  return data as { _tag: string };
}

/**
 * A reviver for `JSON.parse` that restores the given kinds of container at any depth. An object that is not exactly
 * the JSON form of one stays as it is.
 *
 * @example
 * JSON.parse('{ "age": { "_tag": "Some", "value": 7 } }', reviver(Option)); // { age: Some(7) }
 */
export function reviver(...kinds: readonly Revivable[]): (key: unknown, value: unknown) => unknown {
  for (const kind of kinds) if (!kind?.["upshot/revives"]) throw misuse("Option, Either or Try", kind);
  return (_key, value) => {
    const found = kindOfJSON(value);
    return (found && kinds.find((kind) => kind["upshot/revives"] === found)?.fromJSON(value)) ?? value;
  };
}
