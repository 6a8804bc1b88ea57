import { Left } from "@upshot/either";
import { $, CancelledError, Future, NoSuchElementError } from "@upshot/future";
import { None, Some } from "@upshot/option";
import { Failure } from "@upshot/try";
import { expect, it } from "vitest";
import { advance, flush, manual, never, throwing, useFakeWorld } from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");

it("binds futures, outcomes and promises", async () => {
  const sum = Future.do(function* () {
    return (yield* Future(() => 1)) + (yield* Some(2)) + (yield* $(Promise.resolve(3))) + (yield* $(Future(() => 4)));
  });
  expect(await sum).toBe(10);
});

it.each([
  [() => Future.failed(boom), boom],
  [() => Future.failed("text"), "text"],
  [() => $(Promise.reject(boom)), boom],
  [() => Failure(boom), boom],
  [() => None, expect.any(NoSuchElementError)],
  [() => Left("no"), expect.objectContaining({ cause: "no" })],
])("throws a failure at its bind (%#)", async (failure, expected) => {
  const caught = Future.do(function* () {
    try {
      yield* failure();
    } catch (thrown) {
      return [thrown];
    }
  });
  expect(await caught).toEqual([expected]);
});

it("closes on a cancel: catch never sees it, and binds in finally run to their end", async () => {
  const awaited = manual();
  const steps = [];
  const block = Future.do(function* ({ signal }) {
    try {
      yield* awaited.future;
      steps.push("after");
    } catch {
      steps.push("catch");
    } finally {
      steps.push(signal.aborted);
      yield* Future.sleep(10);
      steps.push("cleaned");
    }
  });
  await flush();
  block.cancel();
  expect(block.isCancelled).toBe(true);
  await advance(10);
  expect(steps).toEqual([true, "cleaned"]);
  expect(awaited.signal.aborted).toBe(true);
});

it("does not resume when a cancel follows the value at once", async () => {
  const awaited = manual();
  const steps = [];
  const block = Future.do(function* () {
    steps.push(yield* awaited.future);
  });
  await flush();
  awaited.succeed(1);
  block.cancel();
  await flush();
  expect(steps).toEqual([]);
});

it("closes a block that cancels itself", async () => {
  const steps = [];
  const block = Future.do(function* () {
    try {
      block.cancel();
      steps.push(yield* Future.successful("after"));
    } finally {
      steps.push(yield* Future.successful("finally"));
    }
  });
  await flush();
  expect(steps).toEqual(["finally"]);
});

it("throws the cancellation of a bound future at its bind", async () => {
  const { future } = manual();
  const block = Future.do(function* () {
    yield* future;
  });
  future.cancel();
  await expect(block).rejects.toThrow(CancelledError);
});

it("reports what a finally throws after a cancel", async () => {
  const block = Future.do(function* () {
    try {
      yield* manual().future;
    } finally {
      throwing(boom)();
    }
  });
  await flush();
  block.cancel();
  await flush();
  expect(reported).toEqual([boom]);
});

it.each([[1], [never()], [Future.successful(1)]])("fails with a TypeError on a bare yield (%#)", async (yielded) => {
  const block = Future.do(function* () {
    try {
      yield yielded;
    } catch {
      return "hidden";
    }
  });
  await expect(block).rejects.toThrow(/yield\* on a Future/);
});

it("refuses a body that is no generator", () => {
  expect(() => Future.do(() => 1)).toThrow(/function\*/);
  expect(() => Future.do(async function* () {})).toThrow(/function\*/);
});

it("recurses without overflowing the stack", async () => {
  const count = (n) =>
    Future.do(function* () {
      return n === 0 ? 0 : 1 + (yield* count(n - 1));
    });
  expect(await count(50_000)).toBe(50_000);
});
