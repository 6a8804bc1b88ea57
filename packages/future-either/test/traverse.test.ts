import { AsyncLocalStorage } from "node:async_hooks";
import { Readable } from "node:stream";
import { Channel, Pool } from "@upshot/concurrency";
import { CancelledError, FutureEither, Left, Right } from "@upshot/future-either";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  advance,
  after,
  boom,
  failureOf,
  flush,
  microtasks,
  never,
  overlapMeter,
  pause,
  range,
  throwing,
  useFakeWorld,
  watch,
} from "./support.js";

const reported = useFakeWorld();
const { traverse } = FutureEither;

/** An endless source that tells how far it was read, and whether it was closed. */
function counter() {
  const state = { pulled: 0, isClosed: false };
  state.items = (function* () {
    try {
      for (;;) yield state.pulled++;
    } finally {
      state.isClosed = true;
    }
  })();
  return state;
}

it("gives the values in order, within its limit, from any source", async () => {
  const sources = [
    (items) => items,
    (items) => items.values(),
    async function* (items) {
      yield* items;
    },
    (items) => ReadableStream.from(items),
  ];
  const times = fc.array(fc.integer({ min: 1, max: 5 }), { maxLength: 8 });
  const limits = fc.constantFrom(undefined, 1, 3, Infinity);
  await fc.assert(
    fc.asyncProperty(times, limits, fc.constantFrom(...sources), async (items, concurrency, toSource) => {
      const meter = overlapMeter();
      const fn = (ms, { index }) => meter.track(() => pause(ms).then(() => Right([index, ms])));
      const result = traverse(toSource(items), fn, { concurrency });
      await advance(40);
      expect(await result).toEqual(Right([...items.entries()]));
      expect(meter.peak).toBe(Math.min(concurrency ?? 1, items.length));
    }),
  );
});

it("pulls no item past a Left, and closes the source", async () => {
  const source = counter();
  expect(await traverse(source.items, (n) => (n < 3 ? Right(n) : Left(n)))).toEqual(Left(3));
  expect(source).toMatchObject({ pulled: 4, isClosed: true });
});

describe.each([
  ["a Left", () => after(5, Left("no")), () => {}, Left("no")],
  ["a failure", () => pause(5).then(throwing(boom)), () => {}, boom],
  ["what is no Either", () => pause(5), () => {}, expect.any(TypeError)],
  ["its signal", () => after(50, Right()), (controller) => controller.abort(), expect.any(CancelledError)],
])("%s", (_, second, act, ending) => {
  it("cancels the others, and it has stopped only when they have", async () => {
    const [source, signals, controller] = [counter(), [], new AbortController()];
    const fn = (n, { signal }) => (n === 1 ? second() : pause(10, signals.push(signal)).then(Right));
    const traversal = traverse(source.items, fn, { concurrency: 3, signal: controller.signal });
    const [result, stopped] = [watch(traversal.catch((thrown) => thrown)), watch(traversal.stopped())];
    await advance(5);
    act(controller);
    await flush();
    expect([result.value, stopped.state]).toEqual([ending, "pending"]);
    expect([signals.map(({ aborted }) => aborted), source.pulled, source.isClosed]).toEqual([[true, true], 3, true]);
    await advance(5);
    expect([stopped.state, reported]).toEqual(["resolved", []]);
  });
});

it("reads nothing if its signal has aborted", async () => {
  const source = counter();
  expect(await failureOf(traverse(source.items, Right, { signal: AbortSignal.abort() }))).toBeInstanceOf(
    CancelledError,
  );
  expect(source.pulled).toBe(0);
});

it("counts an item that has timed out until its work has stopped, but does not wait for the last", async () => {
  const meter = overlapMeter();
  const fn = () =>
    FutureEither(() => meter.track(() => pause(10).then(Right)))
      .timeout(1, String)
      .orElse(Right(0));
  const result = watch(traverse([1, 2], fn));
  await advance(11);
  expect([result.value, meter.peak]).toEqual([Right([0, 0]), 1]);
});

it("fails if its source breaks", async () => {
  async function* broken() {
    yield 1;
    throw boom;
  }
  await expect(traverse(broken(), Right)).rejects.toBe(boom);
});

it("destroys a stream that it leaves, even one that has stalled", async () => {
  const stream = new Readable({ objectMode: true, read() {} });
  stream.push(1);
  expect(await traverse(stream, Left, { concurrency: 2 })).toEqual(Left(1));
  expect(stream.destroyed).toBe(true);
});

it("copies an array, so that the caller may reuse it", async () => {
  const batch = [1, 2];
  const result = traverse(batch, Right);
  batch.length = 0;
  expect(await result).toEqual(Right([1, 2]));
});

it.each(range(12))("leaves in a channel what it has not started, when cancelled after %i microtasks", async (count) => {
  const [channel, started] = [Channel({ initial: range(5) }), []];
  const traversal = traverse(channel, (n) => after(10, Right(started.push(n))), { concurrency: 4 });
  await microtasks(count);
  traversal.cancel();
  await traversal.stopped();
  expect([...started, ...range(channel.size).map(() => channel.tryReceive().get())]).toEqual(range(5));
});

it("gives back the messages in its Rights when a Left drops them", async () => {
  const channel = Channel({ initial: [Right(1), Right(2), Left(3), Right(4)] });
  const traversal = traverse(range(4), (_, { signal }) => channel.receive({ signal }));
  expect(await traversal).toEqual(Left(3));
  await traversal.stopped();
  expect(range(channel.size).map(() => channel.tryReceive().get().value)).toEqual([1, 2, 4]);
});

describe("on an executor", () => {
  it.each([
    [undefined, 3],
    [2, 2],
  ])("with a concurrency of %s runs %i at once, and queues one at most", async (concurrency, peak) => {
    const [meter, executor] = [overlapMeter(), Pool({ concurrency: 3, maxQueued: 1 })];
    const result = traverse(range(10), (n) => meter.track(() => pause(1).then(() => Right(n))), {
      executor,
      concurrency,
    });
    await advance(5);
    expect([await result, meter.peak]).toEqual([Right(range(10)), peak]);
  });

  it("does not start the item that waits behind a Left", async () => {
    const barePromises = { run: (work) => pause(2).then(() => work({ signal: new AbortController().signal })) };
    for (const executor of [Pool(1), barePromises]) {
      const fn = vi.fn(() => after(1, Left("no")));
      const result = watch(traverse([1, 2], fn, { executor }));
      await advance(10);
      expect([result.value, fn.mock.calls.length, reported]).toEqual([Left("no"), 1, []]);
    }
  });

  it("fails if that refuses an item, which stays in its channel", async () => {
    const [executor, channel] = [Pool({ concurrency: 1, maxQueued: 0 }), Channel({ initial: [1] })];
    executor.run(never);
    await expect(traverse(channel, Right, { executor })).rejects.toMatchObject({ name: "QueueFullError" });
    await expect(traverse(channel, Right, { executor: { run: throwing(boom) } })).rejects.toBe(boom);
    expect(channel.size).toBe(1);
  });
});

it("runs the source and each item in its caller's context", async () => {
  const [storage, seen, executor] = [new AsyncLocalStorage(), new Set(), Pool(1)];
  const note = () => seen.add(storage.getStore());
  function* items() {
    try {
      for (;;) yield note();
    } finally {
      note();
    }
  }
  storage.run("other", () => executor.run(() => pause(1)));
  const traversal = storage.run("mine", () => traverse(items(), () => after(1, Right(note())), { executor }));
  await advance(5);
  storage.run("other", () => traversal.cancel());
  await traversal.stopped();
  expect([...seen]).toEqual(["mine"]);
});

it.each([1, Infinity])("takes 50,000 items, %d at a time", async (concurrency) => {
  expect((await traverse(range(50_000), Right, { concurrency })).value).toEqual(range(50_000));
});
