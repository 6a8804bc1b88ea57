import { MatchError } from "@upshot/core";
import { Some } from "@upshot/option";
import { equals, Failure, FatalError, NoSuchElementError, ThrownError, Try } from "@upshot/try";
import { expect, it } from "vitest";

const roundTrip = (error) => Try.fromJSON(JSON.parse(JSON.stringify(Failure(error)))).error;

it("writes the name, message, cause and own fields of an error, and no stack", () => {
  const error = Object.assign(new TypeError("bad", { cause: new Error("root") }), { code: 7 });
  expect(Failure(error).toJSON()).toStrictEqual({
    _tag: "Failure",
    error: { name: "TypeError", message: "bad", cause: { name: "Error", message: "root" }, code: 7 },
  });
});

it.each([
  ...[Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].map((Class) => new Class("x")),
  new AggregateError([new TypeError("a"), "b"], "x"),
  new NoSuchElementError("x", { cause: new RangeError("y") }),
  new MatchError({ a: 1 }),
  new ThrownError({ name: "only", message: "alike" }),
  new FatalError("x"),
])("brings %s back as itself", (error) => {
  const restored = roundTrip(error);
  expect(restored.constructor).toBe(error.constructor);
  expect(equals(restored, error)).toBe(true);
});

it("brings another class back as an Error with its name and fields", () => {
  class HttpError extends Error {
    name = "HttpError";
    status = 404;
  }
  const restored = roundTrip(new HttpError("gone"));
  expect([restored.constructor, `${restored}`, restored.status]).toEqual([Error, "HttpError: gone", 404]);
});

it("writes an error whose fields hold cycles, bigints or dates", () => {
  const error = Object.assign(new Error("x"), { size: 1n, limit: Some(2n), at: new Date(0) });
  Object.assign(error, { cause: error, result: Failure(error) });
  expect({ ...roundTrip(error) }).toEqual({
    size: "1",
    limit: { _tag: "Some", value: "2" },
    at: "1970-01-01T00:00:00.000Z",
    result: { _tag: "Failure", error: "[Circular]" },
  });
});

it("keeps a __proto__ field of an error as data, and makes no class of just any name", () => {
  const json = '{ "_tag": "Failure", "error": { "name": "Function", "message": "x", "__proto__": { "admin": true } } }';
  const { error } = Try.fromJSON(JSON.parse(json));
  expect([Object.getPrototypeOf(error), Object.keys(error)]).toEqual([Error.prototype, ["__proto__"]]);
  expect(error.admin).toBeUndefined();
});

it.each([undefined, "text", { message: "x" }])("refuses a Failure whose error is %j", (error) => {
  expect(() => Try.fromJSON({ _tag: "Failure", error })).toThrow("Expected the JSON form of Try");
});
