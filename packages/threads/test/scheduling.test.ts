import { Worker } from "node:worker_threads";
import { Future } from "@upshot/future";
import { QueueFullError, ThreadPool, TimeoutError } from "@upshot/threads";
import { afterEach, describe, expect, test, vi } from "vitest";
import { errorOf, started } from "./behaviour.js";
import { fixture, open, rush, sharedInts, unlatch } from "./pools.js";

afterEach(() => vi.useRealTimers());

/** A pool whose workers the test can watch. */
function watched(options) {
  const exits = [];
  const pool = open(options, () => {
    const worker = new Worker(fixture("faults"));
    exits.push(new Promise((resolve) => worker.once("exit", resolve)));
    return worker;
  });
  return { pool, exits };
}

/** Puts a blocking task and then `count` counted ones at the end of a rush, so that they are sent ahead. */
async function behindBlocked(pool, count) {
  // With the clock stopped, every task looks quick, however busy the machine is.
  vi.useFakeTimers({ toFake: ["performance"] });
  const [latch, runs] = [sharedInts(), sharedInts(count)];
  const rushed = rush(pool);
  const blocking = started(pool, "block", latch);
  const behind = Array.from({ length: count }, (_, index) => pool.run("counted", { runs, index }));
  await rushed;
  return { latch, runs, behind, blocked: (await blocking).future };
}

describe("threads", () => {
  test("start on demand, up to max, and really run side by side", async () => {
    const pool = open({ max: 2 });
    expect(pool.size).toBe(0);
    await pool.run("double", 1);
    await pool.run("double", 1);
    expect(pool.size).toBe(1);
    const latch = sharedInts();
    const both = await Promise.all([started(pool, "block", latch), started(pool, "block", latch)]);
    const third = pool.run("double", 1);
    expect([pool.size, pool.active, pool.queued]).toEqual([2, 2, 1]);
    unlatch(latch);
    expect(new Set(await Promise.all(both.map(({ future }) => future))).size).toBe(2);
    await pool.idle();
    expect([pool.active, pool.queued, third.state]).toEqual([0, 0, "succeeded"]);
  });

  test("retire when idle, down to min", async () => {
    vi.useFakeTimers();
    const { pool, exits } = watched({ min: 1, max: 2, idleTimeout: 500, grace: Infinity });
    expect(pool.size).toBe(1);
    const latch = sharedInts();
    await Promise.all([started(pool, "block", latch), started(pool, "block", latch)]);
    unlatch(latch);
    await pool.idle();
    vi.advanceTimersByTime(499);
    expect(vi.getTimerCount()).toBe(2);
    vi.advanceTimersByTime(1);
    await Promise.race(exits);
    expect(await pool.run("double", 1)).toBe(2);
    expect([pool.size, exits.length]).toEqual([1, 2]);
    await pool.shutdown();
    expect([pool.size, vi.getTimerCount()]).toEqual([0, 0]);
  });

  test("resize lets running tasks finish, and then holds", async () => {
    const { pool, exits } = watched({ max: 1 });
    const latch = sharedInts();
    const both = [started(pool, "block", latch), started(pool, "block", latch)];
    pool.resize(2);
    const running = await Promise.all(both);
    pool.resize(1);
    const ids = pool.map("threadId", Array(50).fill());
    unlatch(latch);
    await Promise.all(running.map(({ future }) => future));
    expect(new Set(await ids).size).toBe(1);
    await Promise.race(exits);
    expect(pool.size).toBe(1);
  });

  test("resize keeps the thread that has loaded, and not one that is still loading", async () => {
    const latches = [sharedInts(), sharedInts()];
    let made = 0;
    const pool = open({ max: 2 }, () => new Worker(fixture("loads-slowly"), { workerData: latches[made++] }));
    unlatch(latches[0]);
    await Promise.all([pool.run("double", 1), pool.run("double", 2)]);
    pool.resize(1);
    expect([await pool.run("double", 3), made]).toEqual([6, 2]);
  });

  test("a task does not wait for a thread to load while another is free", async () => {
    const latches = [sharedInts(), sharedInts()];
    let made = 0;
    const pool = open({ max: 2 }, () => new Worker(fixture("loads-slowly"), { workerData: latches[made++] }));
    unlatch(latches[0]);
    expect(await Promise.all([pool.run("double", 1), pool.run("double", 2)])).toEqual([2, 4]);
    expect(made).toBe(2);
  });

  test("the module's own messages to its parent disturb nothing", async () => {
    expect(await open({ max: 1 }).map("chatter", [1, 2])).toEqual([1, 2]);
  });
});

describe("tasks that were sent ahead", () => {
  test("count as queued, and results before a slow one are not held back", async () => {
    const pool = open({ max: 1 });
    const { latch } = await behindBlocked(pool, 5);
    expect([pool.active, pool.queued]).toEqual([1, 5]);
    unlatch(latch);
  });

  test("move from behind a slow one to a free thread, and run once", async () => {
    const pool = open({ min: 2, max: 2 });
    const { latch, runs, behind, blocked } = await behindBlocked(pool, 50);
    await Promise.all(behind);
    unlatch(latch);
    await blocked;
    await pool.shutdown();
    expect([...runs]).toEqual(Array(50).fill(1));
  });

  test("move from behind a slow one although the other thread always has work", async () => {
    const pool = open({ min: 2, max: 2 });
    const [latch, runs] = [sharedInts(), sharedInts(3_001)];
    function* endless() {
      for (let n = 0; ; n++) yield { runs, index: Math.min(n, 3_000), latch: n === 2_900 ? latch : undefined };
    }
    await new Promise((resolve) => {
      const busy = pool.map("counted", endless(), { onProgress: () => runs.includes(0) || resolve(busy.cancel()) });
    });
    unlatch(latch);
    await pool.idle();
    expect(new Set(runs.subarray(0, 3_000))).toEqual(new Set([1]));
  });

  test("can be cancelled, and then never run", async () => {
    const pool = open({ max: 1 });
    const { latch, runs, behind } = await behindBlocked(pool, 4);
    behind[1].cancel();
    expect(pool.queued).toBe(3);
    unlatch(latch);
    await pool.idle();
    expect([...runs]).toEqual([1, 0, 1, 1]);
  });

  test.each([
    ["run", (pool, input) => pool.run("counted", input, { priority: 1 })],
    ["map", (pool, input) => pool.map("counted", [input], { priority: 1 })],
  ])("give way to a %s of higher priority", async (_, submit) => {
    const pool = open({ max: 1 });
    const { latch, behind } = await behindBlocked(pool, 3);
    const order = [];
    for (const [index, task] of behind.entries()) task.onSuccess(() => order.push(index));
    submit(pool, { runs: sharedInts(), index: 0 }).onSuccess(() => order.push("urgent"));
    unlatch(latch);
    await Promise.all(behind);
    expect(order).toEqual(["urgent", 0, 1, 2]);
  });

  test("survive the thread being ended for the task before them", async () => {
    const pool = open({ max: 1, grace: 0 });
    const { runs, behind, blocked } = await behindBlocked(pool, 20);
    blocked.cancel();
    await Promise.all(behind);
    expect([...runs]).toEqual(Array(20).fill(1));
  });
});

describe("grace", () => {
  test("a cancelled task keeps its thread until it stops, and then the thread lives on", async () => {
    vi.useFakeTimers();
    const pool = open({ max: 1, grace: 100 });
    const id = await pool.run("threadId");
    const latch = sharedInts();
    (await started(pool, "block", latch)).future.cancel();
    const next = pool.run("threadId");
    vi.advanceTimersByTime(99);
    expect([pool.active, pool.queued]).toEqual([1, 1]);
    unlatch(latch);
    expect(await next).toBe(id);
    vi.advanceTimersByTime(1);
    expect(await pool.run("threadId")).toBe(id);
  });

  test("a timeout ends a task that spins", async () => {
    const pool = open({ max: 1, grace: 0 });
    const [error, result] = await Promise.all([errorOf(pool.run("spin", 0, { timeout: 1 })), pool.run("double", 1)]);
    expect(error).toBeInstanceOf(TimeoutError);
    expect(result).toBe(2);
  });

  test("a result does not wait for work that its task left running, which gets the same grace", async () => {
    vi.useFakeTimers();
    const pool = open({ max: 1, grace: 100 });
    expect(await errorOf(pool.run("failThenLinger"))).toBeInstanceOf(TimeoutError);
    expect(pool.active).toBe(1);
    vi.advanceTimersByTime(100);
    expect(await pool.run("double", 1)).toBe(2);
  });

  test("shutdown resolves although a task spins, and its thread is then ended", async () => {
    const { pool, exits } = watched({ max: 1, grace: 0 });
    await started(pool, "spin");
    await pool.shutdown({ grace: 0 });
    await exits[0];
    expect(pool.size).toBe(0);
  });
});

describe("maxQueued", () => {
  test("refuses what is over it", async () => {
    const pool = open({ max: 1, maxQueued: 1 });
    const [first, second, third] = await Future.allSettled([1, 2, 3].map((n) => pool.run("double", n)));
    expect([first.get(), second.get()]).toEqual([2, 4]);
    expect(third.error).toBeInstanceOf(QueueFullError);
  });

  test("holds for producers that wait for ready()", async () => {
    const pool = open({ max: 2, maxQueued: 3 });
    const results = [];
    let longest = 0;
    async function produce() {
      for (let n = 0; n < 300; n++) {
        await pool.ready();
        results.push(pool.run("double", 1));
        longest = Math.max(longest, pool.queued);
      }
    }
    await Promise.all([produce(), produce(), produce()]);
    expect(await Promise.all(results)).toEqual(Array(900).fill(2));
    expect(longest).toBe(3);
  });
});

describe("transfer", () => {
  test("moves buffers both ways", async () => {
    const pool = open({ max: 1 });
    const buffer = new ArrayBuffer(16);
    expect(await pool.run("byteLength", buffer, { transfer: [buffer] })).toBe(16);
    expect(buffer.byteLength).toBe(0);
    expect((await pool.run("give")).byteLength).toBe(8);
    expect(await pool.run("givenLength")).toBe(0);
  });

  test("loses no buffer while the tasks around it are taken back", async () => {
    const pool = open({ max: 2, grace: Infinity });
    const lengths = [];
    for (let n = 0; n < 500; n++) {
      const buffer = new ArrayBuffer(4);
      pool.run("double", n);
      lengths.push(pool.run("byteLength", buffer, { transfer: [buffer] }));
      const doomed = pool.run("double", n);
      lengths.at(-2)?.onSuccess(() => doomed.cancel());
    }
    expect(await Promise.all(lengths)).toEqual(Array(500).fill(4));
  });

  test("of something that cannot move fails only its task", async () => {
    const pool = open({ max: 1 });
    const results = await Future.allSettled([pool.run("double", 1, { transfer: [{}] }), pool.run("double", 2)]);
    expect(results.map((result) => result.getOrElse("failed"))).toEqual(["failed", 4]);
  });
});

test.each([
  ["./tasks.js", {}, TypeError],
  [fixture("tasks"), 4, TypeError],
  [fixture("tasks"), { max: 0 }, RangeError],
  [fixture("tasks"), { min: 3, max: 2 }, RangeError],
  [fixture("tasks"), { min: Infinity }, RangeError],
  [fixture("tasks"), { grace: -1 }, RangeError],
  [fixture("tasks"), { idleTimeout: Number.NaN }, RangeError],
  [fixture("tasks"), { maxQueued: "1" }, TypeError],
  [() => {}, { resourceLimits: {} }, TypeError],
])("ThreadPool(%s, %o) throws at once", (module, options, ErrorClass) => {
  expect(() => ThreadPool(module, options)).toThrow(ErrorClass);
});
