import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { CancelledError, Every } from "@upshot/concurrency/every";
import { FatalError } from "@upshot/future";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { describe, expect, it, vi } from "vitest";
import { advance, collectGarbage, flush, pause, runScript, throwing, toArray, useFakeWorld, watch } from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");

/** A schedule whose runs take `durations`, then no time, and give their number. */
function timed(ms, durations, options) {
  const origin = performance.now();
  const starts = [];
  const work = async () => {
    const run = starts.push(performance.now() - origin);
    if (durations[run - 1]) await pause(durations[run - 1]);
    return run;
  };
  return [Every(ms, work, options), starts];
}

describe("the schedule", () => {
  it.each([
    ["delay", [25], [0, 35, 45]],
    ["rate", [25], [0, 30, 40, 50]],
    ["rate", [3, 10, 3], [0, 10, 20, 30, 40, 50]],
  ])("in %s mode, with runs of %j, starts at %j", async (mode, durations, expected) => {
    const [, starts] = timed(10, durations, { mode });
    await advance(50);
    expect(starts).toEqual(expected);
  });

  it.each(["delay", "rate"])("in %s mode honours thirty days and Infinity, and refuses NaN", async (mode) => {
    const days30 = 30 * 24 * 3600 * 1000;
    const [[, monthly], [, once]] = [timed(days30, [], { mode }), timed(Infinity, [], { mode })];
    await advance(2 * days30);
    expect([monthly, once]).toEqual([[0, days30, 2 * days30], [0]]);
    expect(() => Every(NaN, String, { mode })).toThrow(RangeError);
  });

  it("refuses an unknown mode, and a bad new period", () => {
    expect(() => Every(1, String, { mode: "often" })).toThrow(/mode/);
    expect(() => Every(1, String).reschedule(-1)).toThrow(RangeError);
  });

  it("tells how it stands", async () => {
    const [every] = timed(10, [2]);
    expect([every.latest, every.isStale, every.isRunning, every.cancelledAt, every.nextIn]).toEqual([
      None,
      true,
      true,
      None,
      None,
    ]);
    const calledAt = new Date();
    await advance(5);
    expect([every.latest, every.isStale, every.calledAt, every.nextIn]).toEqual([
      Some(Success(1)),
      false,
      Some(calledAt),
      Some(7),
    ]);
    expect([every.cancel(), every.cancel()]).toEqual([true, false]);
    expect([every.isRunning, every.cancelledAt, every.nextIn, vi.getTimerCount()]).toEqual([
      false,
      Some(new Date()),
      None,
      0,
    ]);
  });

  it.each(["delay", "rate"])("reschedules from now in %s mode", async (mode) => {
    const [every, starts] = timed(100, [], { mode });
    await advance(5);
    every.reschedule(20);
    await advance(45);
    expect(starts).toEqual([0, 25, 45]);
  });

  it("restarts after a cancel, but not before the cancelled run has stopped", async () => {
    const [every, starts] = timed(100, [30]);
    await advance(5);
    every.cancel();
    every.restart();
    await advance(30);
    every.restart();
    await flush();
    expect([starts, every.cancelledAt, vi.getTimerCount()]).toEqual([[0, 30, 35], None, 1]);
  });

  it("ends for good by its signal, or by using", async () => {
    const controller = new AbortController();
    const [every, starts] = timed(10, [], { signal: controller.signal });
    {
      using _ = every;
      await flush();
    }
    expect([every.isRunning, getEventListeners(controller.signal, "abort")]).toEqual([false, []]);
    every.restart();
    controller.abort();
    every.restart();
    const [, neverStarts] = timed(10, [], { signal: controller.signal });
    await advance(50);
    expect([starts, neverStarts]).toEqual([[0], []]);
  });

  it("runs in the context that made it", async () => {
    const storage = new AsyncLocalStorage();
    const every = storage.run("maker", () => Every(10, () => storage.getStore()));
    await every.next();
    storage.run("other", () => every.restart());
    expect(await every.next()).toBe("maker");
  });

  it("lets the process exit with unref", () => {
    const script =
      'import { Every } from "@upshot/concurrency"; Every(1e6, () => console.log("ran"), { unref: true });';
    expect(runScript(new URL("..", import.meta.url), script)).toMatchObject({ status: 0, stdout: "ran\n" });
  });
});

describe("results", () => {
  it("next gives each result once, rejects with a run's error, and the schedule goes on", async () => {
    const every = Every(10, vi.fn().mockReturnValueOnce(1).mockImplementationOnce(throwing(boom)).mockReturnValue(3));
    await flush();
    expect([await every.next(), every.isStale]).toEqual([1, true]);
    const second = watch(every.next());
    await advance(20);
    expect([second.error, await every.next()]).toEqual([boom, 3]);
  });

  it("each loop gets a Try per run, and a cancel ends loops and fails every next", async () => {
    const every = Every(10, vi.fn().mockImplementationOnce(throwing(boom)).mockReturnValue(2));
    const loops = Promise.all([toArray(every), toArray(every)]);
    await advance(10);
    const waiting = every.next();
    every.cancel();
    await expect(waiting).rejects.toThrow(CancelledError);
    await expect(every.next()).rejects.toThrow(CancelledError);
    expect(await loops).toEqual([
      [Failure(boom), Success(2)],
      [Failure(boom), Success(2)],
    ]);
  });

  it("a slow loop gets only the newest", async () => {
    const [every] = timed(10, []);
    const loop = every[Symbol.asyncIterator]();
    await advance(35);
    expect((await loop.next()).value).toEqual(Success(4));
  });

  it("a failure that nobody read is reported", async () => {
    const work = vi.fn().mockRejectedValueOnce(new Error("skipped"));
    using _ = Every(10, () => work());
    await advance(10);
    await collectGarbage();
    expect(reported.map(({ message }) => message)).toContain("skipped");
  });

  it("a failure is reported as soon as the next run replaces it", async () => {
    using _ = Every(10, vi.fn().mockImplementationOnce(throwing(boom)));
    await advance(9);
    expect(reported).toEqual([]);
    await advance(1);
    expect(reported).toEqual([boom]);
  });

  it("a FatalError ends the schedule, and is reported if nobody waits", async () => {
    const fatal = new FatalError();
    const every = Every(10, throwing(fatal));
    await flush();
    expect([every.isRunning, reported]).toEqual([false, [fatal]]);
  });
});
