import { Either, FatalError, For, Left, Right } from "@upshot/either";
import { AsyncEither } from "@upshot/either/async";
import { describe, expect, it } from "vitest";
import { throwing, unreachable } from "../../core/test/support.js";

const right = AsyncEither.from(Right(1));
const left = AsyncEither.from(Promise.resolve(Left("no")));
const bug = new Error("bug");

it("is a thenable of Either", async () => {
  expect(await Promise.all([right, left, AsyncEither.from(right)])).toEqual([Right(1), Left("no"), Right(1)]);
});

it("refuses what is no Either", async () => {
  expect(() => AsyncEither.from(1)).toThrow("Expected an Either");
  await expect(AsyncEither.from(Promise.resolve(1))).rejects.toThrow("Expected an Either");
  await expect(right.flatMap(async () => 1)).rejects.toThrow(/use map/);
});

describe.each([
  ["synchronous", (fn) => fn],
  ["async", (fn) => async (value) => fn(await value)],
])("with %s callbacks", (_sort, callback) => {
  const wrap = callback((value) => [value]);

  it("works on its own side", async () => {
    expect(await right.map(wrap)).toEqual(Right([1]));
    expect(await left.mapLeft(wrap)).toEqual(Left(["no"]));
    expect(await right.flatMap(callback(Left))).toEqual(Left(1));
    expect(await right.flatMap(callback(() => left))).toEqual(Left("no"));
    expect(await left.orElse(callback(Right))).toEqual(Right("no"));
  });

  it("waits for a tap", async () => {
    const log = [];
    const record = callback((value) => log.push(value));
    expect([await right.tap(record), await left.tapLeft(record), log]).toEqual([Right(1), Left("no"), [1, "no"]]);
  });

  it("folds and matches", async () => {
    expect([await right.fold(unreachable, wrap), await left.fold(wrap, unreachable)]).toEqual([[1], ["no"]]);
    expect(await left.match({ Left: wrap, Right: unreachable })).toEqual(["no"]);
  });

  it("rejects when a callback throws, and no later step takes that for a Left", async () => {
    const fail = callback(throwing(bug));
    for (const method of ["map", "flatMap", "tap"]) await expect(right[method](fail).orElse(right)).rejects.toBe(bug);
    for (const method of ["mapLeft", "orElse", "tapLeft"]) await expect(left[method](fail)).rejects.toBe(bug);
    await expect(right.fold(unreachable, fail)).rejects.toBe(bug);
    await expect(AsyncEither.try(throwing(1), fail)).rejects.toBe(bug);
  });

  it("catches in try, but for a FatalError", async () => {
    const fatal = new FatalError();
    expect(await AsyncEither.try(wrap, unreachable)).toEqual(Right([undefined]));
    expect(await AsyncEither.try(callback(throwing(bug)), wrap)).toEqual(Left([bug]));
    await expect(AsyncEither.try(callback(throwing(fatal)), wrap)).rejects.toBe(fatal);
    expect(() => AsyncEither.try(Promise.resolve(1), wrap)).toThrow("Expected fn to be a function");
  });
});

it("skips the callbacks of the other side", async () => {
  expect(await left.map(unreachable).flatMap(unreachable).tap(unreachable)).toEqual(Left("no"));
  expect(await right.mapLeft(unreachable).orElse(unreachable).tapLeft(unreachable)).toEqual(Right(1));
});

it("falls back", async () => {
  expect([await right.getOrElse(0), await left.getOrElse(0)]).toEqual([1, 0]);
  expect([await left.orElse(Right(2)), await left.orElse(right)]).toEqual([Right(2), Right(1)]);
});

it("keeps the shape in all, and gives the first Left by position", async () => {
  expect(await AsyncEither.all([right, Right(2), Promise.resolve(Right(3))])).toEqual(Right([1, 2, 3]));
  expect(await AsyncEither.all({ a: right })).toEqual(Right({ a: 1 }));
  expect(await AsyncEither.all([])).toEqual(Right([]));
  expect(await AsyncEither.all([left.mapLeft((reason) => reason), Left("sooner")])).toEqual(Left("no"));
  await expect(AsyncEither.all([left, right.map(throwing(bug))])).rejects.toBe(bug);
});

it("gathers several rejections in all", async () => {
  const other = new Error("other");
  const all = AsyncEither.all([bug, other, bug].map((error) => right.map(throwing(error))));
  await expect(all).rejects.toMatchObject({ name: "AggregateError", errors: [bug, other] });
});

it("binds directly in doAsync", async () => {
  async function* add(other) {
    return (yield* right) + (yield* other);
  }
  expect([await Either.doAsync(add, right), await Either.doAsync(add, left)]).toEqual([Right(2), Left("no")]);
  await expect(Either.doAsync(add, right.map(throwing(bug)))).rejects.toBe(bug);
});

it("takes Eithers and promises of them as later steps of For", async () => {
  const steps = [right, Right(2), Promise.resolve(Right(3)), async () => Right(4), right, Right(6)];
  expect(await For(...steps, async (...values) => values.join(""))).toEqual(Right("123416"));
  expect(await For(right, Left("no"), unreachable, unreachable)).toEqual(Left("no"));
});
