// biome-ignore-all lint/correctness/useYield: a block need not bind anything
import { $, comprehension, For } from "@upshot/core";
import { None, Some } from "@upshot/option";
import fc from "fast-check";
import { expect, it } from "vitest";

it("gives the combinations that For gives, where later arrays depend on earlier values", () => {
  const array = fc.array(fc.integer(), { maxLength: 4 });
  fc.assert(
    fc.property(array, fc.func(array), array, (first, second, third) => {
      const found = comprehension(function* () {
        const a = yield* $(first);
        return [a, yield* $(second(a)), yield* $(third)];
      });
      expect(found).toEqual(For(first, second, third, (...values) => values));
    }),
  );
});

it("runs a block that binds nothing once", () => {
  const found = comprehension(function* () {
    return 1;
  });
  expect(found).toEqual([1]);
});

it("skips a combination whose outcome stopped, and closes its block", () => {
  let closed = 0;
  const found = comprehension(function* () {
    try {
      return [yield* yield* $([Some(1), None, Some(3)]), yield* $(["x"])];
    } finally {
      closed++;
    }
  });
  expect(found.join(" ")).toBe("1,x 3,x");
  expect(closed).toBe(3);
});

it("handles a long array", () => {
  const items = Array.from({ length: 100_000 }, (_, index) => index);
  const found = comprehension(function* () {
    return yield* $(items);
  });
  expect(found).toEqual(items);
});

it("refuses an array without $, a promise, and a body that is no generator", () => {
  function* binding(subject) {
    yield* subject;
  }
  expect(() => comprehension(() => binding([1]))).toThrow("Expected yield* on $(array) or an outcome, but got 1");
  expect(() => comprehension(() => binding($(Promise.resolve())))).toThrow(TypeError);
  expect(() => comprehension(() => [1])).toThrow("Expected the body to be a function*");
});

it("passes Upshot's own values through $, and refuses what cannot be bound", () => {
  expect($(None)).toBe(None);
  for (const wrong of [1, "ab", null, {}, new Set()]) expect(() => $(wrong)).toThrow("Expected an outcome");
});
