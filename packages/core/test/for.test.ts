import { Const, For, Identity } from "@upshot/core";
import { Left, Right } from "@upshot/either";
import { None, Some } from "@upshot/option";
import { Success } from "@upshot/try";
import { expect, it } from "vitest";
import { unreachable } from "./support.js";

it("combines containers", () => {
  expect(For(Some(2), (a) => a + 1)).toEqual(Some(3));
  expect(For(Some(2), Some(3), (a, b) => a * b)).toEqual(Some(6));
  expect(For(Identity(2), Const("no"), unreachable)).toEqual(Const("no"));
  expect(For(...[1, 2, 3, 4, 5, 6, 7, 8].map(Right), (...values) => values.join(""))).toEqual(Right("12345678"));
});

it("gives every combination of arrays, without flattening what the body returns", () => {
  expect(For([1, 2], [2, 3], [3, 4], (a, b, c) => a * b * c)).toEqual([6, 8, 9, 12, 12, 16, 18, 24]);
  expect(For([1], [2], (...values) => values)).toEqual([[1, 2]]);
  expect(For([1], [], unreachable)).toEqual([]);
});

it("calls a function step with the values before it, only if it is reached", () => {
  const sum = (a, b) => Some(a + b);
  expect(For(Some(1), Some(2), sum, (...values) => values)).toEqual(Some([1, 2, 3]));
  expect(For(Some(1), None, unreachable, unreachable)).toBe(None);
  expect(For(Left("a"), Left("b"), unreachable)).toEqual(Left("a"));
});

it("works on anything that has map and flatMap, a function included", () => {
  const reader = (read) =>
    Object.assign((env) => read(env), {
      map: (fn) => reader((env) => fn(read(env))),
      flatMap: (fn) => reader((env) => fn(read(env))(env)),
    });
  const length = reader((text) => text.length);
  expect(For(length, length, (a, b) => a + b)("abc")).toBe(6);
});

it.each([
  ["no body", [Some(1), Some(2)]],
  ["no step", [() => 1]],
  ["a plain value", [Some(1), 2, () => 1]],
  ["an Either after an Option", [Some(1), Right(2), () => 1]],
  ["an Option after a Try", [Success(1), Some(2), () => 1]],
  ["an Option after an array", [[1], Some(2), () => 1]],
  ["an array after an Option", [Some(1), [2], () => 1]],
])("refuses %s", (_case, args) => {
  expect(() => For(...args)).toThrow(/^Expected .*, but got /);
});
