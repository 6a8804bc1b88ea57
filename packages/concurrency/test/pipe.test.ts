import { AsyncLocalStorage } from "node:async_hooks";
import { Readable } from "node:stream";
import { Channel } from "@upshot/concurrency/channel";
import { CancelledError, ChannelClosedError, Pipe } from "@upshot/concurrency/pipe";
import { FatalError } from "@upshot/future";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { describe, expect, it, vi } from "vitest";
import {
  advance,
  flush,
  overlapMeter,
  pause,
  range,
  throwing,
  toArray,
  untilAborted,
  useFakeWorld,
  watch,
} from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");
const slowly = (ms) => pause(ms).then(() => ms);
const failOn =
  (bad, error = boom) =>
  (n) =>
    n === bad ? throwing(error)() : n;

describe("stages", () => {
  it("are an immutable description that can run many times", async () => {
    const base = Pipe().stage((n) => n + 1);
    const longer = base.stage((n, { index }) => `${index}:${n}`);
    expect(await Promise.all([Pipe(), base, longer, base].map((pipe) => toArray(pipe.run([1, 2]))))).toEqual([
      [1, 2],
      [2, 3],
      ["0:2", "1:3"],
      [2, 3],
    ]);
  });

  it("run side by side", async () => {
    const output = watch(toArray(Pipe().stage(slowly).stage(slowly).run([10, 10, 10])));
    await advance(40);
    expect(output.value).toEqual([10, 10, 10]);
  });

  it.each([
    [true, [30, 10, 20]],
    [false, [10, 20, 30]],
  ])("with ordered: %s give %j", async (ordered, expected) => {
    const output = toArray(Pipe().stage(slowly, { concurrency: 3, ordered }).run([30, 10, 20]));
    await advance(30);
    expect(await output).toEqual(expected);
  });

  it.each([1, 3])("with concurrency %i overlap just that much, however large the buffer", async (concurrency) => {
    const meter = overlapMeter();
    const output = toArray(
      Pipe()
        .stage(() => meter.track(() => pause(1)), { concurrency, buffer: 1_000 })
        .run(range(30)),
    );
    await advance(30);
    expect([(await output).length, meter.peak]).toEqual([30, concurrency]);
  });

  it("hold no more than their concurrency and buffer", async () => {
    const fn = vi.fn();
    await Pipe().stage(fn, { concurrency: 2, buffer: 3 }).run(range(100)).next();
    await flush();
    expect(fn).toHaveBeenCalledTimes(1 + 2 + 3);
  });

  it("see the context that ran the pipe", async () => {
    const storage = new AsyncLocalStorage();
    const results = storage.run("runner", () =>
      Pipe()
        .stage(() => storage.getStore())
        .run([1]),
    );
    expect(await toArray(results)).toEqual(["runner"]);
  });

  it("refuse misuse at once", () => {
    expect(() => Pipe().stage(String, { concurrency: 0 })).toThrow(/concurrency/);
    expect(() => Pipe().stage(String, { buffer: -1 })).toThrow(RangeError);
    expect(() => Pipe().stage(1)).toThrow(TypeError);
    expect(() => Pipe().run(1)).toThrow(TypeError);
  });
});

describe("run", () => {
  const closed = (channel) => channel.close() ?? channel;

  it.each([
    ["a channel", () => closed(Channel({ initial: [1, 2] }))],
    ["a Node stream", () => Readable.from([1, 2])],
    ["a web stream", () => ReadableStream.from([1, 2])],
  ])("reads %s", async (_, source) => {
    expect(await toArray(Pipe().stage(String).run(source()))).toEqual(["1", "2"]);
  });

  it("gives what came before the first failure, throws it, and starts no later item", async () => {
    const first = vi.fn(failOn(2));
    const seen = [];
    const loop = watch(
      (async () => {
        for await (const n of Pipe()
          .stage(first)
          .stage((n) => pause(10).then(() => n))
          .run(range(100)))
          seen.push(n);
      })(),
    );
    await advance(20);
    expect([seen, loop.error, first.mock.calls.length, reported]).toEqual([[0, 1], boom, 3, []]);
  });

  it("reports a second failure that it cannot throw", async () => {
    const second = new Error("second");
    const output = watch(
      toArray(
        Pipe()
          .stage((error) => pause(1).then(throwing(error)), { concurrency: 2 })
          .run([boom, second]),
      ),
    );
    await advance(1);
    expect([output.error, reported]).toEqual([boom, [second]]);
  });

  it("runSettled gives a Try per item, but throws a FatalError", async () => {
    expect(await toArray(Pipe().stage(failOn(1)).stage(String).runSettled(range(3)))).toEqual([
      Success("0"),
      Failure(boom),
      Success("2"),
    ]);
    await expect(toArray(Pipe().stage(failOn(0, new FatalError())).runSettled([0]))).rejects.toThrow(FatalError);
  });

  it.each(["run", "runSettled"])("%s throws a source's error after the items that it gave", async (method) => {
    function* broken() {
      yield 1;
      throw boom;
    }
    const results = Pipe().stage(String)[method](broken());
    expect((await results.next()).done).toBe(false);
    await expect(results.next()).rejects.toBe(boom);
  });

  it("stops the stages and closes the source when the loop is left", async () => {
    const log = [];
    async function* endless() {
      try {
        for (let n = 0; ; n++) yield n;
      } finally {
        log.push("closed");
      }
    }
    const stage = (n, { signal }) => n === 0 || untilAborted(signal).finally(() => log.push("aborted"));
    for await (const _ of Pipe().stage(stage).run(endless())) {
      await flush();
      break;
    }
    expect([log.sort(), reported]).toEqual([["aborted", "closed"], []]);
  });

  it("leaves a quiet channel open with its later messages, and cancels a quiet stream", async () => {
    const channel = Channel({ initial: [1] });
    const cancel = vi.fn();
    for (const source of [channel, new ReadableStream({ start: (controller) => controller.enqueue(1), cancel })]) {
      for await (const _ of Pipe().stage(String).run(source)) break;
    }
    expect([channel.trySend(2), channel.size, cancel.mock.calls.length]).toEqual([true, 1, 1]);
  });

  it("destroys a Node stream that has stalled", async () => {
    const stream = new Readable({ objectMode: true, read() {} });
    stream.push(1);
    for await (const _ of Pipe().stage(String).run(stream)) break;
    await flush();
    expect([stream.destroyed, reported]).toEqual([true, []]);
  });

  it("does not report stages that answer the signal which they share with it", async () => {
    const controller = new AbortController();
    const pipe = Pipe().stage(() => untilAborted(controller.signal), { concurrency: 3 });
    const loop = watch(toArray(pipe.run(range(3), controller)));
    await flush();
    controller.abort(boom);
    await flush();
    expect([loop.error.cause, reported]).toEqual([boom, []]);
  });

  it("is cancelled by its signal", async () => {
    const controller = new AbortController();
    const run = () => toArray(Pipe().stage(String).run(Channel(), controller));
    const output = run();
    await flush();
    controller.abort("why");
    await expect(output).rejects.toMatchObject({ name: "CancelledError", cause: "why" });
    await expect(run()).rejects.toThrow(CancelledError);
  });
});

describe("open", () => {
  it("fails an item's own receive, goes on, and drains after close", async () => {
    const { send, receive, tryReceive, close } = Pipe().stage(failOn(1)).open();
    expect(tryReceive()).toBe(None);
    for (const n of range(3)) await send(n);
    close();
    await flush();
    expect(tryReceive()).toEqual(Some(0));
    await expect(receive()).rejects.toBe(boom);
    expect(await receive()).toBe(2);
    await expect(receive()).rejects.toThrow(ChannelClosedError);
    await expect(send(3)).rejects.toThrow(ChannelClosedError);
  });

  it.each([
    ["it is disposed", (pipe) => pipe[Symbol.dispose]()],
    ["the process exits", () => process.emit("beforeExit", 0)],
  ])("reports a failed item that was never received, when %s", async (_, end) => {
    const pipe = Pipe().stage(failOn(0)).stage(String).open();
    await pipe.send(0);
    await flush();
    end(pipe);
    expect(reported).toEqual([boom]);
  });

  it("cancels what is inside at the end of a using block", async () => {
    const signals = [];
    {
      using pipe = Pipe()
        .stage((_, { signal }) => signals.push(signal) && untilAborted(signal))
        .open();
      await pipe.send(1);
      await flush();
    }
    expect(signals[0].aborted).toBe(true);
  });
});
