import { Channel, Deferred, scope } from "@upshot/concurrency";
import { Left } from "@upshot/either";
import { $, CancelledError, FatalError, Future, NoSuchElementError, TimeoutError } from "@upshot/future";
import { Resource } from "@upshot/resource";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { advance, errorOf, flush, manual, never, pause, throwing, useFakeWorld, watch } from "./support.js";

const reported = useFakeWorld();
const [boom, second] = [new Error("boom"), new Error("second")];
let log = [];
beforeEach(() => {
  log = [];
});
const note = (text) => () => void log.push(text);
const slowly = (text) => () => pause(10).then(note(text));

const closing = (name, bound) =>
  Future.do(function* () {
    try {
      yield* bound;
    } finally {
      yield* Future.sleep(name === "inner" ? 10 : 0);
      log.push(name);
    }
  });

describe("finally", () => {
  it.each([
    ["directly", (inner) => inner],
    ["through derived futures", (inner) => inner.map(String).timeout(99)],
    ["through a combinator", (inner) => Future.all([inner, never()])],
    ["through work", (inner) => Future(() => inner)],
    ["through a retry", (inner) => Future.retry(() => inner)],
    ["through a scope", (inner) => scope(({ spawn }) => void spawn(() => inner))],
  ])("of an inner block that is bound %s runs first", async (_, through) => {
    const outer = closing("outer", through(closing("inner", Future.sleep(Infinity))));
    await flush();
    outer.cancel();
    await advance(11);
    expect(log).toEqual(["inner", "outer"]);
  });

  it("of an inner block of another copy runs first", async () => {
    vi.resetModules();
    const copy = await import("@upshot/future");
    const outer = closing(
      "outer",
      copy.Future(() => closing("inner", Future(never))),
    );
    await flush();
    outer.cancel();
    await advance(11);
    expect(log).toEqual(["inner", "outer"]);
  });

  it("runs after what it was bound to is cancelled, but does not wait for work that ignores that", async () => {
    const stubborn = Future(never);
    const block = Future.do(function* () {
      try {
        yield* stubborn;
      } finally {
        log.push(stubborn.isCancelled);
      }
    });
    await flush();
    block.cancel();
    await flush();
    expect(log).toEqual([true]);
  });

  it("gets a message that it binds after a cancel", async () => {
    const acks = Channel({ initial: ["ack"] });
    const block = Future.do(function* () {
      try {
        yield* Future.sleep(Infinity);
      } finally {
        log.push(yield* Future(({ signal }) => acks.receive({ signal })).timeout(9));
      }
    });
    await flush();
    block.cancel();
    await block.stopped();
    expect([log, acks.size]).toEqual([["ack"], 0]);
  });

  it("has its throw reported though a promise that it was bound to never settles", async () => {
    const block = Future.do(function* () {
      try {
        yield* $(never());
      } finally {
        throwing(boom)();
      }
    });
    await flush();
    block.cancel();
    await flush();
    expect(reported).toEqual([boom]);
  });

  it("closes 20,000 blocks inside out", async () => {
    const nest = (depth) =>
      Future.do(function* () {
        try {
          yield* depth === 0 ? bottom.succeed() && Future.sleep(Infinity) : nest(depth - 1);
        } finally {
          log.push(depth);
        }
      });
    const bottom = Deferred();
    const outermost = nest(20_000);
    await bottom.future;
    outermost.cancel();
    await outermost.stopped();
    expect(log).toEqual(Array.from({ length: 20_001 }, (_, depth) => depth));
  });
});

// Each runs `setUp(defer)`, and then ends as the future that it gives.
const withDefer = {
  "Future.do": (setUp) =>
    Future.do(function* ({ defer }) {
      return yield* setUp(defer);
    }),
  scope: (setUp) => scope(({ defer }) => setUp(defer)),
};

describe.each(Object.entries(withDefer))("defer in %s", (_, block) => {
  const deferring = (cleanUps, then) => block((defer) => cleanUps.forEach(defer) ?? then());

  it.each([
    ["a success", () => Future.successful(1), "succeeded"],
    ["a failure", () => Future.failed(boom), "failed"],
  ])("runs last first, and %s waits for it", async (_, ending, state) => {
    const future = deferring([slowly("first"), slowly("second")], ending).ignore();
    await advance(19);
    expect([log, future.state]).toEqual([["second"], "pending"]);
    await advance(1);
    expect([log, future.state]).toEqual([["second", "first"], state]);
  });

  it("runs after a cancel once the cancelled work has stopped, and stopped() waits for it", async () => {
    const future = deferring([slowly("deferred")], () => Future(slowly("work")));
    const stopped = watch(future.stopped());
    await flush();
    future.cancel();
    await advance(19);
    expect([log, stopped.state]).toEqual([["work"], "pending"]);
    await advance(1);
    expect([log, stopped.state]).toEqual([["work", "deferred"], "resolved"]);
  });

  it.each([
    ["a bare promise", () => Future.all([never()])],
    ["a shared future", () => Future(never).onSuccess(String)],
    ["a shielded future", () => Future(never).shield()],
  ])("does not wait for %s", async (_, bound) => {
    const future = deferring([note("deferred")], bound);
    await flush();
    future.cancel();
    await flush();
    expect(log).toEqual(["deferred"]);
  });

  it.each([
    ["shielded", (future) => future.shield()],
    ["shared", (future) => future.onSuccess(String)],
  ])("does not wait for what a %s future has left running", async (name, share) => {
    const cached = share(
      Future(never)
        .timeout(5)
        .recover(() => "default"),
    );
    const blocks = [deferring([note("early")], () => cached)];
    await advance(5);
    blocks.push(deferring([note("late")], () => cached));
    await flush();
    expect(log).toEqual(["early", "late"]);
    if (name === "shielded") await Promise.all(blocks.map((block) => block.stopped()));
  });

  it("does not wait for what a future had left running before it was bound", async () => {
    const cached = Future(never).timeout(5).recover(String);
    await advance(5);
    deferring([note("deferred")], () => cached);
    await flush();
    expect(log).toEqual(["deferred"]);
  });

  it("is not interrupted, and the failure that waited for it is reported", async () => {
    const future = deferring([note("first"), () => Future.sleep(10).map(note("second"))], () => Future.failed(boom));
    await advance(5);
    future.cancel();
    await advance(5);
    expect([log, reported]).toEqual([["second", "first"], [boom]]);
  });

  it("joins what it throws to the block's own error, and goes on", async () => {
    const error = await errorOf(deferring([note("first"), throwing(second)], () => Future.failed(boom)));
    expect([error.name, error.error, error.suppressed, log]).toEqual(["SuppressedError", second, boom, ["first"]]);
    await expect(deferring([throwing(second)], () => Future.successful())).rejects.toBe(second);
    await flush();
    expect(reported).toEqual([]);
  });

  it("has its throw reported after a cancel", async () => {
    const future = deferring([throwing(boom), () => Promise.reject(second)], () => Future.sleep(Infinity));
    await flush();
    future.cancel();
    await future.stopped();
    expect(reported).toEqual([second, boom]);
  });

  it("has not stopped until a future that it returns has", async () => {
    const bounded = () => Future(slowly("flushed")).timeout(5).recover(String);
    const future = deferring([bounded], () => Future.successful());
    future.stopped().then(note("stopped"));
    await advance(5);
    expect([future.state, log]).toEqual(["succeeded", []]);
    await advance(5);
    expect(log).toEqual(["flushed", "stopped"]);
  });

  it("does not hide a FatalError", async () => {
    const fatal = new FatalError();
    await expect(deferring([throwing(second)], () => Future.failed(fatal))).rejects.toBe(fatal);
    await flush();
    expect(reported).toEqual([second]);
  });

  it("comes before the finally of an outer block", async () => {
    const outer = closing(
      "outer",
      deferring([slowly("deferred")], () => Future.sleep(Infinity)),
    );
    await flush();
    outer.cancel();
    await advance(11);
    expect(log).toEqual(["deferred", "outer"]);
  });

  it("refuses what is no function, and a call after the end", async () => {
    await expect(deferring([1], never)).rejects.toThrow(/argument of defer/);
    const [defer] = await block((defer) => Future.successful([defer]));
    expect(() => defer(String)).toThrow(/has ended/);
  });
});

describe.each([
  [
    "Resource",
    Resource(function* () {
      try {
        log.push(["commit", yield "db"]);
      } catch (thrown) {
        log.push(["rollback", thrown]);
      }
    }),
  ],
  [
    "AsyncResource",
    Resource.async(async function* () {
      try {
        log.push(["commit", yield "db"]);
      } catch (thrown) {
        log.push(["rollback", thrown]);
      }
    }),
  ],
])("yield* on a %s", (_, transaction) => {
  const inTransaction = (then) =>
    Future.do(function* () {
      return `${yield* transaction} ${yield* then()}`;
    });

  it("commits on a success", async () => {
    expect([await inTransaction(() => Future(() => 1)), log]).toEqual(["db 1", [["commit", "db 1"]]]);
  });

  it.each([
    ["a failure", () => Future.failed(boom), boom],
    ["a Left", () => Left("no"), expect.any(NoSuchElementError)],
    ["a cancel", () => Future.sleep(Infinity), expect.any(CancelledError)],
  ])("rolls back on %s", async (_, then, expected) => {
    const block = inTransaction(then).ignore();
    await flush();
    block.cancel();
    await block.stopped();
    expect([log, reported]).toEqual([[["rollback", expected]], []]);
  });

  it("rolls back on a cancel that comes while an earlier clean-up runs", async () => {
    const block = Future.do(function* ({ defer }) {
      yield* transaction;
      defer(() => pause(10));
    });
    await advance(5);
    block.cancel();
    await advance(5);
    expect(log).toEqual([["rollback", expect.any(CancelledError)]]);
  });

  it("is held until a future that the block returns has ended", async () => {
    const block = Future.do(function* () {
      yield* transaction;
      return Future.sleep(10).map(throwing(boom));
    });
    const seen = watch(block);
    await advance(10);
    expect([seen.error, log]).toEqual([boom, [["rollback", boom]]]);
  });
});

describe("an acquisition", () => {
  const acquiring = (acquire) =>
    Future.do(function* ({ defer }) {
      try {
        defer(note("deferred"));
        yield* Resource.async.make(acquire, note("released"));
        log.push("used");
      } finally {
        log.push("finally");
      }
    });

  it("is not interrupted, and is released in its turn", async () => {
    const limited = watch(acquiring(slowly("acquired")).timeout(5));
    await advance(10);
    expect([limited.error, log]).toEqual([expect.any(TimeoutError), ["acquired", "finally", "released", "deferred"]]);
  });

  it("throws at its bind, or is reported after a cancel", async () => {
    await expect(acquiring(() => Promise.reject(boom))).rejects.toBe(boom);
    acquiring(() => pause(10).then(throwing(second)))
      .timeout(5)
      .ignore();
    await advance(10);
    expect(reported).toEqual([second]);
  });
});

describe("stopped", () => {
  it("neither rejects with the error, nor holds the future", async () => {
    await Future.failed(boom).ignore().stopped();
    const { future } = manual();
    const stopped = future.stopped();
    future.map(String).cancel();
    expect([await stopped, future.isCancelled]).toEqual([undefined, true]);
  });

  it("ends for a future in the middle of a recursion, which is looked at only after its end", async () => {
    const lingering = () =>
      Future(() => pause(10))
        .timeout(1)
        .recover(String);
    const rounds = [];
    const loop = (left) => rounds[rounds.push(lingering().flatMap(() => (left ? loop(left - 1) : Future(String)))) - 1];
    loop(4);
    await advance(6);
    const stopped = watch(Promise.all(rounds.map((round) => round.stopped())));
    await advance(20);
    expect(stopped.state).toBe("resolved");
  });

  it("is a wait, which can give up", async () => {
    const { future, succeed } = manual();
    const [impatient, patient] = [future.stopped({ timeout: 5 }), future.stopped()].map(watch);
    await expect(future.stopped({ signal: AbortSignal.abort("why") })).rejects.toBe("why");
    await advance(5);
    succeed();
    await flush();
    expect([impatient.error, patient.state]).toEqual([expect.any(TimeoutError), "resolved"]);
  });
});

it.each(["set-up", "release"])("a block has not stopped until a future from a Resource's %s has", async (slowPart) => {
  const timedOut = () =>
    Future(() => pause(10))
      .timeout(1)
      .recover(String);
  const parts = ["set-up", "release"].map((part) => (part === slowPart ? timedOut : String));
  const block = Future.do(function* () {
    yield* Resource.async.make(...parts);
  });
  const stopped = watch(block.stopped());
  await advance(9);
  expect([block.state, stopped.state]).toEqual(["succeeded", "pending"]);
  await advance(1);
  expect(stopped.state).toBe("resolved");
});

it.each(["set-up", "release"])("an outer Resource waits for the clean-up of a future from a %s", async (slowPart) => {
  const order = [];
  const timedOut = () =>
    Future.do(function* ({ defer }) {
      defer(() => pause(10).then(() => order.push("inner")));
      yield* Future.sleep(100);
    }).timeout(1);
  const block = Future.do(function* () {
    yield* Resource.make(String, () => void order.push("outer"));
    yield* Resource.async.make(...["set-up", "release"].map((part) => (part === slowPart ? timedOut : String)));
  });
  const error = errorOf(block);
  await advance(11);
  expect([order, await error, reported]).toEqual([["inner", "outer"], expect.any(TimeoutError), []]);
});

it("a cancel that comes while one transaction commits does not roll the next back", async () => {
  const endings = [];
  const transaction = Resource.async(async function* () {
    try {
      yield;
      await pause(10);
      endings.push("commit");
    } catch {
      endings.push("rollback");
    }
  });
  const block = Future.do(function* () {
    yield* transaction;
    yield* transaction;
  });
  await advance(5);
  block.cancel();
  await advance(15);
  expect(endings).toEqual(["commit", "commit"]);
});

it.each([
  ["waits", (defer) => defer(String), "pending"],
  ["with no clean-up does not wait", String, "resolved"],
])("a block %s for work that it declares with using", async (_, prepare, state) => {
  const block = Future.do(function* ({ defer }) {
    prepare(defer);
    using _stuck = Future(never);
    yield* Future.sleep(1);
  });
  const stopped = watch(block.stopped());
  await advance(1);
  expect(stopped.state).toBe(state);
});
