import { AsyncLocalStorage } from "node:async_hooks";
import { CancelledError, Pool, PoolClosedError, QueueFullError, TimeoutError } from "@upshot/concurrency/pool";
import { Future } from "@upshot/future";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  advance,
  flush,
  never,
  overlapMeter,
  pause,
  range,
  throwing,
  untilAborted,
  useFakeWorld,
  watch,
} from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");

describe("run", () => {
  it("runs at most `concurrency` tasks, never synchronously", async () => {
    const pool = Pool(2);
    const meter = overlapMeter();
    const tasks = range(5).map((n) => pool.run(() => meter.track(() => pause(10).then(() => n))));
    expect([pool.active, pool.queued, pool.concurrency, meter.peak]).toEqual([2, 3, 2, 0]);
    await advance(30);
    expect([await Future.all(tasks), meter.peak, pool.active]).toEqual([range(5), 2, 0]);
  });

  it("takes higher priority first, else in order, whatever was cancelled", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.integer({ min: -12, max: 12 }), fc.boolean()), { size: "medium" }),
        async (plan) => {
          const pool = Pool(1);
          const order = [];
          pool.pause();
          const tasks = plan.map(([priority], index) => pool.run(() => order.push(index), { priority }));
          for (const [index, [, isKept]] of plan.entries()) if (!isKept) tasks[index].cancel();
          pool.resume();
          await pool.idle();
          const kept = range(plan.length).filter((index) => plan[index][1]);
          expect(order).toEqual(kept.sort((a, b) => plan[b][0] - plan[a][0]));
        },
      ),
    );
  });

  it("fails only the task that throws", async () => {
    const pool = Pool(1);
    const [bad, good] = [pool.run(throwing(boom)), pool.run(() => 1)];
    await expect(bad).rejects.toBe(boom);
    expect(await good).toBe(1);
  });

  it.each([0, 2])("refuses a task when %i are queued of as many", async (maxQueued) => {
    const pool = Pool({ concurrency: 1, maxQueued });
    const accepted = range(maxQueued + 1).map(() => pool.run(() => 1));
    await expect(pool.run(() => 1)).rejects.toThrow(QueueFullError);
    expect(await Future.all(accepted)).toHaveLength(maxQueued + 1);
  });

  it("counts `timeout` from the start of the work, and timeout() from now", async () => {
    const pool = Pool(1);
    pool.run(() => pause(100));
    const short = pool.run(() => pause(5), { timeout: 10 });
    const impatient = watch(pool.run(() => 1).timeout(10));
    const slow = watch(pool.run(({ signal }) => untilAborted(signal), { timeout: 10 }));
    await advance(10);
    expect([impatient.error, pool.queued]).toEqual([expect.any(TimeoutError), 2]);
    await advance(105);
    expect([short.state, slow.error, pool.active]).toEqual(["succeeded", expect.any(TimeoutError), 0]);
  });

  it("is the executor of a Future", async () => {
    const executor = Pool(1);
    const futures = range(2).map((n) => Future(() => n, { executor }));
    expect(executor.queued).toBe(1);
    expect(await Future.all(futures)).toEqual([0, 1]);
  });

  it("runs each task in the context that handed it over", async () => {
    const storage = new AsyncLocalStorage();
    const pool = Pool(1);
    const read = () => storage.getStore();
    function* items() {
      yield read();
      yield read();
    }
    const runs = ["a", "b"].map((name) => storage.run(name, () => pool.run(read)));
    const mapped = storage.run("c", () => pool.map(items(), (item) => item + read()));
    expect(await Future.all([...runs, mapped])).toEqual(["a", "b", ["cc", "cc"]]);
  });

  it.each([
    [0, "concurrency"],
    [NaN, "concurrency"],
    [{ concurrency: 1.5 }, "concurrency"],
    [{ maxQueued: -1 }, "maxQueued"],
    [{ rate: { limit: 0, interval: 1 } }, "rate.limit"],
    [{ rate: { limit: 1, interval: NaN } }, "rate.interval"],
  ])("refuses the options %o at once", (options, name) => {
    expect(() => Pool(options)).toThrow(RangeError);
    expect(() => Pool(options)).toThrow(name);
  });

  it("refuses other misuse at once", () => {
    expect(() => Pool()).toThrow(TypeError);
    expect(() => Pool(1).run(1)).toThrow(TypeError);
    expect(() => Pool(1).run(never, { priority: NaN })).toThrow(/priority/);
    expect(() => Pool(1).run(never, { timeout: -1 })).toThrow(RangeError);
    expect(() => Pool(1).resize(0)).toThrow(RangeError);
    expect(() => Pool(1).shutdown({ grace: NaN })).toThrow(/grace/);
  });
});

describe("a cancelled task", () => {
  it("leaves the queue at once, never runs, and uses no rate allowance", async () => {
    const pool = Pool({ concurrency: 1, rate: { limit: 2, interval: 1_000 } });
    const work = vi.fn();
    const controller = new AbortController();
    pool.run(work).cancel();
    pool.run(() => pause(10));
    const queued = pool.run(work, { signal: controller.signal });
    controller.abort();
    const aborted = pool.run(work, { signal: controller.signal });
    expect([queued.isCancelled, aborted.isCancelled, pool.queued]).toEqual([true, true, 0]);
    const next = pool.run(() => 1);
    await advance(10);
    expect(next.state).toBe("succeeded");
    expect(work).not.toHaveBeenCalled();
  });

  const cleanUpFor20 = () =>
    Future.do(function* () {
      try {
        yield* Future.sleep(Infinity);
      } finally {
        yield* Future.sleep(20);
      }
    });

  it.each([
    ["a promise", () => pause(20)],
    ["a future", () => Future(() => pause(20))],
    [
      "a derived future",
      () =>
        Future(() => pause(20))
          .map(String)
          .timeout(99),
    ],
    ["an async callback", () => Future.successful().map(() => pause(20))],
    ["Future.all", () => Future.all([Future(() => pause(5)), cleanUpFor20()])],
    ["a do block's finally", cleanUpFor20],
    ["a retry", () => Future.retry(() => pause(20))],
    ["tapSettled", () => Future.sleep(Infinity).tapSettled(() => pause(20))],
    ["another pool", () => Pool(1).map([1], () => pause(20))],
    ["a recursive loop", (_, depth = 5) => Future(() => (depth ? loop(depth) : pause(20)))],
  ])("keeps its slot until it has stopped, through %s", async (_, work) => {
    const pool = Pool(1);
    const task = pool.run(work);
    const next = pool.run(() => 1);
    await flush();
    task.cancel();
    await advance(19);
    expect([task.isCancelled, pool.active, next.state]).toEqual([true, 1, "pending"]);
    await advance(1);
    expect(next.state).toBe("succeeded");
  });

  function loop(depth) {
    return Future(() => (depth ? loop(depth - 1) : pause(20)));
  }

  it("keeps its slot through a future of another copy", async () => {
    vi.resetModules();
    const copy = await import("@upshot/future");
    const pool = Pool(1);
    const task = pool.run(() => copy.Future(() => pause(20)));
    await flush();
    task.cancel();
    await advance(19);
    expect(pool.active).toBe(1);
    await advance(1);
    expect(pool.active).toBe(0);
  });

  it("keeps its slot when it cancels itself", async () => {
    const pool = Pool(1);
    const task = pool.run(() => task.cancel() && pause(20));
    await advance(19);
    expect(pool.active).toBe(1);
  });

  it("does not wait for a future that others still want", async () => {
    const pool = Pool(1);
    const shared = Future(never).onSuccess(() => {});
    const task = pool.run(() => shared);
    await flush();
    task.cancel();
    await flush();
    expect([pool.active, shared.state]).toEqual([0, "pending"]);
  });

  it("has what it throws afterwards reported", async () => {
    const task = Pool(1).run(() => pause(5).then(throwing(boom)));
    await flush();
    task.cancel();
    await advance(5);
    expect(reported).toEqual([boom]);
  });
});

it("a task keeps its slot while work that it timed out is still running", async () => {
  const pool = Pool(1);
  const task = pool.run(() =>
    Future(() => pause(20))
      .timeout(5)
      .recover(() => "late"),
  );
  await advance(19);
  expect([await task, pool.active]).toEqual(["late", 1]);
  await advance(1);
  expect(pool.active).toBe(0);
});

it("a task keeps its slot for work that it timed out, however late and however often it looks at the result", async () => {
  const meter = overlapMeter();
  const task = () =>
    Future.do(function* () {
      const slow = Future(() => meter.track(() => pause(100)), { timeout: 5 }).onFailure(() => {});
      yield* Future.sleep(10);
      yield* Future.allSettled([slow.map(String), slow.map(Number)]);
    });
  const done = watch(Pool(1).map([1, 2, 3], task));
  await advance(300);
  expect([meter.peak, done.state]).toEqual([1, "resolved"]);
});

it("a task does not keep its slot for what a shielded future has left running", async () => {
  const config = Future(never)
    .timeout(5)
    .recover(() => 1)
    .shield();
  await advance(5);
  expect(await Pool(1).map([1, 2], (n) => config.map((one) => n + one))).toEqual([2, 3]);
});

describe("rate", () => {
  it("holds over every sliding window, wastes no allowance, and leaves no timer", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 4 }),
        fc.array(fc.nat(120), { maxLength: 15 }),
        async (limit, gaps) => {
          const pool = Pool({ rate: { limit, interval: 100 } });
          const [expected, starts] = [[], []];
          for (const gap of gaps) {
            await advance(gap);
            expected.push(Math.max(performance.now(), (expected.at(-limit) ?? -Infinity) + 100));
            pool.run(() => starts.push(performance.now()));
          }
          await advance(100 * gaps.length);
          expect([starts, vi.getTimerCount()]).toEqual([expected, 0]);
        },
      ),
      { numRuns: 50 },
    );
  });

  it("keeps no timer once nothing waits, and does not poll while paused", async () => {
    const pool = Pool({ rate: { limit: 1, interval: 100 } });
    await pool.run(() => 1);
    pool.run(() => 2).cancel();
    expect(vi.getTimerCount()).toBe(0);
    pool.run(() => 3);
    pool.pause();
    await advance(100);
    expect([vi.getTimerCount(), pool.queued]).toEqual([0, 1]);
  });
});

describe("lend", () => {
  it("lets recursive work through one slot, without passing the limit", async () => {
    const pool = Pool(1);
    const meter = overlapMeter();
    const fib = (n) =>
      pool.run(async ({ lend }) => {
        if (n < 2) return meter.track(() => pause(1).then(() => n));
        const [a, b] = await Promise.all([lend(fib(n - 1)), lend(fib(n - 2))]);
        return meter.track(() => pause(1).then(() => a + b));
      });
    const result = fib(7);
    await advance(100);
    expect([await result, meter.peak, pool.active]).toEqual([13, 1, 0]);
  });

  it("takes the slot back before queued tasks, also after a failure, and is not idle meanwhile", async () => {
    const pool = Pool(1);
    const order = [];
    pool.run(({ lend }) => lend(pause(5).then(throwing(boom))).catch(() => order.push("lender")));
    await flush();
    const idle = watch(pool.idle());
    await flush();
    expect([pool.active, idle.state]).toEqual([0, "pending"]);
    pool.run(() => pause(10));
    pool.run(() => order.push("queued"));
    await advance(10);
    expect([order, idle.state]).toEqual([["lender", "queued"], "resolved"]);
  });

  it("frees the slot once when the task ends during the wait", async () => {
    const pool = Pool(1);
    await pool.run(({ lend }) => void lend(pause(5)));
    await advance(5);
    expect(pool.active).toBe(0);
  });
});

describe("control", () => {
  it("clear cancels the queued, lets the running finish, and leaves the pool usable", async () => {
    const pool = Pool(1);
    const [running, ...queued] = range(4).map((n) => pool.run(() => n));
    pool.clear();
    expect(queued.map((task) => task.isCancelled)).toEqual([true, true, true]);
    expect([await running, await pool.run(() => 5)]).toEqual([0, 5]);
  });

  it("resizes, pauses and resumes", async () => {
    const pool = Pool(1);
    for (const _ of range(6)) pool.run(() => pause(10));
    pool.resize(3);
    expect(pool.active).toBe(3);
    pool.resize(2);
    pool.pause();
    await advance(10);
    expect([pool.active, pool.queued]).toEqual([0, 3]);
    pool.resume();
    expect([pool.active, pool.queued]).toEqual([2, 1]);
  });

  it("offers again the room that a caller of ready did not use", async () => {
    const pool = Pool({ concurrency: 1, maxQueued: 0 });
    const waits = range(3).map(() => watch(pool.ready()));
    await flush();
    expect(waits.map(({ state }) => state)).toEqual(["resolved", "resolved", "resolved"]);
  });

  it("shutdown refuses new work and drains, even if paused", async () => {
    const pool = Pool({ concurrency: 1, maxQueued: 1 });
    const tasks = range(2).map(() => pool.run(() => pause(10)));
    pool.pause();
    const ready = watch(pool.ready());
    const closing = watch(pool.shutdown({ grace: 1_000 }));
    await expect(pool.run(() => 1)).rejects.toThrow(PoolClosedError);
    await expect(pool.map([], String)).rejects.toThrow(PoolClosedError);
    await advance(19);
    expect([ready.error, closing.state]).toEqual([expect.any(PoolClosedError), "pending"]);
    await advance(1);
    expect([tasks[1].state, closing.state, vi.getTimerCount()]).toEqual(["succeeded", "resolved", 0]);
  });

  it("shutdown cancels what is left after the grace, and resolves though a task ignores it", async () => {
    const pool = Pool(1);
    const left = [pool.run(never), pool.run(never), pool.map([1], never)].map(watch);
    const closings = [pool.shutdown(), pool.shutdown({ grace: 10 })].map(watch);
    await advance(10);
    expect(left.map(({ error }) => error)).toEqual(range(3).map(() => expect.any(CancelledError)));
    expect(closings.map(({ state }) => state)).toEqual(["resolved", "resolved"]);
  });

  it("drains at the end of an await using block", async () => {
    const work = vi.fn();
    {
      await using pool = Pool(1);
      for (const _ of range(3)) pool.run(work);
    }
    expect(work).toHaveBeenCalledTimes(3);
  });
});
