import { inspect } from "node:util";
import { Const, Identity, isConst, isIdentity, isOutcome } from "@upshot/core";
import { expect, it } from "vitest";
import { Foreign, unreachable } from "./support.js";

it("maps, chains and lists the value of an Identity", () => {
  expect(Identity(1).map((n) => n + 1).value).toBe(2);
  expect(Identity(1).flatMap((n) => Identity([n]))).toStrictEqual(Identity([1]));
  expect(Identity(1).flatMap(Const)).toStrictEqual(Const(1));
  expect(Identity(1).toArray()).toEqual([1]);
  expect(() => Identity(1).flatMap((n) => n + 1)).toThrow(/use map/);
});

it("ignores the callbacks of a Const", () => {
  expect(Const("no").map(unreachable).flatMap(unreachable).value).toBe("no");
  expect(Const("no").toArray()).toEqual([]);
});

it("recognises each, and any outcome", () => {
  const values = [Identity(1), Const(1), Foreign.empty(), { value: 1 }, null, undefined];
  expect(values.filter(isIdentity)).toEqual(values.slice(0, 1));
  expect(values.filter(isConst)).toEqual(values.slice(1, 2));
  expect(values.filter(isOutcome)).toEqual(values.slice(0, 3));
});

it("prints each", () => {
  expect(inspect([Identity(1), Const("no")])).toBe('[ Identity(1), Const("no") ]');
});
