import { For } from "@upshot/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { kinds } from "./kinds.js";

describe.each(kinds)("$name", ({ X, hold, stopWith }) => {
  const value = fc.oneof(fc.anything({ maxDepth: 1 }), fc.integer().map(hold));
  const container = fc.oneof(
    value.map(hold),
    fc.string().map((message) => stopWith(new Error(message))),
  );
  const law = (title, arbitraries, sides) =>
    it(`holds ${title}`, () => {
      fc.assert(
        fc.property(...arbitraries, (...args) => {
          const [left, right] = sides(...args);
          expect(left).toStrictEqual(right);
        }),
      );
    });

  law("functor identity", [container], (m) => [m.map((x) => x), m]);
  law("functor composition", [container, fc.func(value), fc.func(value)], (m, f, g) => [
    m.map(f).map(g),
    m.map((x) => g(f(x))),
  ]);
  law("left identity", [value, fc.func(container)], (x, f) => [hold(x).flatMap(f), f(x)]);
  law("right identity", [container], (m) => [m.flatMap(hold), m]);
  law("associativity", [container, fc.func(container), fc.func(container)], (m, f, g) => [
    m.flatMap(f).flatMap(g),
    m.flatMap((x) => f(x).flatMap(g)),
  ]);
  law("flatMap as map and flatten", [container, fc.func(container)], (m, f) => [m.flatMap(f), m.map(f).flatten()]);
  law("all as zip", [container, container], (a, b) => [X.all([a, b]), a.zip(b)]);
  law("do as For", [container, fc.func(container)], (m, f) => [
    X.do(function* () {
      const x = yield* m;
      return [x, yield* f(x)];
    }),
    For(m, f, (x, y) => [x, y]),
  ]);
});
