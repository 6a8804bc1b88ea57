import { CancelledError, FatalError, For, Future, NoSuchElementError } from "@upshot/future";
import { Failure, Success } from "@upshot/try";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { advance, flush, manual, pause, throwing, useFakeWorld } from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");
const other = new RangeError("other");
const one = () => Future.successful(1);
const broken = () => Future.failed(boom);
const partial = (test, fn) => ({
  "upshot/partial": (input) => (test(input) ? { state: "held", value: fn(input) } : { state: "empty" }),
});
const always = (fn) => partial(() => true, fn);

describe("on the value", () => {
  it("maps, and waits for a thenable", async () => {
    expect(await one().map((n) => n + 1)).toBe(2);
    expect(
      await one()
        .map(async (n) => n + 1)
        .map((n) => n * 2),
    ).toBe(4);
    expect(await one().transform((n) => n + 1, throwing(other))).toBe(2);
  });

  it("names map when flatMap is given a plain value", async () => {
    await expect(one().flatMap((n) => n + 1)).rejects.toThrow(/use map/);
    await expect(broken().recoverWith(() => 1)).rejects.toThrow(TypeError);
  });

  it("filters and collects", async () => {
    expect(await one().filter((n) => n === 1)).toBe(1);
    await expect(one().filter((n) => n === 2)).rejects.toThrow(NoSuchElementError);
    await expect(one().filter(async () => false)).rejects.toThrow(NoSuchElementError);
    expect(await one().collect(always(String))).toBe("1");
    await expect(one().collect(partial(() => false, String))).rejects.toThrow(NoSuchElementError);
  });

  it("waits for a tap, and passes the value on", async () => {
    const tapped = one().tap(() => pause(10));
    await advance(9);
    expect(tapped.state).toBe("pending");
    await advance(1);
    expect(await tapped).toBe(1);
  });

  it("zips, and fails as soon as either fails", async () => {
    expect(await one().zip(Promise.resolve("a"))).toEqual([1, "a"]);
    expect(await one().zip(one(), (a, b) => a + b)).toBe(2);
    const slow = manual();
    await expect(slow.future.zip(broken())).rejects.toBe(boom);
    await flush();
    expect(slow.signal.aborted).toBe(true);
  });

  it("works in For, where a later step may be a promise", async () => {
    expect(await For(one(), Promise.resolve(2), (a, b) => a + b)).toBe(3);
    expect(
      await For(
        one(),
        (a) => Future(() => a + 1),
        (a, b) => [a, b],
      ),
    ).toEqual([1, 2]);
  });

  it("is lawful", async () => {
    const arrow = fc.func(fc.option(fc.integer())).map((fn) => (n) => {
      const value = fn(n);
      return value === null ? Future.failed(new Error(`${n}`)) : Future(() => value);
    });
    const same = async (a, b) => expect(await a.settled()).toEqual(await b.settled());
    await fc.assert(
      fc.asyncProperty(fc.integer(), arrow, arrow, arrow, async (n, make, f, g) => {
        await same(Future.successful(n).flatMap(f), f(n));
        await same(make(n).flatMap(Future.successful), make(n));
        await same(
          make(n).flatMap(f).flatMap(g),
          make(n).flatMap((x) => f(x).flatMap(g)),
        );
        await same(
          make(n).map(String).map(Array.of),
          make(n).map((x) => [String(x)]),
        );
      }),
    );
  });
});

describe("on the error", () => {
  it("recovers through a function, a partial function or a class", async () => {
    expect(await broken().recover((error) => error.message)).toBe("boom");
    expect(await broken().recover(always(() => 2))).toBe(2);
    expect(await Future.failed(other).recover(RangeError, () => 3)).toBe(3);
    expect(await broken().recoverWith(one)).toBe(1);
    expect(await broken().recoverWith(always(one))).toBe(1);
    expect(await broken().recoverWith(Error, one)).toBe(1);
  });

  it("leaves an error that is not matched as it is, asking the guard once", async () => {
    const guard = vi.fn(() => false);
    await expect(broken().recover(partial(guard, one)).recoverWith(RangeError, one)).rejects.toBe(boom);
    expect(guard).toHaveBeenCalledOnce();
  });

  it("maps one error to another", async () => {
    await expect(broken().mapFailure(() => other)).rejects.toBe(other);
    await expect(broken().transform(String, () => other)).rejects.toBe(other);
  });

  it("falls back, keeps the first error, and lets go of a fallback that is not needed", async () => {
    expect(await broken().fallbackTo(one())).toBe(1);
    await expect(broken().fallbackTo(Future.failed(other))).rejects.toBe(boom);
    const spare = manual();
    expect(await one().fallbackTo(spare.future)).toBe(1);
    await flush();
    expect(spare.future.isCancelled).toBe(true);
  });

  describe.each([new CancelledError(), new (class extends FatalError {})()])("$name", (error) => {
    it.each([
      ["recover", (future, handler) => future.recover(handler)],
      ["recoverWith", (future, handler) => future.recoverWith(Error, handler)],
      ["mapFailure", (future, handler) => future.mapFailure(handler)],
      ["transform", (future, handler) => future.transform(String, handler)],
      ["fallbackTo", (future) => future.fallbackTo(one())],
      ["retry", (future, handler) => Future.retry(() => future, { onRetry: handler })],
    ])("passes untouched through %s", async (_, derive) => {
      const handler = vi.fn(one);
      await expect(derive(Future.failed(error), handler)).rejects.toBe(error);
      expect(handler).not.toHaveBeenCalled();
    });
  });
});

it.each([
  ["map", (fn) => one().map(fn)],
  ["flatMap", (fn) => one().flatMap(fn)],
  ["filter", (fn) => one().filter(fn)],
  ["collect", (fn) => one().collect(always(fn))],
  ["tap", (fn) => one().tap(fn)],
  ["zip", (fn) => one().zip(one(), fn)],
  ["transform's onValue", (fn) => one().transform(fn, () => boom)],
  ["transform's onError", (fn) => broken().transform(String, fn)],
  ["mapFailure", (fn) => broken().mapFailure(fn)],
  ["recover", (fn) => broken().recover(fn)],
  ["recoverWith", (fn) => broken().recoverWith(fn)],
  ["a guard", (fn) => broken().recover(partial(fn, String))],
])("a throw in %s fails the derived future with that object", async (_, derive) => {
  await expect(derive(throwing(other))).rejects.toBe(other);
  expect(reported).toEqual([]);
});

it.each([
  "map",
  "flatMap",
  "filter",
  "collect",
  "tap",
  "tapSettled",
  "zip",
  "mapFailure",
  "recover",
  "fallbackTo",
  "onSuccess",
])("%s refuses a wrong argument at once", (method) => {
  expect(() => one()[method](5)).toThrow(TypeError);
});

describe("callbacks", () => {
  it("are called once, in order, never synchronously, and return the future", async () => {
    const calls = [];
    const future = one();
    const returned = future
      .onSuccess((value) => calls.push(value))
      .onFailure(() => calls.push("failure"))
      .onComplete((result) => calls.push(result))
      .onSuccess(
        partial(
          () => false,
          () => calls.push("undefined"),
        ),
      )
      .onSuccess(always(() => calls.push("partial")));
    broken()
      .onFailure((error) => calls.push(error))
      .onComplete((result) => calls.push(result));
    expect([returned, calls]).toEqual([future, []]);
    await flush();
    expect(calls).toEqual([1, Success(1), "partial", boom, Failure(boom)]);
  });

  it("that throw or reject are reported, and disturb nothing", async () => {
    const after = vi.fn();
    expect(
      await one()
        .onSuccess(throwing(boom))
        .onSuccess(() => Promise.reject(other))
        .onSuccess(after),
    ).toBe(1);
    await flush();
    expect(reported).toEqual([boom, other]);
    expect(after).toHaveBeenCalledOnce();
  });

  it("then, catch and finally give native promises", async () => {
    const promises = [one().then((n) => n + 1), broken().catch(() => 3), one().finally(() => 4)];
    expect(promises.every((promise) => promise instanceof Promise)).toBe(true);
    expect(await Promise.all(promises)).toEqual([2, 3, 1]);
  });
});

describe("tapSettled", () => {
  it("waits for the effect, and passes the original result on", async () => {
    const effect = vi.fn(() => pause(10));
    const tapped = broken().tapSettled(effect);
    await advance(9);
    expect(tapped.state).toBe("pending");
    await advance(1);
    await expect(tapped).rejects.toBe(boom);
    expect(effect).toHaveBeenCalledExactlyOnceWith(Failure(boom));
  });

  it("reports a throw", async () => {
    expect(await one().tapSettled(throwing(other))).toBe(1);
    expect(reported).toEqual([other]);
  });

  it("runs the effect on a cancel too", async () => {
    const source = manual();
    const effect = vi.fn();
    source.future.tapSettled(effect).cancel();
    await flush();
    expect(source.signal.aborted).toBe(true);
    expect(effect.mock.calls[0][0].error).toBeInstanceOf(CancelledError);
  });
});
