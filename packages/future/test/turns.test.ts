// What may wait for a later turn of the event loop, and what never does. Time is a fake clock that the work moves.
import { Channel, Pool } from "@upshot/concurrency";
import { $, Future, TimeoutError } from "@upshot/future";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { advance, flush, manual, microtasks, useFakeWorld } from "./support.js";

useFakeWorld();

let spent = 0;
const spin = () => {
  spent += 0.05;
};
beforeEach(async () => {
  const now = performance.now.bind(performance);
  vi.spyOn(performance, "now").mockImplementation(() => now() + spent);
  // A timer of the library's own ends whatever run an earlier test has left.
  Future.sleep(0);
  await advance(0);
});
afterEach(() => vi.unstubAllGlobals());

function* endless() {
  for (;;) yield;
}
const loop = (step) => step().flatMap(() => loop(step));
const asyncLoop = (step) => step().flatMap(async () => (await undefined) ?? asyncLoop(step));
const blockLoop = (step) =>
  Future.do(function* () {
    for (;;) yield* step();
  });

const loops = {
  "a flatMap loop": (work) => loop(() => Future.successful(work())),
  "a flatMap loop on promises": (work) => loop(() => Future.from(Promise.resolve(work()))),
  "a flatMap loop on work": (work) => loop(() => Future(work)),
  "a do loop": (work) => blockLoop(() => Future.successful(work())),
  "a do loop on promises": (work) => blockLoop(() => $(Promise.resolve(work()))),
  "a retry": (work) => Future.retry(() => work() ?? Promise.reject(new Error()), { attempts: Infinity }),
  "a map": (work) => Pool(8).map(endless(), work),
  "a map of slow items": (work) => Pool(8).map(endless(), () => microtasks(100).then(work)),
  "a map over an array": (work) => Pool(2).map(new Array(1e6).fill(0), async () => work()),
};

describe.each([
  ["a clock that moves", spin, 2_000],
  ["a clock that stands still", () => {}, 100_000],
])("on %s", (_, onStep, mostSteps) => {
  it.each(Object.entries(loops))("a timeout stops %s", async (_, start) => {
    let steps = 0;
    const running = start(() => {
      onStep();
      if (++steps > 5 * mostSteps) throw new Error("No turn came");
    });
    const limited = running.timeout(1);
    await flush();
    vi.advanceTimersByTime(1);
    await expect(limited).rejects.toThrow(TimeoutError);
    await running.stopped();
    expect(running.isCancelled).toBe(true);
    expect(steps).toBeLessThan(5 * mostSteps);
  });
});

it("lets a turn in during a loop whose callbacks are async", async () => {
  let hasTurned = false;
  flush().then(() => (hasTurned = true));
  let steps = 0;
  const step = () =>
    hasTurned || ++steps > 1e5 ? Future.failed(new Error(`${hasTurned}`)) : Future.successful(spin());
  await expect(asyncLoop(step)).rejects.toThrow("true");
});

it.each([
  ["flatMap", loop],
  ["do", blockLoop],
  [
    "helper's",
    (step) =>
      blockLoop(() =>
        Future.do(function* () {
          return yield* Future(step);
        }),
      ),
  ],
])("a %s loop that races one future again and again keeps it, also when a round is put off", async (_, repeat) => {
  const { future } = manual();
  let rounds = 0;
  const step = () => (spin() || ++rounds < 2_000 ? Future.race([future, 1]) : Future.failed(new Error(future.state)));
  await expect(repeat(step)).rejects.toThrow("pending");
});

it.each([
  [
    "awaits",
    async (isOver) => {
      while (!isOver()) await Future.race([Future(spin), Future.sleep(9)]);
    },
  ],
  [
    "starts",
    (isOver) => {
      const again = () => Future(() => manual().future.map(spin).cancel() && (spin() || isOver() ? 0 : again()));
      return again();
    },
  ],
])("a loop of %s that lets go in each round still lets a turn in", async (_, run) => {
  let [hasTurned, rounds] = [false, 0];
  flush().then(() => (hasTurned = true));
  await run(() => hasTurned || ++rounds > 1e5);
  expect(hasTurned).toBe(true);
});

it.each([
  [
    "awaits",
    async (isOver) => {
      while (!isOver()) await Future.successful().map(spin);
    },
  ],
  [
    "calls back on",
    (isOver) =>
      new Promise((resolve) => {
        const again = () => (isOver() ? resolve() : Future.successful(spin()).onSuccess(again));
        again();
      }),
  ],
])("a loop that only %s settled futures does not starve the turn that would end it", async (_, run) => {
  let [hasTurned, rounds] = [false, 0];
  flush().then(() => (hasTurned = true));
  await run(() => hasTurned || ++rounds > 1e5);
  expect(hasTurned).toBe(true);
});

it.each([
  ["flatMap", loop],
  ["do", blockLoop],
])("a %s loop is put off between two rounds, where no timeout of its own is running", async (_, repeat) => {
  const ready = Future.successful();
  const running = repeat(() => Future.all([ready.map(spin), ready]).timeout(1));
  await flush();
  expect([vi.getTimerCount(), running.cancel()]).toEqual([0, true]);
});

it("a do loop is put off at its bind, and not at a flatMap inside its round", async () => {
  const running = blockLoop(() => Future.successful(spin()).flatMap(Future.successful).timeout(1));
  await flush();
  expect([vi.getTimerCount(), running.cancel()]).toEqual([0, true]);
});

describe("beside a run that has grown long", () => {
  /** Calls `body` in the microtask after the load was put off. */
  async function inLongRun(body) {
    let items = 0;
    const load = Pool(8).map(endless(), () => spin(items++));
    await microtasks(2);
    const before = items;
    try {
      const result = await body();
      return { result, wasAnyTurn: items !== before };
    } finally {
      load.cancel();
    }
  }

  it("a result reaches its consumers before any turn, however many they are", async () => {
    const chain = (source) => Array.from({ length: 50_000 }).reduce((last) => last.map((n) => spin() ?? n + 1), source);
    const many = () => Array.from({ length: 1_000 }, () => Future.successful(1).flatMap((n) => Future.successful(n)));
    const seen = await inLongRun(async () => [await chain(Future.successful(0)), (await Future.all(many())).length]);
    expect(seen).toEqual({ result: [50_000, 1_000], wasAnyTurn: false });
  });

  it("a start is put off, and holds up nothing else", async () => {
    const { result } = await inLongRun(async () => {
      const started = Future(() => "started");
      const mapped = await Future.successful(1).map(String);
      return [mapped, started.state, await started];
    });
    expect(result).toEqual(["1", "pending", "started"]);
  });

  it.each([
    ["a callback", (source) => source],
    ["work that it starts", (source) => Future(() => source)],
  ])("%s saves a future that was just let go", async (_, again) => {
    const source = manual();
    const { result } = await inLongRun(async () => {
      const retried = Future.race([source.future, 1]).flatMap(() => again(source.future));
      await flush();
      source.succeed("kept");
      return await retried;
    });
    expect(result).toBe("kept");
  });

  it("any number of blocks save what was let go as they were made", async () => {
    const sources = Array.from({ length: 500 }, manual);
    await inLongRun(async () => {
      for (const { future } of sources) {
        future.map(String).cancel();
        Future.do(function* () {
          yield* future;
        });
      }
      await flush();
    });
    expect(sources.filter(({ future }) => future.isCancelled)).toEqual([]);
  });

  it("a start that was put off does not hold up a cancel", async () => {
    const { future } = manual();
    const { result } = await inLongRun(async () => {
      const unrelated = Future(String);
      await microtasks(1);
      future.map(String).cancel();
      await microtasks(2);
      return [unrelated.state, future.isCancelled];
    });
    expect(result).toEqual(["pending", true]);
  });

  it("a timed receive loses no message", async () => {
    const channel = Channel();
    const received = [];
    await inLongRun(async () => {
      for (let n = 0; n < 50; n++) {
        const receiving = Future(({ signal }) => channel.receive({ signal })).timeout(2);
        receiving.onSuccess((message) => received.push(message)).ignore();
        await flush();
        channel.trySend(n);
        await microtasks(n % 5);
        vi.advanceTimersByTime(2);
        await receiving.stopped();
        while (channel.size > 0) received.push(channel.tryReceive().get());
      }
    });
    expect(received).toEqual(Array.from({ length: 50 }, (_, n) => n));
  });

  it("a pool's tasks still start in order", async () => {
    const order = [];
    await inLongRun(async () => {
      const pool = Pool(2);
      pool.run(() => order.push("first"));
      // By now the run has ended, and a start would go ahead.
      await microtasks(100);
      await pool.run(() => order.push("second"));
    });
    expect(order).toEqual(["first", "second"]);
  });
});

it("needs no timer that was set earlier, where there is no MessageChannel", async () => {
  vi.stubGlobal("WebSocketPair", {});
  const lost = loop(() => Future.successful(spin()));
  await flush();
  vi.clearAllTimers();
  const later = Future.all(Array.from({ length: 500 }, () => Future(spin)));
  await advance(100);
  expect([later.state, lost.cancel()]).toEqual(["succeeded", true]);
});
