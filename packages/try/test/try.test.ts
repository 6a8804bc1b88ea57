// biome-ignore-all lint/correctness/useYield: a block need not bind anything
import { runInNewContext } from "node:vm";
import { Left } from "@upshot/either";
import { Failure, FatalError, NoSuchElementError, Success, ThrownError, Try } from "@upshot/try";
import { describe, expect, it, vi } from "vitest";
import { partial, throwing, thrownBy, unreachable } from "../../core/test/support.js";

const error = new RangeError("too far");
const failure = Failure(error);
const always = (apply) => partial(() => true, apply);
const never = partial(() => false, unreachable);

it("keeps a value, or the very error", () => {
  expect(Try(() => 1)).toEqual(Success(1));
  for (const thrown of [error, runInNewContext("new TypeError('far')"), new DOMException("stop", "AbortError")]) {
    expect(Try(throwing(thrown)).error).toBe(thrown);
    expect(thrownBy(() => Failure(thrown).get())).toBe(thrown);
  }
});

it.each(["text", undefined, null, { message: "x" }])("wraps a thrown %j, and unwraps it again", async (thrown) => {
  const result = Try(throwing(thrown));
  expect(result.error).toBeInstanceOf(ThrownError);
  expect(result.error.cause).toBe(thrown);
  expect(thrownBy(() => result.get())).toBe(thrown);
  await expect(result.toPromise()).rejects.toBe(thrown);
});

it("makes a reason that is no Error the cause of one", () => {
  expect(Try.from(Left("no")).error).toMatchObject({ name: "NoSuchElementError", cause: "no" });
});

it("fails with NoSuchElementError for a value that is turned away", () => {
  for (const result of [Success(1).filter(() => false), Success(1).reject(() => true), Success(1).collect(never)]) {
    expect(result.error).toEqual(new NoSuchElementError("1 was filtered out"));
  }
  expect(Success(1).collect(always((n) => n + 1))).toEqual(Success(2));
  expect(failure.collect(always(unreachable))).toBe(failure);
  expect(() => Success(1).collect((n) => n)).toThrow("Expected a partial function");
});

it("maps and taps a failure", () => {
  expect(failure.mapFailure((cause) => new TypeError("outer", { cause })).error.cause).toBe(error);
  expect(failure.mapFailure(() => "text").error).toBeInstanceOf(ThrownError);
  const spy = vi.fn();
  expect([failure.tapFailure(spy), spy.mock.calls]).toEqual([failure, [[error]]]);
  expect(thrownBy(() => failure.tapFailure(throwing("escapes")))).toBe("escapes");
});

it.each(["mapFailure", "tapFailure", "recover", "recoverWith"])("skips %s on a Success", (method) => {
  expect(Success(1)[method](unreachable)).toEqual(Success(1));
});

describe.each([
  ["recover", ({ message }) => message],
  ["recoverWith", ({ message }) => Success(message)],
])("%s", (method, handler) => {
  it("takes a function, a partial function, or a class and its handler", () => {
    for (const args of [[handler], [always(handler)], [RangeError, handler], [Error, handler]]) {
      expect(failure[method](...args)).toEqual(Success("too far"));
    }
  });

  it("leaves an error that is not matched, or is fatal, as it is", () => {
    expect(failure[method](never)).toBe(failure);
    expect(failure[method](TypeError, handler)).toBe(failure);
    expect(Failure(new FatalError())[method](handler).error).toBeInstanceOf(FatalError);
  });

  it("refuses a handler that is no function", () => {
    expect(() => failure[method](1)).toThrow("Expected the handler to be a function");
    expect(() => failure[method](RangeError, 1)).toThrow("Expected the handler to be a function");
  });
});

it("lets the TypeError escape when recoverWith is given no Try", () => {
  expect(() => failure.recoverWith(() => 1)).toThrow("Expected a Try");
});

describe.each([
  ["Try", (fn) => Try(fn)],
  ["async", (fn) => Try.async(fn)],
  ["a rejecting async", (fn) => Try.async(async () => fn())],
  ["only", (fn) => Try.only([Error], fn)],
  ["wrap", (fn) => Try.wrap(fn)()],
  ["wrapAsync", (fn) => Try.wrapAsync(async () => fn())()],
  ["map", (fn) => Success(1).map(fn)],
  ["flatMap", (fn) => Success(1).flatMap(fn)],
  ["flatMapAsync", (fn) => Success(1).flatMapAsync(fn)],
  ["filter", (fn) => Success(1).filter(fn)],
  ["zip", (fn) => Success(1).zip(Success(2), fn)],
  ["collect", (fn) => Success(1).collect(always(fn))],
  ["a guard in recover", (fn) => failure.recover(partial(fn, unreachable))],
  ["recover", (fn) => failure.recover(fn)],
  ["recoverWith", (fn) => failure.recoverWith(RangeError, fn)],
  ["mapFailure", (fn) => failure.mapFailure(fn)],
  ["orElse", (fn) => failure.orElse(fn)],
  ["traverse", (fn) => Try.traverse([1], fn)],
  [
    "do",
    (fn) =>
      Try.do(function* () {
        fn();
      }),
  ],
  [
    "doAsync",
    (fn) =>
      Try.doAsync(async function* () {
        fn();
      }),
  ],
])("a throw in %s", (_member, act) => {
  it("becomes a Failure", async () => {
    const bug = new Error("bug");
    expect((await act(throwing(bug))).error).toBe(bug);
  });

  it("escapes if it is fatal", async () => {
    const fatal = new (class Corrupt extends FatalError {})();
    await expect(async () => act(throwing(fatal))).rejects.toBe(fatal);
  });
});

it("starts Try.async at once, and holds what it returns or resolves to", async () => {
  const work = vi.fn(() => 1);
  const pending = Try.async(work);
  expect(work).toHaveBeenCalledOnce();
  expect([await pending, await Try.async(async () => 2)]).toEqual([Success(1), Success(2)]);
});

it("rethrows what is outside the classes of Try.only", () => {
  expect(Try.only([], () => 1)).toEqual(Success(1));
  expect(Try.only([TypeError, RangeError], throwing(error))).toEqual(failure);
  for (const thrown of [error, "text"]) expect(thrownBy(() => Try.only([TypeError], throwing(thrown)))).toBe(thrown);
  expect(() => Try.only(TypeError, unreachable)).toThrow("Expected an array of error classes");
});

it("keeps the parameters and this of a wrapped function", async () => {
  function add(a, b) {
    return this.base + a + b;
  }
  const adder = { base: 1, now: Try.wrap(add), later: Try.wrapAsync(add) };
  expect([adder.now(2, 3), await adder.later(2, 3)]).toEqual([Success(6), Success(6)]);
});

it.each([Try, Try.async, Try.wrap, Try.wrapAsync])("refuses at once what is no function (%#)", (make) => {
  expect(() => make(Promise.resolve(1))).toThrow(/to be a function/);
});

it("gathers every error of validate in one AggregateError", () => {
  const second = new TypeError("bad");
  const gathered = Try.validate({ a: failure, b: Success(1), c: Failure(second) }).error;
  expect(gathered).toBeInstanceOf(AggregateError);
  expect(gathered.errors).toEqual([error, second]);
  expect(Try.validate({ a: Success(1) })).toEqual(Success({ a: 1 }));
});
