import { Some } from "@upshot/option";
import { expect, it } from "vitest";

it.each([
  ['a"\n', '"a\\"\\n"'],
  [undefined, "undefined"],
  [Symbol("s"), "Symbol(s)"],
  [Math.max, "[function max]"],
  [{}, "{}"],
  [Object.assign(Object.create(null), { a: 1 }), "{ a: 1 }"],
  [new Set([1]), "Set(1)"],
  [new Map([["a", 1]]), 'Map(["a", 1])'],
  [new TypeError("bad"), "TypeError: bad"],
  [new URL("https://example.com/"), "https://example.com/"],
  [[[[[[1]]]]], "[[[[…]]]]"],
  [Array(21).fill(0), `[${"0, ".repeat(20)}…]`],
])("prints value %#", (value, text) => {
  expect(`${Some(value)}`).toBe(`Some(${text})`);
});
