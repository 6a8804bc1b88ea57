import { None, NoSuchElementError, Option, Some } from "@upshot/option";
import { expect, it, vi } from "vitest";
import { partial, thrownBy, unreachable } from "../../core/test/support.js";

const half = partial(
  (n) => n % 2 === 0,
  (n) => n / 2,
);

it("takes only null and undefined as missing", () => {
  expect([null, undefined].map(Option)).toEqual([None, None]);
  for (const value of [0, "", false, Number.NaN, None]) expect(Option(value)).toStrictEqual(Some(value));
});

it("throws NoSuchElementError without a cause from None.get", () => {
  const error = thrownBy(() => None.get());
  expect(error).toBeInstanceOf(NoSuchElementError);
  expect(error).not.toHaveProperty("cause");
});

it("writes None as its tag alone", () => {
  expect(JSON.stringify(None)).toBe('{"_tag":"None"}');
});

it("drops null, undefined and false in filterMap, and keeps other falsy values", () => {
  for (const value of [null, undefined, false]) expect(Some(value).filterMap((x) => x)).toBe(None);
  for (const value of [0, "", Number.NaN, true]) expect(Some(value).filterMap((x) => x)).toEqual(Some(value));
  expect(None.filterMap(unreachable)).toBe(None);
});

it("collects through a partial function, running its guard once", () => {
  expect([Some(4), Some(3), None].map((option) => option.collect(half))).toEqual([Some(2), None, None]);
  const guard = vi.fn(() => true);
  expect(Some(1).collect(partial(guard, () => undefined))).toStrictEqual(Some(undefined));
  expect(guard).toHaveBeenCalledOnce();
  expect(() => Some(1).collect((n) => n)).toThrow("Expected a partial function");
});

it("lifts a partial function", () => {
  expect([4, 3].map(Option.lift(half))).toEqual([Some(2), None]);
  expect(() => Option.lift((n) => n)).toThrow("Expected a partial function");
});

it("calls the function of when and unless only for a Some", () => {
  expect([Option.when(1, () => null), Option.when(0, unreachable)]).toEqual([Some(null), None]);
  expect([Option.unless(0, () => null), Option.unless(1, unreachable)]).toEqual([Some(null), None]);
});

it("takes the first item, reading no further", () => {
  function* items() {
    yield undefined;
    unreachable();
  }
  expect([items(), [], "ab"].map(Option.first)).toStrictEqual([Some(undefined), None, Some("a")]);
  expect(() => Option.first(Some(1))).toThrow("Expected an iterable");
});

it("lists the values of the Somes", () => {
  expect(Option.values(new Set([Some([1]), None, Some(null)]))).toEqual([[1], null]);
  expect(() => Option.values([1])).toThrow("Expected an Option");
});
