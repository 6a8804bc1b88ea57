import { CancelledError, Future, TimeoutError } from "@upshot/future";
import { Success } from "@upshot/try";
import { expect, it, vi } from "vitest";
import { advance, errorOf, flush, manual, useFakeWorld } from "./support.js";

useFakeWorld();

it("cancel fails a pending future at once, aborts its signal, and says whether it did", async () => {
  const { future, signal } = manual();
  expect([future.cancel("why"), future.state, future.isCancelled, signal.aborted]).toEqual([
    true,
    "failed",
    true,
    true,
  ]);
  expect([future.cancel(), Future.successful(1).cancel()]).toEqual([false, false]);
  expect(await errorOf(future)).toMatchObject({ name: "CancelledError", cause: "why" });
});

it("resumes a waiter, whose finally runs", async () => {
  const { future } = manual();
  const cleanUp = vi.fn();
  const waiter = (async () => {
    try {
      await future;
    } finally {
      cleanUp();
    }
  })();
  await flush();
  future.cancel();
  await expect(waiter).rejects.toThrow(CancelledError);
  expect(cleanUp).toHaveBeenCalledOnce();
});

it("cancels a source only when its last consumer lets go", async () => {
  const { future } = manual();
  const [a, b] = [future.map(String), future.map(String).map(String)];
  a.cancel();
  await flush();
  expect(future.state).toBe("pending");
  b.cancel();
  await flush();
  expect(future.isCancelled).toBe(true);
});

it("reaches the future that work or a callback returned", async () => {
  const [first, second] = [manual(), manual()];
  const outers = [Future(() => first.future), Future.successful().flatMap(() => second.future)];
  await flush();
  for (const outer of outers) outer.cancel();
  await flush();
  expect([first.signal.aborted, second.signal.aborted]).toEqual([true, true]);
});

it("reaches a future that a callback returned after cancelling its own", async () => {
  const inner = manual();
  const outer = Future.successful().flatMap(() => outer.cancel() && inner.future);
  await flush();
  expect(inner.signal.aborted).toBe(true);
});

it.each([
  ["a callback", (future) => future.onSuccess(() => {})],
  ["then", (future) => future.then(() => {})],
  ["await", async (future) => await future],
  ["a wait", (future) => future.settled()],
  ["shield", (future) => future.shield()],
])("%s keeps a source alive, also just after the last consumer let go", async (_, hold) => {
  const { future } = manual();
  future.map(String).cancel();
  hold(future);
  await flush();
  expect(future.state).toBe("pending");
});

it("waits for an await that comes between two releases", async () => {
  const [first, second] = [manual(), manual()];
  const derived = second.future.map(String);
  first.future.map(String).cancel();
  await Promise.resolve();
  derived.cancel();
  (async () => await second.future)();
  await flush();
  expect([first.future.isCancelled, second.future.isCancelled]).toEqual([true, false]);
});

it("still cancels a shielded future through its own cancel", () => {
  expect(manual().future.shield().cancel()).toBe(true);
});

it("does not travel into an async function", async () => {
  const inner = manual();
  const outer = Future(async () => await inner.future);
  await flush();
  outer.cancel();
  await flush();
  expect(inner.future.state).toBe("pending");
});

it("timeout fails a new future, and lets go of its source", async () => {
  const { future } = manual();
  const limited = future.timeout(10);
  await advance(10);
  const error = await errorOf(limited);
  expect(error).toBeInstanceOf(TimeoutError);
  expect(await errorOf(future)).toMatchObject({ name: "CancelledError", cause: error });
});

it("clears timers that are not needed any more", async () => {
  await Future(() => 1).timeout(10);
  Future.sleep(10).cancel();
  Future.sleep(10, { signal: AbortSignal.abort() });
  expect(vi.getTimerCount()).toBe(0);
});

it("giving up on a wait cancels nothing", async () => {
  const { future, succeed } = manual();
  const controller = new AbortController();
  const waits = Promise.allSettled([future.settled({ signal: controller.signal }), future.settled({ timeout: 5 })]);
  controller.abort("why");
  await advance(5);
  expect((await waits).map(({ reason }) => reason)).toEqual(["why", expect.any(TimeoutError)]);
  succeed(1);
  expect(await future.settled()).toEqual(Success(1));
});

it("cancels at the end of a using block", () => {
  const { future } = manual();
  {
    using _ = future;
  }
  expect(future.isCancelled).toBe(true);
});

it("holds across two copies of the package", async () => {
  vi.resetModules();
  const copy = await import("@upshot/future");
  expect(copy.Future).not.toBe(Future);
  const [dropped, shared] = [copy.Future.sleep(10), copy.Future.sleep(10).map(() => 1)];
  const sharer = shared.map(String);
  const outer = Future.all([dropped, shared]);
  outer.cancel();
  await advance(10);
  expect(await errorOf(dropped)).toBeInstanceOf(CancelledError);
  expect(await errorOf(outer)).toBeInstanceOf(copy.CancelledError);
  expect(await Future.from(sharer)).toBe("1");
  const viaDo = Future.do(function* () {
    return yield* copy.Future(() => 2);
  });
  expect(await viaDo).toBe(2);
});
