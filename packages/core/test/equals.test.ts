import { runInNewContext } from "node:vm";
import { Const, equals, Identity } from "@upshot/core";
import { Left, Right } from "@upshot/either";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import fc from "fast-check";
import { expect, it } from "vitest";

const distinctValues = () => [
  ...[Number.NaN, 0, "0", 0n, null, undefined],
  ...[Some(1), Some(2), Some(undefined), None, Left(1), Right(1), Success(1), Identity(1), Const(1)],
  ...[Failure(new Error("a")), Failure(new Error("b")), { _tag: "Some", value: 1 }],
  ...[[], [1], [1, 2], [2, 1], [undefined], new Uint8Array([1]), new Int8Array([1])],
  ...[{}, { a: undefined }, { b: undefined }, { a: [Some({ b: 1 })] }, { a: [Some({ b: 2 })] }],
  ...[new Date(0), new Date(1), new Date(Number.NaN), /a/, /a/g],
  ...[new Set(), new Set([1]), new Set([[1], [1]]), new Set([[1], [2]])],
  ...[new Map(), new Map([[1, 1]]), new Map([[1, 2]]), new Map([[{}, undefined]]), new Map([[[], undefined]])],
  ...[new Error("a"), new TypeError("a"), new Error("a", { cause: 1 }), Object.assign(new Error("a"), { code: 1 })],
  ...[new AggregateError([1]), new AggregateError([2])],
];

it("finds each value equal to its twin and to nothing else", () => {
  const twins = distinctValues();
  for (const [index, value] of distinctValues().entries()) {
    expect(twins.flatMap((twin, at) => (equals(value, twin) ? [at] : []))).toEqual([index]);
  }
});

it("ignores the order of keys and members", () => {
  expect(equals({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe(true);
  expect(equals(new Set([[1], 2, [3]]), new Set([[3], [1], 2]))).toBe(true);
});

it("compares values of other realms", () => {
  const source = "[{ a: new Date(0) }, new Set([1]), new TypeError('a')]";
  expect(equals(runInNewContext(source), [{ a: new Date(0) }, new Set([1]), new TypeError("a")])).toBe(true);
});

it("takes other objects as equal only to themselves", () => {
  class Point {}
  const point = new Point();
  expect([equals(point, point), equals(point, new Point()), equals(point, {})]).toEqual([true, false, false]);
});

it("ends on cycles", () => {
  function ring(label) {
    const node = { label, members: new Set() };
    node.next = Some(node);
    node.members.add(node);
    return node;
  }
  expect([equals(ring(1), ring(1)), equals(ring(1), ring(2))]).toEqual([true, false]);
});

it("compares deep values without overflowing the stack", () => {
  const nest = (leaf) => Array.from({ length: 30_000 }).reduce((inner) => Some([inner]), leaf);
  expect([equals(nest(1), nest(1)), equals(nest(1), nest(2))]).toEqual([true, false]);
});

it("is symmetric, and holds for a structured clone", () => {
  const anything = fc.anything({ withDate: true, withMap: true, withSet: true, withTypedArray: true, maxDepth: 2 });
  fc.assert(fc.property(anything, anything, (a, b) => equals(a, structuredClone(a)) && equals(a, b) === equals(b, a)));
});

it("needs no Object.hasOwn", () => {
  const { hasOwn } = Object;
  Object.hasOwn = undefined;
  const answers = (() => {
    try {
      return [equals({ a: new Error("x") }, { a: new Error("x") }), equals({ a: undefined }, { b: undefined })];
    } finally {
      Object.hasOwn = hasOwn;
    }
  })();
  expect(answers).toEqual([true, false]);
});
