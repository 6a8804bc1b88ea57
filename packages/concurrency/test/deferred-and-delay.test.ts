import { inspect } from "node:util";
import { Delay } from "@upshot/concurrency/delay";
import { Deferred } from "@upshot/concurrency/promise";
import { Left } from "@upshot/either";
import { FatalError, For, Future } from "@upshot/future";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { describe, expect, it, vi } from "vitest";
import { advance, flush, throwing, useFakeWorld } from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");

describe("Deferred", () => {
  it("lets the first completion win, also one that still waits", async () => {
    const deferred = Deferred();
    expect([deferred.isCompleted, deferred.succeed(Promise.resolve(1)), deferred.isCompleted]).toEqual([
      false,
      true,
      true,
    ]);
    expect([deferred.succeed(2), deferred.fail(boom), deferred.complete(Some(3))]).toEqual([false, false, false]);
    expect(await deferred.future).toBe(1);
  });

  it("completes from any outcome", async () => {
    const complete = (outcome) => {
      const deferred = Deferred();
      deferred.complete(outcome);
      return deferred.future;
    };
    expect(await complete(Some(1))).toBe(1);
    await expect(complete(Failure(boom))).rejects.toBe(boom);
    await expect(complete(Left("no"))).rejects.toMatchObject({ name: "NoSuchElementError", cause: "no" });
    expect(() => complete(1)).toThrow(TypeError);
  });

  it("is shielded", async () => {
    const { future, succeed } = Deferred();
    future.map(String).cancel();
    await flush();
    expect(succeed(1)).toBe(true);
  });

  it("keeps a failure for a late await", async () => {
    const { future, fail } = Deferred();
    fail(boom);
    await advance(1_000);
    await expect(future).rejects.toBe(boom);
    expect(reported).toEqual([]);
  });

  it("fails when it is given its own future", async () => {
    const { future, succeed } = Deferred();
    succeed(future);
    await expect(future).rejects.toThrow(TypeError);
  });
});

describe("Delay", () => {
  it("runs once, at the first get, until it is reset", () => {
    const fn = vi.fn(() => fn.mock.calls.length);
    const delay = Delay(fn);
    expect([delay.isRealized, delay.peek(), inspect(delay), fn.mock.calls]).toEqual([
      false,
      None,
      "Delay(unrealized)",
      [],
    ]);
    expect([delay.get(), delay.attempt(), delay.peek(), `${delay}`]).toEqual([
      1,
      Success(1),
      Some(Success(1)),
      "Delay(Success(1))",
    ]);
    delay.reset();
    expect([delay.isRealized, delay.get(), delay.isRealized]).toEqual([false, 2, true]);
  });

  it("keeps an error, but not a FatalError", () => {
    const fn = vi.fn(throwing(boom));
    const delay = Delay(fn);
    expect(() => delay.get()).toThrow(boom);
    expect([delay.attempt(), fn.mock.calls.length]).toEqual([Failure(boom), 1]);
    const fatal = Delay(throwing(new FatalError()));
    expect(() => fatal.attempt()).toThrow(FatalError);
    expect(() => fatal.attempt()).toThrow(FatalError);
  });

  it("stays lazy through map, flatMap and For", () => {
    const source = Delay(() => 2);
    const derived = For(
      source.map((n) => n + 1),
      (n) => Delay(() => n * 2),
      (a, b) => [a, b],
    );
    expect(source.isRealized).toBe(false);
    expect([derived.get(), source.isRealized]).toEqual([[3, 6], true]);
    expect(() => source.flatMap(String).get()).toThrow(/use map/);
  });

  it("runs an async function once for all callers, and shields a Future", async () => {
    const fn = vi.fn(async () => 1);
    const delay = Delay(fn);
    expect([await Promise.all([delay.get(), delay.get()]), fn.mock.calls.length]).toEqual([[1, 1], 1]);
    const slow = Delay(() => Future.sleep(10));
    slow.get().timeout(1).ignore();
    await advance(10);
    expect(slow.get().state).toBe("succeeded");
  });

  it("says so when it needs itself", () => {
    const delay = Delay(() => delay.map(String).get());
    expect(() => delay.get()).toThrow(/needs its own value/);
  });
});
