import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { inspect } from "node:util";
import { Left, Right } from "@upshot/either";
import { CancelledError, Future, NoSuchElementError, ThrownError, TimeoutError } from "@upshot/future";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { describe, expect, it, vi } from "vitest";
import { advance, collectGarbage, errorOf, flush, manual, never, throwing, useFakeWorld, watch } from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");
const DAYS_30 = 30 * 24 * 3600 * 1000;

describe("Future(work)", () => {
  it("starts in a microtask, without being awaited", async () => {
    const work = vi.fn();
    Future(work);
    expect(work).not.toHaveBeenCalled();
    await Promise.resolve();
    expect(work).toHaveBeenCalledOnce();
  });

  it.each([
    ["a value", () => 1],
    ["a promise", async () => 1],
    ["a future", () => Future(() => 1)],
    // biome-ignore lint/suspicious/noThenProperty: a thenable is what is tested
    ["a thenable", () => ({ then: (resolve) => resolve(Promise.resolve(1)) })],
  ])("takes %s, and never holds a thenable", async (_, work) => {
    const future = Future(work);
    await future;
    expect(future.value).toEqual(Some(Success(1)));
  });

  it("holds a Try or an Either as a plain value", async () => {
    expect(await Future(() => Failure(boom))).toEqual(Failure(boom));
    expect(await Future.successful(Left("no"))).toEqual(Left("no"));
  });

  it("throws the original from await, and wraps what is no Error in its Try", async () => {
    await expect(Future(throwing(boom))).rejects.toBe(boom);
    await expect(Future(throwing("text"))).rejects.toBe("text");
    expect(await errorOf(Future(throwing("text")))).toBeInstanceOf(ThrownError);
  });

  it("fails when it waits for itself", async () => {
    const future = Future(() => future);
    await expect(future).rejects.toThrow(TypeError);
  });

  it("is cancelled by its signal, with the reason as the cause", async () => {
    const controller = new AbortController();
    const work = vi.fn(never);
    const future = Future(work, { signal: controller.signal });
    await flush();
    controller.abort("enough");
    expect(future.isCancelled).toBe(true);
    expect(await errorOf(future)).toMatchObject({ name: "CancelledError", cause: "enough" });
    expect(work.mock.calls[0][0].signal.aborted).toBe(true);
  });

  it("never starts when it is aborted or cancelled first", async () => {
    const work = vi.fn();
    const aborted = Future(work, { signal: AbortSignal.abort() });
    Future(work).cancel();
    await expect(aborted).rejects.toThrow(CancelledError);
    expect(work).not.toHaveBeenCalled();
  });

  it("gives work that asks late a signal that is already aborted", async () => {
    const work = vi.fn(never);
    const future = Future(work, { timeout: 10 });
    await advance(10);
    const [context] = work.mock.calls[0];
    expect(context.signal.reason).toBeInstanceOf(TimeoutError);
    await expect(future).rejects.toBe(context.signal.reason);
  });

  it("leaves no timer or listener, and shares one listener among ten thousand", async () => {
    const { signal } = new AbortController();
    const futures = Array.from({ length: 10_000 }, () => Future(() => 1, { signal, timeout: 50 }));
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    await Future.all(futures);
    expect(getEventListeners(signal, "abort")).toHaveLength(0);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("refuses misuse at once", () => {
    expect(() => Future(Promise.resolve())).toThrow(/work to be a function/);
    expect(() => Future(never, { signal: {} })).toThrow(/AbortSignal/);
    expect(() => Future(never, new AbortController().signal)).toThrow(/an object of options/);
    expect(() => Future(never, { timeout: "1" })).toThrow(TypeError);
    expect(() => Future(never, { executor: {} })).toThrow(/executor.run/);
    expect(() => Future.from(1)).toThrow(/a promise or an outcome, but got 1/);
  });
});

describe("Future.from", () => {
  it("converts promises and outcomes", async () => {
    expect(await Future.all([Promise.resolve(1), Some(2), Right(3)].map(Future.from))).toEqual([1, 2, 3]);
    await expect(Future.from(Promise.reject(boom))).rejects.toBe(boom);
    await expect(Future.from(Failure(boom))).rejects.toBe(boom);
    await expect(Future.from(None)).rejects.toThrow(NoSuchElementError);
    await expect(Future.from(Left("no"))).rejects.toMatchObject({ cause: "no" });
  });
});

describe("Future.create", () => {
  it("runs at once, and the first completion wins", async () => {
    const { future, succeed, fail } = manual();
    expect([succeed(Future.sleep(5).map(() => 1)), succeed(2), fail(boom)]).toEqual([true, false, false]);
    await advance(5);
    expect(await future).toBe(1);
  });

  it("fails with what the set-up throws or rejects with", async () => {
    await expect(Future.create(throwing(boom))).rejects.toBe(boom);
    await expect(Future.create(() => Promise.reject(boom))).rejects.toBe(boom);
  });

  it("reports a throw that comes after the completion", async () => {
    expect(await Future.create(({ succeed }) => succeed(1) && throwing(boom)())).toBe(1);
    await flush();
    expect(reported).toEqual([boom]);
  });
});

describe("state", () => {
  it("moves from pending to succeeded or failed", () => {
    const view = (future) => [future.state, future.isCompleted, future.isCancelled, future.value, inspect(future)];
    expect(view(manual().future)).toEqual(["pending", false, false, None, "Future(pending)"]);
    expect(view(Future.successful(1))).toEqual(["succeeded", true, false, Some(Success(1)), "Future(succeeded: 1)"]);
    expect(view(Future.failed(boom))).toEqual([
      "failed",
      true,
      false,
      Some(Failure(boom)),
      "Future(failed: Error: boom)",
    ]);
  });
});

describe.each([
  ["sleep", (ms) => Future.sleep(ms)],
  ["timeout()", (ms) => manual().future.timeout(ms)],
  ["the timeout option", (timeout) => Future(never, { timeout })],
  ["the timeout of a wait", (timeout) => manual().future.settled({ timeout })],
])("time in %s", (_, after) => {
  it("honours thirty days", async () => {
    const seen = watch(after(DAYS_30));
    await advance(DAYS_30 - 1);
    expect(seen.state).toBe("pending");
    await advance(1);
    expect(seen.state).not.toBe("pending");
  });

  it("never fires at Infinity", async () => {
    const seen = watch(after(Infinity));
    await advance(10 * DAYS_30);
    expect([seen.state, vi.getTimerCount()]).toEqual(["pending", 0]);
  });

  it.each([NaN, -1])("refuses %d", (ms) => {
    expect(() => after(ms)).toThrow(RangeError);
  });

  it("still fires after a collection", async () => {
    const seen = watch(after(10));
    await collectGarbage();
    await advance(10);
    expect(seen.state).not.toBe("pending");
  });
});

it("runs work and callbacks in the context that handed them over", async () => {
  const storage = new AsyncLocalStorage();
  const seen = {};
  const note = (key) => () => {
    seen[key] = storage.getStore();
  };
  const source = storage.run("source", manual);
  const handOver = {
    work: (callback) => Future(callback),
    map: (callback) => source.future.map(callback),
    onSuccess: (callback) => source.future.onSuccess(callback),
    tapSettled: (callback) => source.future.tapSettled(callback),
    finally: (callback) => source.future.finally(callback),
    recover: (callback) => source.future.map(throwing(boom)).recover(callback),
    retry: (callback) => Future.retry(({ attempt }) => (attempt > 1 ? callback() : source.future.map(throwing(boom)))),
    do: (callback) =>
      Future.do(function* () {
        callback(yield* source.future);
      }),
  };
  for (const [key, hand] of Object.entries(handOver)) storage.run(key, hand, note(key));
  await flush();
  storage.run("completer", source.succeed, 1);
  await flush();
  expect(seen).toEqual(Object.fromEntries(Object.keys(handOver).map((key) => [key, key])));
});
