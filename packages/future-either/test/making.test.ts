import { setTimeout as nodeSleep } from "node:timers/promises";
import { Pool, QueueFullError, scope } from "@upshot/concurrency";
import { AsyncEither } from "@upshot/either/async";
import { Future } from "@upshot/future";
import { $, CancelledError, FatalError, FutureEither, Left, Right, TimeoutError } from "@upshot/future-either";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import {
  advance,
  boom,
  endless,
  failureOf,
  flush,
  never,
  pause,
  throwing,
  untilAborted,
  useFakeWorld,
  watch,
} from "./support.js";

const reported = useFakeWorld();

const forms = {
  "an Either": (either) => either,
  "a promise": async (either) => either,
  "a Future": (either) => Future(() => either),
  "an AsyncEither": (either) => AsyncEither.from(either),
  "a FutureEither": (either) => FutureEither(() => either),
};

describe.each(Object.entries(forms))("from %s", (_, give) => {
  it.each([Left("no"), Right(1)])("work and `from` give the very %s", async (either) => {
    expect(await FutureEither(() => give(either))).toBe(either);
    expect(await FutureEither.from(give(either))).toBe(either);
  });
});

describe("work", () => {
  it("starts in a microtask, and never if it is cancelled before", async () => {
    const [wanted, unwanted] = [vi.fn(Right), vi.fn(Right)];
    FutureEither(wanted);
    FutureEither(unwanted).cancel();
    expect(wanted).not.toHaveBeenCalled();
    await flush();
    expect([wanted.mock.calls.length, unwanted.mock.calls.length]).toEqual([1, 0]);
  });

  it.each([1, undefined, Promise.resolve({ _tag: "Right" })])("that gives %o fails with a TypeError", async (given) => {
    await expect(FutureEither(() => given)).rejects.toThrow(/Expected an Either/);
  });

  it("that throws is a failure", async () => {
    await expect(FutureEither(throwing(boom))).rejects.toBe(boom);
    await expect(FutureEither(() => Promise.reject("text"))).rejects.toBe("text");
  });

  it("heeds a signal, a timeout and an executor", async () => {
    const [controller, pool, first, second] = [new AbortController(), Pool(1), endless(), endless()];
    const aborted = failureOf(FutureEither(first.work, { signal: controller.signal, executor: pool }));
    const late = failureOf(FutureEither(second.work, { timeout: 10, executor: pool }));
    await advance(100);
    expect([pool.active, pool.queued]).toEqual([1, 1]);
    controller.abort("left");
    expect(first.signal.aborted).toBe(true);
    await advance(10);
    expect(await aborted).toMatchObject({ name: "CancelledError", cause: "left" });
    expect(await late).toBeInstanceOf(TimeoutError);
    expect([second.signal.aborted, pool.active]).toEqual([true, 0]);
  });
});

describe("from", () => {
  it("passes a cancel to a Future, unless that is still wanted", async () => {
    const [alone, shared] = [Future.sleep(10), Future.sleep(10).map(Right)];
    const other = watch(shared);
    FutureEither.from(alone).cancel();
    FutureEither.from(shared).cancel();
    await advance(10);
    expect([alone.isCancelled, other.state]).toEqual([true, "resolved"]);
  });

  it("refuses at once what is plainly no Either, and later what turns out to be none", async () => {
    expect(() => FutureEither.from(1)).toThrow(TypeError);
    await expect(FutureEither.from(Promise.resolve(1))).rejects.toThrow(TypeError);
  });
});

describe("try", () => {
  it("gives a Right of the value, and a Left of what was thrown", async () => {
    const toLeft = (thrown) => ({ thrown });
    expect(await FutureEither.try(() => 1, toLeft)).toEqual(Right(1));
    expect(await FutureEither.try(async () => Left(1), toLeft)).toEqual(Right(Left(1)));
    expect(await FutureEither.try(throwing(boom), toLeft)).toEqual(Left({ thrown: boom }));
    expect(await FutureEither.try(throwing(undefined), toLeft)).toEqual(Left({ thrown: undefined }));
    expect(await FutureEither.try(() => Promise.reject("text"), toLeft)).toEqual(Left({ thrown: "text" }));
    expect(
      await FutureEither.try(
        () => Future.failed(boom),
        async () => "later",
      ),
    ).toEqual(Left("later"));
    expect(reported).toEqual([]);
  });

  it("fails with what toLeft throws", async () => {
    await expect(FutureEither.try(throwing("first"), throwing(boom))).rejects.toBe(boom);
  });

  it("leaves a FatalError, and the cancel of something that it waits for, a failure", async () => {
    const toLeft = vi.fn();
    const cancelled = Future.sleep(1);
    cancelled.cancel();
    await expect(FutureEither.try(throwing(new FatalError("corrupt")), toLeft)).rejects.toThrow(FatalError);
    await expect(FutureEither.try(async () => await cancelled, toLeft)).rejects.toThrow(CancelledError);
    expect(toLeft).not.toHaveBeenCalled();
  });

  const answers = {
    "the reason": untilAborted,
    "an AbortError": (signal) => nodeSleep(60_000, undefined, { signal }),
    "Node's aborted": (signal) =>
      untilAborted(signal).catch(throwing(Object.assign(new Error("aborted"), { code: "ECONNRESET" }))),
    "an error with that cause": (signal) =>
      untilAborted(signal).catch((cause) => Promise.reject(new Error("", { cause }))),
  };
  const cancels = {
    cancel: (make) => [make(), (tried) => tried.cancel()],
    "a derived one": (make) => [make().map(String), (tried) => tried.cancel()],
    "its signal": (make, controller = new AbortController()) => [
      make({ signal: controller.signal }),
      () => controller.abort(),
    ],
    "its timeout": (make) => [make({ timeout: 10 }), () => {}],
  };
  describe.each(Object.entries(answers))("whose work answers a cancel with %s", (_, answer) => {
    it.each(Object.entries(cancels))("stays a failure, by %s", async (_, start) => {
      const toLeft = vi.fn();
      const [tried, cancel] = start((options) => FutureEither.try(({ signal }) => answer(signal), toLeft, options));
      const failure = failureOf(tried);
      await flush();
      cancel(tried);
      await advance(10);
      await tried.stopped();
      expect((await failure).name).toMatch(/Cancelled|Timeout/);
      expect([toLeft.mock.calls, reported]).toEqual([[], []]);
    });
  });

  it("does not take the abort of an outer block for a Left", async () => {
    const toLeft = vi.fn();
    const block = FutureEither.do(function* ({ signal }) {
      const abortError = () => Object.assign(new Error("", { cause: signal.reason }), { name: "AbortError" });
      const work = () => new Promise((_, reject) => signal.addEventListener("abort", () => reject(abortError())));
      yield* FutureEither.try(work, toLeft);
    });
    await flush();
    block.cancel();
    await block.stopped();
    expect([toLeft.mock.calls, reported]).toEqual([[], []]);
  });

  it("does not take the timeout of an async task around it for a Left", async () => {
    const toLeft = vi.fn();
    const work = async ({ signal }) => await FutureEither.try(() => nodeSleep(60_000, 0, { signal }), toLeft);
    const task = Pool(1).run(work, { timeout: 10 }).ignore();
    await advance(10);
    await task.stopped();
    expect([toLeft.mock.calls, reported]).toEqual([[], []]);
  });

  it("gives a Left for an abort or a timeout of the work's own making", async () => {
    const name = (thrown) => thrown.name;
    expect(await FutureEither.try(() => AbortSignal.abort().throwIfAborted(), name)).toEqual(Left("AbortError"));
    const slow = watch(FutureEither.try(() => Future.sleep(10, { timeout: 1 }), name));
    await advance(1);
    expect(slow.value).toEqual(Left("TimeoutError"));
  });

  it("reports a real error that comes after a cancel", async () => {
    const tried = FutureEither.try(() => pause(10).then(throwing(boom)), String);
    await flush();
    tried.cancel();
    await advance(10);
    expect(reported).toEqual([boom]);
  });

  it("fails no scope with what it throws after it was let go", async () => {
    const query = (ms) =>
      FutureEither.try(
        () => pause(ms).then(throwing(new Error(`${ms}`))),
        () => "down",
      );
    const result = watch(scope(() => FutureEither.all([query(5), query(10)])));
    await advance(10);
    expect([result.value, reported]).toEqual([Left("down"), [new Error("10")]]);
  });

  it("does not take a full pool for the work's Left", async () => {
    const executor = Pool({ concurrency: 1, maxQueued: 0 });
    executor.run(never);
    await expect(FutureEither.try(() => 1, String, { executor })).rejects.toThrow(QueueFullError);
  });

  it("has not stopped, for a block's clean-up, until its work has", async () => {
    const log = [];
    const block = FutureEither.do(function* ({ defer }) {
      defer(() => log.push("close"));
      yield* FutureEither.try(() => pause(10).then(() => log.push("write")), String);
      yield* $(never());
    });
    await flush();
    block.cancel();
    await advance(10);
    expect(log).toEqual(["write", "close"]);
  });
});

describe("decode", () => {
  it("gives the output or the issues of a schema, sync or async", async () => {
    const even = z.number().refine(async (n) => n % 2 === 0, "odd");
    expect(await FutureEither.decode(z.coerce.number(), "1")).toEqual(Right(1));
    expect(await FutureEither.decode(even, 2)).toEqual(Right(2));
    expect(await FutureEither.decode(even, 1)).toEqual(Left([expect.objectContaining({ message: "odd" })]));
  });

  it("fails if the schema throws", async () => {
    await expect(FutureEither.decode({ "~standard": { validate: throwing(boom) } }, 1)).rejects.toBe(boom);
  });
});

it("`is` knows a FutureEither, and nothing else", () => {
  const ours = FutureEither.from(Right(1));
  const others = [ours.future, AsyncEither.from(Right(1)), Right(1), Promise.resolve(), null, undefined, 1];
  expect([FutureEither.is(ours), others.filter(FutureEither.is)]).toEqual([true, []]);
});

it.each([
  () => FutureEither(),
  () => FutureEither(Right, { timeout: -1 }),
  () => FutureEither(Right, { executor: {} }),
  () => FutureEither.try(Right),
  () => FutureEither.try(Promise.resolve(), String),
  () => FutureEither.decode({}, 1),
  () => FutureEither.do(),
  () => FutureEither.do(function* () {}, new AbortController().signal),
  () => FutureEither.do(async function* () {}),
  () => FutureEither.all(Right(1)),
  () => FutureEither.all([1]),
  () => FutureEither.validate({ a: undefined }),
  () => FutureEither.any({}),
  () => FutureEither.traverse(1, Right),
  () => FutureEither.traverse([]),
  () => FutureEither.traverse([], Right, { concurrency: 0 }),
  () => FutureEither.traverse([], Right, { executor: 1 }),
  () => FutureEither.retry(FutureEither.from(Right(1))),
  () => FutureEither.retry(Right, { attempts: 0 }),
  () => FutureEither.retry(Right, { delayFor: 1 }),
])("%s says what it expected, at once", (misuse) => {
  expect(misuse).toThrow(/^Expected /);
});
