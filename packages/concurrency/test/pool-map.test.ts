import { Channel, Pool } from "@upshot/concurrency";
import { Future } from "@upshot/future";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  advance,
  collectGarbage,
  flush,
  manual,
  never,
  pause,
  range,
  throwing,
  untilAborted,
  useFakeWorld,
} from "./support.js";

useFakeWorld();
const boom = new Error("boom");

/** Endless sources of both sorts that tell how far they were read. */
function counting(isAsync) {
  const log = { pulled: 0, isClosed: false };
  function* items() {
    try {
      for (;;) yield log.pulled++;
    } finally {
      log.isClosed = true;
    }
  }
  async function* later() {
    yield* items();
  }
  return [isAsync ? later() : items(), log];
}

it("gives results in order, with indexes and progress", async () => {
  const onProgress = vi.fn();
  const mapped = Pool(3).map([30, 10, 20], (ms, { index }) => pause(ms).then(() => [index, ms]), { onProgress });
  await advance(30);
  expect(await mapped).toEqual([
    [0, 30],
    [1, 10],
    [2, 20],
  ]);
  expect(onProgress.mock.calls.flat()).toEqual([1, 2, 3].map((completed) => ({ completed, total: 3 })));
});

it("calls its function once for each item, whatever that returns and however long it takes", async () => {
  const ways = [(x) => x, async (x) => x, (x) => Future(() => x), async (x) => await await await x];
  const plans = fc.array(fc.tuple(fc.string(), fc.constantFrom(...ways)), { maxLength: 600, size: "max" });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 5 }), plans, fc.boolean(), async (concurrency, plan, asArray) => {
      const calls = [];
      const results = await Pool(concurrency).map(asArray ? plan : plan.values(), ([text, way], { index }) => {
        calls.push(index);
        return way([text, index]);
      });
      expect(results).toEqual(plan.map(([text], index) => [text, index]));
      expect(calls.sort((a, b) => a - b)).toEqual(range(plan.length));
    }),
  );
});

it("maps an array as it was when it was handed over", async () => {
  const batch = range(5);
  const mapped = Pool(1).map(batch, (n) => n * 2);
  batch.length = 0;
  expect(await mapped).toEqual([0, 2, 4, 6, 8]);
});

it("takes any iterable, also an empty one on a paused pool", async () => {
  const pool = Pool(2);
  expect(await pool.map(new Set("ab"), (letter) => letter + letter)).toEqual(["aa", "bb"]);
  pool.pause();
  expect(await pool.map([], String)).toEqual([]);
  expect(() => pool.map(5, String)).toThrow(/an iterable/);
  expect(() => pool.map([], 5)).toThrow(TypeError);
});

it.each([false, true])(
  "pulls only as slots free up, and closes the source on a cancel (async: %s)",
  async (isAsync) => {
    const pool = Pool({ concurrency: 2, maxQueued: 0 });
    const [items, log] = counting(isAsync);
    const mapped = pool.map(items, () => pause(10));
    await advance(10);
    expect(log.pulled).toBe(4);
    mapped.cancel();
    await advance(10);
    expect([log, pool.active, pool.queued]).toEqual([{ pulled: 4, isClosed: true }, 0, 0]);
  },
);

it.each([false, true])("aborts the others at the first failure, and starts no more (async: %s)", async (isAsync) => {
  const [items, log] = counting(isAsync);
  const signals = [];
  const mapped = Pool(5).map(items, (n, { signal }) => {
    signals.push(signal);
    return n === 2 ? pause(1).then(throwing(boom)) : untilAborted(signal);
  });
  await advance(1);
  await expect(mapped).rejects.toBe(boom);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, false, true, true]);
  expect(log).toEqual({ pulled: 5, isClosed: true });
});

it("fails when the source or onProgress throws", async () => {
  function* broken() {
    yield 1;
    throw boom;
  }
  async function* brokenLater() {
    yield* broken();
  }
  await expect(Pool(2).map(broken(), String)).rejects.toBe(boom);
  await expect(Pool(2).map(brokenLater(), String)).rejects.toBe(boom);
  await expect(Pool(2).map([1], String, { onProgress: throwing(boom) })).rejects.toBe(boom);
});

it("takes turns with other work", async () => {
  const pool = Pool(1);
  const order = [];
  pool.map("abc", (letter) => order.push(letter));
  pool.map([1, 2, 3], (n) => order.push(n));
  await pool.idle();
  expect(order).toEqual(["a", "b", 1, "c", 2, 3]);
});

it("holds no slot while its source is quiet, and takes no message after a cancel", async () => {
  const pool = Pool(1);
  const channel = Channel();
  const mapped = pool.map(channel, never);
  expect(await pool.run(() => 1)).toBe(1);
  mapped.cancel();
  await flush();
  channel.trySend("kept");
  await pool.idle();
  expect(channel.size).toBe(1);
});

it("obeys the rate, its signal and a timeout for each item", async () => {
  const mapped = Pool({ rate: { limit: 2, interval: 10 } }).map(range(4), () => performance.now());
  const start = performance.now();
  await advance(10);
  expect((await mapped).map((time) => time - start)).toEqual([0, 0, 10, 10]);
  expect(Pool(1).map([1], never, { signal: AbortSignal.abort() }).isCancelled).toBe(true);
  const timed = Pool(1).map([4, 4, 6], pause, { timeout: 5 });
  await advance(13);
  await expect(timed).rejects.toThrow("Timed out after 5 ms");
});

it("keeps neither its input nor its function once it has settled", async () => {
  const [mapped, ...held] = ((items, fn) => [Pool(1).map(items, fn), new WeakRef(items), new WeakRef(fn)])(
    [1, 2],
    (n) => n,
  );
  await mapped;
  await collectGarbage();
  expect([mapped.state, ...held.map((ref) => ref.deref())]).toEqual(["succeeded", undefined, undefined]);
});

it("runs to its end through a shutdown", async () => {
  const pool = Pool(1);
  const mapped = pool.map(range(3), String);
  await pool.shutdown();
  expect(mapped.state).toBe("succeeded");
});

describe("over a long array, where a task goes on from item to item", () => {
  const items = range(2_000);

  it("keeps order, indexes and progress", async () => {
    const onProgress = vi.fn();
    const mixed = (n, { index }) => (n % 300 === 299 ? Future.successful(n) : Promise.resolve((n + index) / 2));
    expect(await Pool(3).map(items, mixed, { onProgress })).toEqual(items);
    expect(onProgress).toHaveBeenCalledTimes(items.length);
  });

  it.each([
    ["a pause", (pool) => pool.pause()],
    ["a cancel", (_, mapped) => mapped.cancel()],
    ["a failure", throwing(boom)],
    ["other work", (pool) => void pool.run(never, { priority: 1 })],
  ])("starts no item after %s", async (_, interfere) => {
    const pool = Pool(1);
    const fn = vi.fn(async (n) => n === 10 && interfere(pool, mapped));
    const mapped = pool.map(items, fn).ignore();
    await flush();
    expect(fn).toHaveBeenCalledTimes(11);
  });

  it("gives each item that asks a signal of its own", async () => {
    expect(new Set(await Pool(2).map(items, async (_, { signal }) => signal)).size).toBe(items.length);
  });

  it("cancels a future that an item returns after promises", async () => {
    const { future } = manual();
    const mapped = Pool(1).map(items, (n) => (n === 10 ? future : Promise.resolve()));
    await flush();
    mapped.cancel();
    await flush();
    expect(future.isCancelled).toBe(true);
  });
});
