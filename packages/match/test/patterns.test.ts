import { runInNewContext } from "node:vm";
import { Left, Right } from "@upshot/either";
import { explain, matcher, P } from "@upshot/match";
import { None, Option, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { captured } from "./captured.js";

class Base {
  get size() {
    return 1;
  }
}
class Derived extends Base {}
const key = Symbol("key");
const tree = P.or(Number, P.array(P.lazy(() => tree)));
const day = (n) => new Date(2024, 0, n);

test.each([
  ["a number", 0, [0, -0], ["0", false, 0n, null]],
  ["NaN", Number.NaN, [Number.NaN], [0, "NaN"]],
  ["null", null, [null], [undefined]],
  ["undefined", undefined, [undefined], [null]],
  ["a symbol", key, [key], [Symbol("key")]],
  ["String", String, [""], [Object(""), 1]],
  ["Number", Number, [1, Number.NaN], ["1", 1n]],
  ["Boolean", Boolean, [false], [0]],
  ["BigInt", BigInt, [1n], [1]],
  ["Symbol", Symbol, [key], ["key"]],
  ["a class", Base, [new Base(), new Derived()], [{ size: 1 }, Base, null]],
  ["Error", Error, [new TypeError(), runInNewContext("new Error()")], [{ message: "" }]],
  ["a RegExp", /1/, ["a1"], [1, ["1"], "2"]],
  ["a global RegExp", /a/g, ["a", "a", "ba"], ["b"]],
  ["a sticky RegExp", /a/y, ["a", "a"], ["ba"]],
  ["a Date", day(1), [day(1)], [day(2), Number(day(1)), {}]],
  ["a container", Some({ a: 1 }), [Some({ a: 1 })], [Some({ a: 1, b: 2 }), Right({ a: 1 }), None]],
  ["None", None, [None], [Some(1), { _tag: "None" }, undefined]],
  ["a Map", new Map([[1, 2]]), [new Map([[1, 2]])], [new Map(), {}]],
  ["an object", { size: 1 }, [{ size: 1, more: 2 }, new Derived(), new Set([1])], [{}, null, 1]],
  ["an empty object", {}, [{}, [], () => {}], [null, "text", 1]],
  [
    "a key that must be there",
    { a: undefined, b: P.any },
    [{ a: undefined, b: undefined }],
    [{ b: 1 }, { a: undefined }],
  ],
  ["a symbol key", { [key]: 1 }, [{ [key]: 1 }], [{}, { [key]: 2 }]],
  ["an array", [1, String], [[1, "a"]], [[1], [1, "a", 2], { 0: 1, 1: "a", length: 2 }]],
  [
    "a rest",
    [1, P.rest(), 9],
    [
      [1, 9],
      [1, 2, 3, 9],
    ],
    [[1], [9], [1, 9, 2]],
  ],
  ["P.any", P.any, [undefined, null, 0], []],
  ["P.nullish", P.nullish, [null, undefined], [0, "", false]],
  ["P.integer", P.integer, [1, -0], [1.5, "1", 1n, Infinity]],
  ["a range of numbers", P.range(1, 3), [1, 2.5, 3], [0, 4, "2", 2n, true, [2], Number.NaN, new Date(2)]],
  ["a range of bigints", P.range(1n, 3n), [1n, 3n], [4n, 2]],
  ["a range of strings", P.range("1", "3"), ["1", "3"], ["4", 2]],
  ["a range of dates", P.range(day(1), day(3)), [day(1), day(3)], [day(4), Number(day(2)), new Date(Number.NaN)]],
  ["P.when", P.when((text) => text.length), ["a"], [""]],
  ["P.or", P.or(1, String), [1, "a"], [2]],
  ["P.and", P.and(P.integer, P.range(1, 2)), [1], [1.5, 3]],
  ["P.not", P.not(String), [1], ["a"]],
  ["P.optional", { a: P.optional(1) }, [{}, { a: undefined }, { a: 1 }], [{ a: null }, { a: 2 }]],
  ["P.optional inside others", { a: P.capture("a", P.or(2, P.optional(1))) }, [{}, { a: 2 }], [{ a: 3 }]],
  ["P.array", P.array(Number), [[], [1, 2]], [[1, "2"], new Array(1), new Set([1]), "1"]],
  ["P.record", P.record(/^x/, Number), [{}, { x1: 1 }], [{ y: 1 }, { x: "1" }, [], new Map(), None, null]],
  ["P.map", P.map(Number, String), [new Map([[1, "a"]])], [new Map([["1", "a"]]), new Map([[1, 1]]), {}]],
  ["P.set", P.set(Number), [new Set(), new Set([1])], [new Set(["1"]), [1]]],
  ["P.lazy", tree, [1, [[1], [[2]]]], [[[["1"]]]]],
  ["P.some", P.some(), [Some(undefined)], [None, Right(1), { _tag: "Some", value: 1 }, null]],
  ["P.some of undefined", P.some(undefined), [Some(undefined)], [Some(1)]],
  ["P.none", P.none, [None], [Some(1), null]],
  ["P.left", P.left(P.some(1)), [Left(Some(1))], [Left(None), Right(Some(1))]],
  ["P.right", P.right(Number), [Right(1)], [Left(1), Success(1)]],
  ["P.success", P.success(1), [Success(1)], [Success(2), Some(1)]],
  ["P.failure", P.failure(TypeError), [Failure(new TypeError())], [Failure(new Error()), Left(new TypeError())]],
  ["P.extract", P.extract((list) => Option(list[0]), 1), [[1]], [[], [2]]],
  ["zod", P.schema(z.string().min(2)), ["ab"], ["a", 1]],
  ["valibot", P.schema(v.number()), [1], ["1"]],
  ["arktype", P.schema(type({ id: "number" })), [{ id: 1 }], [{ id: "1" }]],
])("%s", (_name, pattern, accepted, refused) => {
  const prebuilt = matcher().case(pattern, () => true);
  const verdicts = (value) => [P.matches(pattern, value), prebuilt.isDefinedAt(value), !explain(pattern, value)];
  expect(accepted.map(verdicts)).toEqual(accepted.map(() => [true, true, true]));
  expect(refused.map(verdicts)).toEqual(refused.map(() => [false, false, false]));
});

test("a predicate is not asked about a key that is absent", () => {
  const predicate = vi.fn(() => true);
  expect(P.matches({ a: P.when(predicate) }, {})).toBe(false);
  expect(predicate).not.toHaveBeenCalled();
});

describe("captures", () => {
  const x = P.capture("x");

  test("a name used twice must bind equal values", () => {
    expect(captured([x, x], [{ a: [1] }, { a: [1] }])).toEqual({ x: { a: [1] } });
    expect(captured([x, x], [undefined, 2])).toBeUndefined();
    expect(captured([x, P.array(x)], [[1], [2]])).toBeUndefined();
  });

  test("a branch that fails leaves no bindings", () => {
    expect(captured(P.or([x, 1], [P.any, P.capture("y")]), [5, 2])).toStrictEqual({ y: 2 });
    expect(captured(P.or([x, 1], [P.any, x]), [5, 2])).toStrictEqual({ x: 2 });
    expect(captured(P.array(P.not([x, 1])), [[5, 2]])).toStrictEqual({});
  });

  test("inside a collection a name binds an array, with an entry for each item", () => {
    expect(captured(P.array({ id: x }), [{ id: 1 }, { id: 2 }])).toEqual({ x: [1, 2] });
    expect(captured(P.array({ id: x }), [])).toEqual({ x: [] });
    expect(captured(P.array(P.array(x)), [[1], []])).toEqual({ x: [[1], []] });
    expect(captured(P.array(P.or(null, x)), [null, 1, null])).toStrictEqual({ x: [undefined, 1, undefined] });
    expect(captured(P.array(P.lazy(() => x)), [1])).toEqual({ x: [1] });
    expect(captured(P.record(P.capture("k"), x), { a: 1 })).toEqual({ k: ["a"], x: [1] });
    expect(captured(P.set(x), new Set([1]))).toEqual({ x: [1] });
  });

  test("a rest binds the items between, wherever it stands", () => {
    expect(captured([P.rest("r"), x], [1, 2, 3])).toEqual({ r: [1, 2], x: 3 });
    expect(captured([x, P.rest("r"), 2], [1, 2])).toEqual({ r: [], x: 1 });
  });

  test("any name is plain data", () => {
    const captures = captured([P.capture("__proto__"), P.capture("toString")], [{}, 2]);
    expect(Object.entries(captures)).toEqual([
      ["__proto__", {}],
      ["toString", 2],
    ]);
  });
});

test.each([
  ["an arrow function", () => P.matches({ a: () => true }, { a: 1 }), TypeError, "P.when"],
  [
    "an arrow function, as a matcher is built",
    () => matcher().case(P.not(P.array(() => true)), () => 1),
    TypeError,
    "P.when",
  ],
  ["two rests", () => P.matches([P.rest(), P.rest()], 1), TypeError, "one P.rest at most"],
  ["a rest outside an array", () => P.matches(P.rest(), []), TypeError, "item of an array pattern"],
  ["a rest under a key", () => matcher().case({ a: P.rest() }, () => 1), TypeError, "item of an array pattern"],
  ["ends of two types", () => P.range(1, "2"), TypeError, '[1, "2"]'],
  ["ends the wrong way round", () => P.range(2, 1), RangeError, "no greater"],
  ["an end that is NaN", () => P.range(Number.NaN, 1), RangeError, "NaN"],
  ["no predicate", () => P.when(1), TypeError, "the predicate"],
  ["no name", () => P.capture(String), TypeError, "a name"],
  ["no definition", () => P.lazy(1), TypeError, "the definition"],
  [
    "an extractor of plain values",
    () =>
      P.matches(
        P.extract((n) => n, 1),
        1,
      ),
    TypeError,
    "an outcome",
  ],
  ["no schema", () => P.schema({}), TypeError, "a Standard Schema"],
  ["an async schema", () => P.matches(P.schema(z.string().refine(async () => true)), ""), TypeError, "async"],
])("%s is refused", (_name, misuse, errorClass, words) => {
  expect(misuse).toThrow(errorClass);
  expect(misuse).toThrow(words);
});
