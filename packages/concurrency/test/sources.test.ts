import { IncomingMessage } from "node:http";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { Channel, Pipe, Pool } from "@upshot/concurrency";
import { describe, expect, it, vi } from "vitest";
import { advance, flush, microtasks, pause, toArray, useFakeWorld, watch } from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");

function busyPool() {
  const pool = Pool(1);
  pool.run(() => pause(10));
  return pool;
}

describe.each([
  ["a map on a busy pool", (source) => busyPool().map(source, String)],
  [
    "a pipe that is read later",
    (source) => [Pipe().stage(String).run(source)].map((results) => pause(10).then(() => toArray(results)))[0],
  ],
])("%s", (_, read) => {
  it("loses no line of readline", async () => {
    const input = new PassThrough();
    const lines = watch(read(createInterface({ input })));
    input.end("a\nb\n");
    await flush();
    await advance(10);
    expect(lines.value).toEqual(["a", "b"]);
  });

  it.each([
    ["a Node stream", () => new PassThrough().destroy(boom)],
    ["a web stream", () => new ReadableStream({ start: (controller) => controller.error(boom) })],
    [
      "a source that cannot be opened",
      () => ({
        [Symbol.asyncIterator]() {
          throw boom;
        },
      }),
    ],
  ])("hears the error of %s, once", async (_, source) => {
    const seen = watch(read(source()));
    await flush();
    await advance(10);
    expect([seen.error, reported]).toEqual([boom, []]);
  });
});

it("clear leaves a map's pulled item in the queue", async () => {
  const [pool, channel] = [Pool(1), Channel()];
  const mapped = pool.map(channel, String);
  pool.run(() => pause(10));
  channel.trySend(1);
  channel.close();
  await flush();
  pool.clear();
  await advance(10);
  expect(await mapped).toEqual(["1"]);
});

it.each([
  ["a Set", () => new Set([1, 2])],
  [
    "a generator",
    function* () {
      yield* [1, 2];
    },
  ],
  [
    "an async generator",
    async function* () {
      yield* [1, 2];
    },
  ],
])("a map with a rate over %s ends with its last item", async (_, source) => {
  const mapped = Pool({ concurrency: 1, rate: { limit: 1, interval: 100 } }).map(source(), String);
  await advance(99);
  expect(mapped.state).toBe("pending");
  await advance(1);
  expect(mapped.state).toBe("succeeded");
});

it("a rate does not wait for a timer that was lost", async () => {
  const pool = Pool({ rate: { limit: 1, interval: 100 } });
  await pool.run(String);
  pool.run(String);
  vi.clearAllTimers();
  const later = pool.run(String);
  await advance(200);
  expect(later.state).toBe("succeeded");
});

it.each([
  ["a map", (body, signal) => Pool(1).map(body, String, { signal })],
  ["a pipe", (body, signal) => toArray(Pipe().run(body, { signal }))],
])("%s does not report a stream that only answers the same signal", async (_, read) => {
  const controller = new AbortController();
  const { signal } = controller;
  const body = new ReadableStream({ start: (stream) => signal.addEventListener("abort", () => stream.error(boom)) });
  const seen = watch(read(body, signal));
  await flush();
  controller.abort(boom);
  await flush();
  expect([seen.error.cause, reported]).toEqual([boom, []]);
});

it.each([0, 1, 2, 3])("a map's item does not take the room that ready has found (%i)", async (gap) => {
  const [pool, channel] = [Pool({ concurrency: 1, maxQueued: 0 }), Channel()];
  pool.map(channel, () => pause(1));
  channel.trySend(1);
  const ready = pool.ready();
  await ready;
  await microtasks(gap);
  const task = pool.run(() => "accepted");
  await advance(1);
  expect(await task).toBe("accepted");
});

it("closes a generator that cancels its own map", async () => {
  const log = [];
  const [pool, seen] = [busyPool(), {}];
  function* items() {
    try {
      yield seen.mapped.cancel();
    } finally {
      log.push("closed");
    }
  }
  seen.mapped = pool.map(items(), String);
  await advance(10);
  expect([log, reported]).toEqual([["closed"], []]);
});

it.each([
  ["to its end", String],
  ["up to a failure", () => Promise.reject(boom)],
])("a web stream that was mapped %s is no longer locked", async (_, fn) => {
  const stream = ReadableStream.from([1, 2, 3]);
  await Pool(1).map(stream, fn).ignore().stopped();
  expect([stream.locked, reported]).toEqual([false, []]);
});

it("a map that fails leaves a server's request its socket, for the response", async () => {
  const socket = new PassThrough();
  const request = Object.assign(new IncomingMessage(socket), { method: "POST", httpVersion: "1.1" });
  request.push("chunk");
  await expect(Pool(1).map(request, () => Promise.reject(boom))).rejects.toBe(boom);
  expect([request.destroyed, socket.destroyed]).toEqual([true, false]);
});

it("a rate does not wait for a lost timer under fake timers that leave the clock alone", async () => {
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const pool = Pool({ rate: { limit: 1, interval: 60_000 } });
  pool.map([1, 2], String);
  await flush();
  await advance(60_000);
  vi.clearAllTimers();
  const later = pool.run(String);
  await advance(60_000);
  expect(later.state).toBe("succeeded");
});

it("a pipe makes up no item when its array shrinks", async () => {
  const [todo, done] = [[1, 2, 3, 4, 5, 6], []];
  for await (const item of Pipe().stage(String).run(todo)) {
    done.push(item);
    todo.length = 0;
  }
  expect(done).toEqual(["1", "2", "3", "4", "5", "6"].slice(0, Math.max(done.length, 1)));
  const batch = [1];
  const results = Pipe().stage(String).run(batch);
  batch.length = 0;
  expect(await toArray(results)).toEqual([]);
});
