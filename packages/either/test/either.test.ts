import { Either, FatalError, Left, NoSuchElementError, Right } from "@upshot/either";
import { None, Option, Some } from "@upshot/option";
import { describe, expect, it, vi } from "vitest";
import { throwing, thrownBy, unreachable } from "../../core/test/support.js";

const inc = (n) => n + 1;
const isEven = (n) => n % 2 === 0;

it("throws NoSuchElementError from get, with the Left's value as its cause", () => {
  const error = thrownBy(() => Left({ code: 7 }).get());
  expect(error).toBeInstanceOf(NoSuchElementError);
  expect(error).toMatchObject({ cause: { code: 7 }, message: "No value: { code: 7 }" });
});

it("moves a refused value to the left, or through toLeft", () => {
  expect([Right(1).filter(isEven), Right(2).reject(isEven)]).toEqual([Left(1), Left(2)]);
  expect(Right(1).filterOrElse(isEven, (n) => `${n} is odd`)).toEqual(Left("1 is odd"));
  expect(Right(2).filterOrElse(isEven, unreachable)).toEqual(Right(2));
  expect(Left(1).filterOrElse(unreachable, unreachable)).toEqual(Left(1));
});

it("swaps, maps and taps the left", () => {
  expect([Left(1).swap(), Right(1).swap()]).toEqual([Right(1), Left(1)]);
  expect([Left(1).mapLeft(inc), Right(1).mapLeft(unreachable)]).toEqual([Left(2), Right(1)]);
  const spy = vi.fn(inc);
  expect([Left(1).tapLeft(spy), Right(2).tapLeft(spy)]).toEqual([Left(1), Right(2)]);
  expect(spy.mock.calls).toEqual([[1]]);
});

it("joins one level through the left", () => {
  expect([Left(Left(Left(1))).joinLeft(), Left(Right(1)).joinLeft()]).toEqual([Left(Left(1)), Right(1)]);
  for (const flat of [Left(1), Left(Some(1)), Right(Left(1))]) expect(flat.joinLeft()).toBe(flat);
  expect(Left(Right(1)).flatten()).toEqual(Left(Right(1)));
});

describe("the left view", () => {
  it("works on a Left", () => {
    const { left } = Left(42);
    expect([left.map(inc), left.flatMap(Right)]).toEqual([Left(43), Right(42)]);
    expect([left.filter(isEven), Left(1).left.filter(isEven)]).toEqual([Left(42), Right(1)]);
    expect([left.exists(isEven), left.contains(42), left.contains(1)]).toEqual([true, true, false]);
    expect([left.get(), left.getOrElse(0), left.toArray()]).toEqual([42, 42, [42]]);
    const spy = vi.fn();
    expect([left.tap(spy), spy.mock.calls]).toEqual([Left(42), [[42]]]);
    expect(Option.from(left)).toEqual(Some(42));
    expect(() => left.flatMap(inc)).toThrow(/use map/);
  });

  it("passes a Right on", () => {
    const { left } = Right(42);
    for (const method of ["map", "flatMap", "filter", "tap"]) expect(left[method](unreachable)).toEqual(Right(42));
    expect([left.exists(unreachable), left.contains(42), left.getOrElse(0)]).toEqual([false, false, 0]);
    expect([left.toArray(), Option.from(left)]).toEqual([[], None]);
    expect(thrownBy(() => left.get()).cause).toBe(42);
  });
});

it("chooses the Left of a conversion", () => {
  expect(Either.from(None, (error) => error.name)).toEqual(Left("NoSuchElementError"));
  expect([Either.from(Left(1), inc), Either.from(Some(1), unreachable)]).toEqual([Left(2), Right(1)]);
  expect(Some(1).pipe(Either.from)).toEqual(Right(1));
});

it("calls one side of cond", () => {
  expect(Either.cond(true, () => 1, unreachable)).toEqual(Right(1));
  expect(Either.cond(false, unreachable, () => 1)).toEqual(Left(1));
});

it("gives try's toLeft what was thrown, unless that is fatal", () => {
  const fatal = new FatalError();
  expect(Either.try(() => 1, unreachable)).toEqual(Right(1));
  expect(Either.try(throwing(1), inc)).toEqual(Left(2));
  expect(thrownBy(() => Either.try(throwing(fatal), unreachable))).toBe(fatal);
  expect(() => Either.try(1, inc)).toThrow("Expected fn to be a function");
  expect(() => Either.try(() => 1)).toThrow("Expected toLeft to be a function");
});

it("gathers every Left in validate", () => {
  expect(Either.validate([Left(["a"]), Right(1), Left(undefined)])).toEqual(Left([["a"], undefined]));
  expect(Either.validate({ a: Left("a"), b: Left("b") })).toEqual(Left(["a", "b"]));
  expect(Either.validate({ a: Right(1), b: Right(2) })).toEqual(Right({ a: 1, b: 2 }));
  expect(Either.validate([])).toEqual(Right([]));
});

it("partitions in order", () => {
  expect(Either.partition([Left("a"), Right(1), Left("b"), Right(2)]).join(" ")).toBe("a,b 1,2");
  expect(() => Either.partition([Some(1)])).toThrow("Expected an Either");
});
