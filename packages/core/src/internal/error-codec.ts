// An error as plain data and back: for JSON, for threads and for queues.

import { FatalError, MatchError, NoSuchElementError, ThrownError } from "../errors.js";
import { isContainer } from "../kinds.js";
import { isObject, isPlainObject } from "./guards.js";
import { Aggregate, hasOwn } from "./portable.js";
import { isError } from "./thrown.js";

/** An error's name and message, with its `cause` and its other own fields. */
export interface ErrorFields {
  readonly name: string;
  readonly message: string;
  readonly [field: string]: unknown;
}

/** Takes an error apart, one level deep, leaving out its stack. */
export function errorFields(error: Error): ErrorFields {
  // The language makes these own fields, but hides them from `Object.keys`.
  const hidden = ["cause", "errors", "error", "suppressed"].filter((key) => hasOwn(error, key));
  const keys = [...hidden, ...Object.keys(error)].filter((key) => key !== "stack");
  const fields = Object.fromEntries(keys.map((key) => [key, Reflect.get(error, key)]));
  return { name: error.name, message: error.message, ...fields };
}

/** The inverse of `errorFields`. The language's error classes and core's come back as themselves. */
export function errorFromFields({ name, message, ...fields }: ErrorFields): Error {
  const classes = [
    ...[EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError, Aggregate],
    ...[NoSuchElementError, MatchError, ThrownError, FatalError],
  ];
  const ErrorClass = classes.find(({ prototype }) => prototype.name === name) ?? Error;
  // Error's constructor with another's prototype, because their own constructors take other arguments.
  const error: Error = Reflect.construct(Error, [message], ErrorClass);
  if (error.name !== name) setErrorField(error, "name", name);
  for (const [key, value] of Object.entries(fields)) setErrorField(error, key, value);
  return error;
}

/** Defines rather than assigns, so that a key such as `__proto__` stays plain data. */
export function setErrorField(error: Error, key: string, value: unknown): void {
  const isHidden = key === "errors" ? error instanceof Aggregate : ["name", "cause", "stack"].includes(key);
  Object.defineProperty(error, key, { value, enumerable: !isHidden, writable: true, configurable: true });
}

export function isErrorFields(data: unknown): data is ErrorFields {
  return isPlainObject(data) && typeof data.name === "string" && typeof data.message === "string";
}

/** The JSON form of an error. `JSON.stringify` takes it whatever the fields held: cycles are cut, bigints are text. */
export function errorToJSON(error: Error): ErrorFields {
  function encode(value: unknown, ancestors: unknown[]): unknown {
    if (typeof value === "bigint") return `${value}`;
    // A container is walked like an error, because a cycle or a bigint may lie inside it.
    if (!isObject(value) || ("toJSON" in value && !isError(value) && !isContainer(value))) return value;
    if (ancestors.includes(value)) return "[Circular]";
    const encodePart = (part: unknown): unknown => encode(part, [...ancestors, value]);
    if (Array.isArray(value)) return value.map(encodePart);
    const fields = Object.entries(isError(value) ? errorFields(value) : value);
    return Object.fromEntries(fields.map(([key, field]) => [key, encodePart(field)]));
  }
  // An error encodes to its fields.
  return encode(error, []) as ErrorFields;
}

/** The inverse of `errorToJSON`. JSON does not mark errors, so only the fields made to hold errors are restored. */
export function errorFromJSON(data: ErrorFields): Error {
  const decode = (value: unknown): unknown => (isErrorFields(value) ? errorFromJSON(value) : value);
  const fields: Record<string, unknown> & ErrorFields = { ...data };
  // The cause of a ThrownError is no Error, however much it looks like one.
  const holders =
    data.name === "SuppressedError" ? ["error", "suppressed"] : data.name === "ThrownError" ? [] : ["cause"];
  for (const key of holders) if (key in fields) fields[key] = decode(fields[key]);
  if (data.name === "AggregateError" && Array.isArray(data.errors)) fields.errors = data.errors.map(decode);
  return errorFromFields(fields);
}
