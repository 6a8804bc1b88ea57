// Every error has an owner until it is delivered.
import { Pool, scope } from "@upshot/concurrency";
import { $, Future, TimeoutError } from "@upshot/future";
import { describe, expect, it, vi } from "vitest";
import {
  advance,
  collectGarbage,
  flush,
  manual,
  never,
  pause,
  runScript,
  throwing,
  useFakeWorld,
  watch,
} from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");
const slow = () => Future(never);
const exit = () => process.emit("beforeExit", 0);

describe.each([
  ["allSettled", (failing) => Future.allSettled([failing, slow()])],
  ["allSettled inside all", (failing) => Future.all([Future.allSettled([failing]), slow()])],
  ["any", (failing) => Future.any([failing, slow()])],
  ["retry in its delay", (failing) => Future.retry(() => failing, { delay: 100 })],
  ["retry in its next attempt", (failing) => Future.retry(({ attempt }) => (attempt > 1 ? never() : failing))],
  ["fallbackTo", (failing) => failing.fallbackTo(slow())],
  ["tapSettled", (failing) => failing.tapSettled(never)],
])("a failure that %s has taken", (_, combine) => {
  it("is reported once when that times out", async () => {
    const limited = watch(combine(Future.failed(boom)).timeout(20));
    await advance(19);
    expect(reported).toEqual([]);
    await advance(1);
    expect([limited.error, reported]).toEqual([expect.any(TimeoutError), [boom]]);
    exit();
    expect(reported).toEqual([boom]);
  });
});

it("reports a promise's rejection that any has taken", async () => {
  Future.any([Promise.reject(boom), never()])
    .timeout(5)
    .ignore();
  await advance(5);
  expect(reported).toEqual([boom]);
});

it("reports a shared failure when its last holder goes, unless someone has received it", async () => {
  const [unseen, seen] = [Future.failed(boom), Future.failed(new Error("seen"))];
  const holders = [1, 2].map(() => Future.allSettled([unseen, seen, slow()]));
  await seen.settled();
  holders[0].cancel();
  await flush();
  expect(reported).toEqual([]);
  holders[1].cancel();
  await flush();
  expect(reported).toEqual([boom]);
});

it("does not report what was overcome, or delivered by another way", async () => {
  const shared = Future(throwing(boom));
  await Future.all([shared.map(String), shared.map(Number)]).settled();
  await Future.any([Future.failed(boom), Promise.reject(boom), flush()]);
  await Future.retry(({ attempt }) => attempt > 2 || throwing(boom)());
  await Future.failed(boom).fallbackTo(Future(() => 1));
  await flush();
  exit();
  expect(reported).toEqual([]);
});

it("reports a failure once, on whatever ways it went", async () => {
  const failing = Future(throwing(boom));
  failing.map(String);
  failing.timeout(5).map(String);
  await flush();
  exit();
  expect(reported).toEqual([boom]);
});

it.each([
  [true, []],
  [false, [boom]],
])(
  "a promise that has timed out twice, and is delivered after all (%s), is reported as %o",
  async (isAwaited, expected) => {
    const promise = pause(10).then(throwing(boom));
    for (const ms of [1, 2]) Future.from(promise).timeout(ms).ignore();
    if (isAwaited) watch(Future.from(promise));
    await advance(10);
    expect(reported).toEqual(expected);
  },
);

it("takes the outermost signal's reason for an answer to the cancel, at any depth", async () => {
  const controller = new AbortController();
  const inner = () => pause(5).then(throwing(boom));
  Future(({ signal }) => Future(inner, { signal }).settled(), controller);
  await flush();
  controller.abort(boom);
  await advance(5);
  expect(reported).toEqual([]);
});

it("does not count stopped() as looking", async () => {
  await Future.failed(boom).stopped();
  exit();
  expect(reported).toEqual([boom]);
});

describe("what cancelled work throws inside a block that goes on", () => {
  const server = () =>
    Future.do(function* () {
      yield* Future(() => pause(10).then(throwing(boom)))
        .timeout(5)
        .recover(String);
      yield* $(never());
    });

  it("is reported then, and not at the end of the block", async () => {
    server();
    await advance(10);
    expect(reported).toEqual([boom]);
  });

  it("fails the scope around it", async () => {
    const block = () =>
      Future.do(function* () {
        yield* Future(() => pause(10).then(throwing(boom)))
          .timeout(5)
          .recover(String);
        yield* Future.sleep(Infinity);
      });
    const seen = watch(scope(({ spawn }) => void spawn(block)));
    await advance(10);
    expect([seen.error, reported]).toEqual([boom, []]);
  });
});

describe("a callback's promise", () => {
  it("is waited for in mapFailure, transform and when", async () => {
    const other = new Error("other");
    await expect(Future.failed(boom).mapFailure(async () => other)).rejects.toBe(other);
    await expect(Future.failed(boom).transform(String, () => Promise.reject(other))).rejects.toBe(other);
    const work = vi.fn(throwing(boom));
    await expect(Future.retry(work, { attempts: 9, when: async (_, attempt) => attempt < 2 })).rejects.toBe(boom);
    expect([work.mock.calls.length, reported]).toEqual([2, []]);
  });

  it.each([
    ["onRetry", (onRetry) => Future.retry(({ attempt }) => attempt > 1 || throwing(new Error())(), { onRetry })],
    ["onProgress", (onProgress) => Pool(1).map([1], String, { onProgress })],
  ])("is reported from %s", async (_, run) => {
    await run(() => Promise.reject(boom));
    await flush();
    expect(reported).toEqual([boom]);
  });
});

it("tapSettled passes over a result that its partial function does not cover", async () => {
  const partial = Object.assign(throwing(boom), { "upshot/partial": () => ({ state: "empty" }) });
  expect([await Future.successful(1).tapSettled(partial), reported]).toEqual([1, []]);
});

it("a wait that gives up cancels what all the others have let go", async () => {
  const { future } = manual();
  const waits = [5, 10].map((timeout) => watch(future.settled({ timeout })));
  future.map(String).cancel();
  await advance(9);
  expect(future.state).toBe("pending");
  await advance(1);
  expect([future.isCancelled, waits[1].error]).toEqual([true, expect.any(TimeoutError)]);
});

it.each([
  ["timeout()", () => slow().timeout(1)],
  ["the option", () => Future(never, { timeout: 1 })],
  ["a wait", () => slow().settled({ timeout: 1 })],
  ["a task", () => Pool(1).run(never, { timeout: 1 })],
  ["a map", () => Pool(1).map([1], never, { timeout: 1 })],
  ["a scope", () => scope(() => Future.sleep(9), { timeout: 1 })],
])("the TimeoutError of %s shows where it was set", async (_, set) => {
  const seen = watch(
    (function setsTheTimeout() {
      return set();
    })(),
  );
  await advance(1);
  expect(seen.error.stack).toContain("setsTheTimeout");
});

describe("the option after", () => {
  it("reports in real time what has had no consumer, once, and awaiting later is safe", async () => {
    const heard = [];
    const first = manual();
    const restore = Future.onUnobservedFailure((error) => heard.push(error) && first.succeed(), { after: 1 });
    const held = Future.allSettled([Future.failed(new Error("held")), slow()]);
    const unseen = Future.failed(boom);
    await flush();
    expect(vi.getTimerCount()).toBe(0);
    await first.future;
    await expect(unseen).rejects.toBe(boom);
    restore();
    held.cancel();
    await collectGarbage();
    expect([heard, reported.map(({ message }) => message)]).toEqual([[boom], ["held"]]);
  });

  it("is checked", () => {
    expect(() => Future.onUnobservedFailure(String, { after: -1 })).toThrow(RangeError);
    expect(() => Future.onUnobservedFailure(String, 5)).toThrow(TypeError);
  });
});

describe("in a process", () => {
  const run = (body, before = "") =>
    runScript(
      new URL("../../concurrency", import.meta.url),
      `${before}
      const { FatalError, Future } = await import("@upshot/future");
      const { Actor, Channel, Every, Mutex, Pool, scope } = await import("@upshot/concurrency");
      const fail = (text) => () => { throw new Error(text + "!"); };
      ${body}`,
    );
  const count = (text, word) => text.split(word).length - 1;
  // It ends the process as a signal would, with no exit event, at the first print.
  const untilPrinted = `setTimeout(String, 60_000);
    const print = console.error;
    console.error = (...parts) => { print(...parts); setImmediate(() => process.kill(process.pid)); };`;

  it.each([
    ["an actor's crash", 'globalThis.kept = Actor(fail("lost"));'],
    ["a run of Every", 'globalThis.kept = Every(60_000, fail("lost"));'],
  ])("%s is printed without an exit", (_, body) => {
    const { signal, stderr } = run(`${untilPrinted} ${body}`);
    expect([signal, count(stderr, "lost!")]).toEqual(["SIGTERM", 1]);
  });

  it("a FatalError that was printed can still be awaited, and is not raised", () => {
    const { status, stdout } = run(`
      const timer = setTimeout(String, 60_000);
      const fatal = Future.failed(new FatalError("late"));
      await new Promise((resolve) => { console.error = resolve; });
      await fatal.catch((error) => console.log(error.message));
      clearTimeout(timer);`);
    expect([status, stdout]).toEqual([0, "late\n"]);
  });

  it("a FatalError that was printed is still raised from a future that is derived later", () => {
    const { status, stdout } = run(`
      const timer = setTimeout(String, 60_000);
      const fatal = Future.failed(new FatalError("late"));
      await new Promise((resolve) => { console.error = () => resolve(console.log("printed")); });
      fatal.map(String);
      clearTimeout(timer);`);
    expect([status, stdout]).toEqual([1, "printed\n"]);
  });

  it.each(["process.exit();", "setImmediate(() => process.exit(0));"])("a FatalError fails the exit: %s", (exit) => {
    const { status, stderr } = run(`globalThis.kept = Future.failed(new FatalError("corrupt" + 1)); ${exit}`);
    expect([status, count(stderr, "corrupt1")]).toEqual([1, 1]);
  });

  it("a failure that a stuck scope holds is printed", () => {
    const { stderr } = run(`const channel = Channel();
      scope(({ spawn }) => { spawn(async () => { for await (const _ of channel); }); spawn(fail("held")); });`);
    expect(count(stderr, "held!")).toBe(1);
  });

  it.each([
    ["Pool", "const pool = Pool(1); pool.run(() => pool.run(String)); pool.run(String);", 1],
    ["Mutex", "const mutex = Mutex(); mutex.run(() => mutex.run(String));", 1],
    ["a pool with no waiters", "Pool(1).run(() => new Promise(String));", 0],
    ["a busy pool at process.exit()", "const pool = Pool(1); pool.run(String); pool.run(String); process.exit();", 0],
  ])("%s gives as many warnings as it should", (_, body, warnings) => {
    const { status, stderr } = run(body);
    expect([status, stderr.match(/is stuck.*lend.*reenter/g)?.length ?? 0]).toEqual([0, warnings]);
  });

  it("all else works without FinalizationRegistry", () => {
    const { stdout, stderr } = run(
      `const late = Future(fail("late"));
      Future(fail("unseen"));
      await new Promise(setImmediate);
      await late.catch(String);
      console.log(await Future(() => 1).map((n) => n + 1));`,
      "delete globalThis.FinalizationRegistry;",
    );
    expect([stdout, count(stderr, "late!"), count(stderr, "unseen!")]).toEqual(["2\n", 0, 1]);
  });
});
