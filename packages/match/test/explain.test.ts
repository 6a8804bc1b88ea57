import { Left } from "@upshot/either";
import { explain, P } from "@upshot/match";
import { None, Some } from "@upshot/option";
import { expect, test } from "vitest";

test("a match has nothing to explain", () => {
  expect(explain({ a: P.or(1, 2) }, { a: 2 })).toBeUndefined();
});

test("the first mismatch, with its path", () => {
  expect(explain({ users: P.array({ id: Number }), ok: true }, { users: [{ id: 1 }, { id: "2" }], ok: false })).toEqual(
    {
      path: ["users", 1, "id"],
      expected: "a number",
      actual: "2",
      message: 'Expected a number at users[1].id, but got "2"',
    },
  );
});

const shapes = P.or({ kind: "circle", radius: Number }, { kind: "square", side: Number });
const x = P.capture("x");

test.each([
  [{ "a-b": String }, {}, 'Expected a string at ["a-b"], but the key is missing'],
  [[1, P.rest(), 2], [1], "Expected [1, …, 2], but got [1]"],
  [[P.rest(), 2], [1, 1, 3], "Expected 2 at [2], but got 3"],
  [P.or("a", /b/), "c", 'Expected "a" or a string that matches /b/, but got "c"'],
  [shapes, { kind: "square", side: "1" }, 'Expected a number at side, but got "1"'],
  [P.or(null, { a: Date }), { a: 1 }, "Expected an instance of Date at a, but got 1"],
  [{ a: P.or(1, 2), b: P.not(3) }, { a: 2, b: 3 }, "Expected anything but 3 at b, but got 3"],
  [P.and(Number, P.range(1, 2)), 3, "Expected a number from 1 to 2, but got 3"],
  [P.left(P.some(P.integer)), Left(Some(0.5)), "Expected an integer at value.value, but got 0.5"],
  [P.some(String), None, "Expected Some(a string), but got None"],
  [P.map(String, P.nullish), new Map([["k", 1]]), "Expected null or undefined at k, but got 1"],
  [P.when(Number.isFinite), "1", 'Expected a value that passes isFinite, but got "1"'],
  [[x, x], [1, 2], 'Expected the value that "x" already has at [1], but got 2'],
])("message %#", (pattern, value, message) => {
  expect(explain(pattern, value).message).toBe(message);
});

test("a recursive pattern is described in finite words", () => {
  const tree = P.or(Number, P.array(P.lazy(() => tree)));
  expect(explain(tree, [1, ["a"]])).toMatchObject({
    path: [1, 0],
    actual: "a",
    expected: expect.stringContaining("…"),
  });
});
