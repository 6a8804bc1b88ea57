import { Future } from "@upshot/future";
import { collect, MatchError, matcher, P, partial } from "@upshot/match";
import { None, Option, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { expect, test, vi } from "vitest";

const sign = matcher()
  .case(0, () => "zero")
  .case(P.range(1, Infinity), () => "plus");
const half = partial(
  P.integer,
  (n) => n % 2 === 0,
  (n) => n / 2,
);
const foreign = { "upshot/partial": (n) => (n < 0 ? { state: "held", value: "minus" } : { state: "empty" }) };

test("a matcher is a function that throws MatchError outside its domain", () => {
  expect([0, 5].map(sign)).toEqual(["zero", "plus"]);
  expect(() => sign(-1)).toThrow(MatchError);
  expect(() => matcher()(1)).toThrow(MatchError);
  expect([sign.applyOrElse(0, String), sign.applyOrElse(-1, String)]).toEqual(["zero", "-1"]);
});

test("each case gives a new matcher and leaves the old one as it was", () => {
  const [minus, other] = [sign.case(-1, () => "minus"), sign.case(-1, () => "other")];
  expect([minus(-1), other(-1), sign.isDefinedAt(-1)]).toEqual(["minus", "other", false]);
});

test("else and exhaustive make it total", () => {
  expect(
    collect(
      [0, -1],
      sign.else((n) => n),
    ),
  ).toEqual(["zero", -1]);
  expect(sign.exhaustive()(1)).toBe("plus");
  expect(() => sign.exhaustive()(-1)).toThrow(MatchError);
});

test("a matcher may call itself", () => {
  const fib = matcher()
    .case(P.or(0, 1), (n) => n)
    .case(Number, (n) => fib(n - 1) + fib(n - 2));
  expect(fib(10)).toBe(55);
});

test("isDefinedAt runs no handler", () => {
  const handler = vi.fn();
  const joined = partial(1, handler).andThen(handler).orElse(partial(2, handler));
  expect([1, 2, 3].map(joined.isDefinedAt)).toEqual([true, true, false]);
  expect(handler).not.toHaveBeenCalled();
});

test("orElse tries the other where this one is not defined, also a foreign one", () => {
  const joined = sign.orElse(foreign).case(P.any, () => "fraction");
  expect([0, -1, 0.5].map(joined)).toEqual(["zero", "minus", "fraction"]);
  expect([-1, 0.5].map(sign.orElse(foreign).isDefinedAt)).toEqual([true, false]);
});

test("andThen keeps the domain with a function, and narrows it with a partial function", () => {
  expect(collect([1, 2, 4], half.andThen(String))).toEqual(["1", "2"]);
  expect(collect([1, 2, 4], half.andThen(half))).toEqual([1]);
  expect([1, 2, 4].map(half.andThen(half).isDefinedAt)).toEqual([false, false, true]);
  expect(() => half.andThen(half)(2)).toThrow("No case matches 2");
  expect(
    sign
      .else(() => 1)
      .andThen(partial(1, () => "one"))
      .isDefinedAt(0),
  ).toBe(false);
});

test.each([
  ["a call", (fn) => fn(1)],
  ["applyOrElse", (fn) => fn.applyOrElse(1, String)],
  ["isDefinedAt", (fn) => fn.isDefinedAt(1)],
  ["collect", (fn) => collect([1], fn)],
  ["Option.collect", (fn) => Some(1).collect(fn)],
])("each guard runs once in %s", (_name, use) => {
  const guards = [vi.fn(() => false), vi.fn(() => true), vi.fn(() => true)];
  const [first, second, third] = guards.map((guard) => partial(1, guard, (n) => n));
  use(first.orElse(second).andThen(third));
  expect(guards.map((guard) => guard.mock.calls.length)).toEqual([1, 1, 1]);
});

test("a MatchError from a handler never means the next case", () => {
  const broken = partial(1, () => sign(-7));
  const fallback = partial(P.any, () => "next");
  expect(() => broken.orElse(fallback)(1)).toThrow("No case matches -7");
  expect(() => broken.applyOrElse(1, fallback)).toThrow("No case matches -7");
  expect(() => collect([1], broken)).toThrow("No case matches -7");
});

test("twenty thousand cases or joins do not overflow the stack", () => {
  let [cases, joins] = [matcher(), matcher()];
  for (let n = 0; n < 20_000; n++) [cases, joins] = [cases.case({ n }, () => n), joins.orElse(partial(n, () => n))];
  expect([cases({ n: 19_999 }), joins(19_999)]).toEqual([19_999, 19_999]);
});

test("Option and Try take partial functions", () => {
  expect([Some(4).collect(half), Some(3).collect(half)]).toEqual([Some(2), None]);
  expect([4, 3].map(Option.lift(half))).toEqual([Some(2), None]);
  const recovery = matcher().case(SyntaxError, (error) => error.message);
  const other = new TypeError();
  expect(Failure(new SyntaxError("bad")).recover(recovery)).toEqual(Success("bad"));
  expect(Failure(other).recover(recovery).error).toBe(other);
});

test("the Future callbacks take partial functions", async () => {
  const seen = [];
  const note = (name) => () => seen.push(name);
  const failed = Future.failed(new SyntaxError("bad"))
    .onFailure(partial(TypeError, note("type")))
    .onFailure(partial(SyntaxError, note("syntax")))
    .onComplete(partial(P.failure(), note("failure")));
  const length = failed
    .recover(partial(SyntaxError, () => 4))
    .onSuccess(partial(3, note("three")))
    .onSuccess(partial(4, note("four")));
  expect(await length.collect(half)).toBe(2);
  expect(seen).toEqual(["syntax", "failure", "four"]);
});

test("wrong arguments are refused at once", () => {
  expect(() => sign.orElse(() => 1)).toThrow("a partial function");
  expect(() => sign.andThen(1)).toThrow(TypeError);
  expect(() => sign.applyOrElse(0, "minus")).toThrow("the fallback");
  expect(() => sign.else("minus")).toThrow("the handler");
  expect(() => partial(1)).toThrow("the handler");
  expect(() => collect([], () => 1)).toThrow("a partial function");
  expect(() => collect(Some(1), half)).toThrow("an iterable");
});
