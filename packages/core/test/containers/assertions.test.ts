import assert from "node:assert";
import { Left, Right } from "@upshot/either";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { expect as jestExpect } from "expect";
import { describe, expect, it } from "vitest";

// Containers are iterable, and test frameworks compare iterables by iterating.
describe.each([
  ["vitest's toEqual", (a, b) => expect(a).toEqual(b)],
  ["vitest's toStrictEqual", (a, b) => expect(a).toStrictEqual(b)],
  ["vitest's toMatchObject", (a, b) => expect({ field: a }).toMatchObject({ field: b })],
  ["jest's toEqual", (a, b) => jestExpect(a).toEqual(b)],
  ["jest's toStrictEqual", (a, b) => jestExpect(a).toStrictEqual(b)],
  ["jest's toMatchObject", (a, b) => jestExpect({ field: a }).toMatchObject({ field: b })],
  ["node:assert's deepStrictEqual", assert.deepStrictEqual],
  ["node:assert's deepEqual", assert.deepEqual],
])("%s", (_name, assertEqual) => {
  const makers = [
    () => Some(1),
    () => Some(2),
    () => Some(Some(1)),
    () => Some([1]),
    () => Some({ a: Left(2) }),
    () => None,
    () => Left(1),
    () => Left(2),
    () => Left(Left(1)),
    () => Right(1),
    () => Success(1),
    () => Failure(new Error("a")),
    () => Failure(new Error("b")),
  ];

  it("finds equal containers equal", () => {
    for (const make of makers) expect(() => assertEqual(make(), make()), `${make()}`).not.toThrow();
  });

  it("tells all others apart", () => {
    for (const a of makers) {
      for (const b of makers.filter((other) => other !== a)) {
        expect(() => assertEqual(a(), b()), `${a()} and ${b()}`).toThrow(/expect|equal/i);
      }
    }
  });
});
