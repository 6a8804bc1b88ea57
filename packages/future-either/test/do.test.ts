import { Channel } from "@upshot/concurrency";
import { Future } from "@upshot/future";
import { $, CancelledError, FutureEither, Left, Right } from "@upshot/future-either";
import { None, Some } from "@upshot/option";
import { Resource } from "@upshot/resource";
import { Failure, Success } from "@upshot/try";
import { beforeEach, describe, expect, it } from "vitest";
import {
  advance,
  after,
  boom,
  collectGarbage,
  endless,
  failureOf,
  flush,
  pause,
  receiving,
  throwing,
  useFakeWorld,
  watch,
} from "./support.js";

const reported = useFakeWorld();
const log = [];
beforeEach(() => {
  log.length = 0;
});

const binding = (subject) =>
  FutureEither.do(function* () {
    return yield* subject;
  });

function abortingIn(ms) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), ms);
  return controller.signal;
}

const transaction = Resource.async(async function* () {
  try {
    log.push(["commit", yield "db"]);
  } catch (thrown) {
    log.push(["rollback", thrown.name, thrown.cause]);
  }
});

it("binds a FutureEither, any outcome, a Future, a promise and a Resource", async () => {
  const foreign = { "upshot/outcome": () => ({ state: "held", value: 1 }) };
  const subjects = [
    FutureEither(() => Right(1)),
    Right(1),
    Some(1),
    Success(1),
    $(foreign),
    Future(() => 1),
    $(Promise.resolve(1)),
    Resource.of(1),
  ];
  expect(await Promise.all(subjects.map(binding))).toEqual(subjects.map(() => Right(1)));
});

it("ends with the reason of what stops, as Either.do does", async () => {
  expect(await binding(FutureEither(() => Left("no")))).toEqual(Left("no"));
  expect(await binding(Left(undefined))).toEqual(Left(undefined));
  expect(await binding(Failure(boom))).toEqual(Left(boom));
  expect(await binding(None)).toEqual(Left(expect.objectContaining({ name: "NoSuchElementError" })));
});

it("takes the Either of a Future as a value, and throws a failure into the block", async () => {
  expect(await binding(Future(() => Left("no")))).toEqual(Right(Left("no")));
  await expect(binding(FutureEither(throwing(boom)))).rejects.toBe(boom);
  const caught = FutureEither.do(function* () {
    try {
      yield* Future.failed(boom);
    } catch (thrown) {
      return thrown;
    }
  });
  expect(await caught).toEqual(Right(boom));
});

it("binds a FutureEither through $ as the promise that it may be declared as", async () => {
  for (const either of [Left("no"), Right(1)])
    expect(await binding($(FutureEither(() => either)))).toEqual(Right(either));
});

it("waits for what it returns, and wraps an Either that is forced like any value", async () => {
  const returning = (value) =>
    FutureEither.do(function* () {
      yield* Right();
      return value;
    });
  expect(await returning(Promise.resolve(1))).toEqual(Right(1));
  expect(await returning(Left("no"))).toEqual(Right(Left("no")));
  expect(await returning(FutureEither(() => Left("no")))).toEqual(Right(Left("no")));
});

describe("a Left", () => {
  it("skips catch, and waits for a finally that binds", async () => {
    const block = FutureEither.do(function* () {
      try {
        yield* Left("no");
        log.push("after");
      } catch {
        log.push("catch");
      } finally {
        log.push(yield* after(10, Right("finally")));
      }
    });
    const result = watch(block);
    await advance(9);
    expect(result.state).toBe("pending");
    await advance(1);
    expect([result.value, log]).toEqual([Left("no"), ["finally"]]);
  });

  it("stays when a finally stops too, and outer ones still run", async () => {
    const block = FutureEither.do(function* () {
      try {
        try {
          yield* Left("first");
        } finally {
          yield* FutureEither(() => Left("second"));
          log.push("after");
        }
      } finally {
        log.push("outer");
      }
    });
    expect([await block, log]).toEqual([Left("first"), ["outer"]]);
  });

  it("gives way to what a finally throws", async () => {
    const block = FutureEither.do(function* () {
      yield* transaction;
      try {
        yield* Left("no");
      } finally {
        throwing(boom)();
      }
    });
    expect([await failureOf(block), log]).toEqual([boom, [["rollback", "Error", undefined]]]);
  });

  it("in the finally of a cancelled block ends that, and is not reported", async () => {
    const block = FutureEither.do(function* () {
      try {
        yield* Future.sleep(10);
      } finally {
        log.push("finally");
        yield* FutureEither(() => Left("no"));
        log.push("after");
      }
    });
    await flush();
    block.cancel();
    await block.stopped();
    await collectGarbage();
    expect([log, reported]).toEqual([["finally"], []]);
  });

  it("after the block has cancelled itself is not reported, and its finally runs to the end", async () => {
    const block = FutureEither.do(function* () {
      try {
        block.cancel();
        yield* Left("no");
      } finally {
        log.push(yield* Future(() => "finally"));
      }
    });
    await block.stopped();
    await collectGarbage();
    expect([block.future.isCancelled, log, reported]).toEqual([true, ["finally"], []]);
  });
});

describe("clean-up", () => {
  const inTransaction = (step) =>
    FutureEither.do(function* ({ defer }) {
      defer(() => pause(10).then(() => log.push("deferred")));
      yield* transaction;
      return yield* step;
    });

  it.each([
    [Right(1), ["commit", 1]],
    [Left("no"), ["rollback", "NoSuchElementError", "no"]],
  ])("after %s runs last first, and the result waits for it", async (either, ending) => {
    const result = watch(inTransaction(either));
    await advance(9);
    expect([result.state, log]).toEqual(["pending", [ending]]);
    await advance(1);
    expect([result.value, log]).toEqual([either, [ending, "deferred"]]);
  });

  it("after a cancel runs when the running step has been cancelled", async () => {
    const inner = endless();
    const block = inTransaction(FutureEither(inner.work));
    await flush();
    block.cancel("left");
    await advance(10);
    expect(await failureOf(block)).toBeInstanceOf(CancelledError);
    expect([inner.signal.aborted, log]).toEqual([true, [["rollback", "CancelledError", "left"], "deferred"]]);
  });

  it.each([
    ["is pending", (work) => Future(work)],
    ["has been cancelled", (work) => FutureEither(work, { signal: abortingIn(1) })],
    ["has timed out", (work) => FutureEither(work).timeout(1, String)],
    ["has its Left", (work) => FutureEither.all([FutureEither(work), after(1, Left(1))])],
  ])("waits for the work of a using declaration that %s", async (_, start) => {
    const block = FutureEither.do(function* () {
      yield* transaction;
      using _ = start(() => pause(10).then(() => Right(log.push("insert"))));
      yield* after(2, Left("no"));
    });
    await advance(10);
    expect([await block, log]).toEqual([Left("no"), ["insert", ["rollback", "NoSuchElementError", "no"]]]);
  });

  it("gives back what a using declaration has taken, unless the block has bound it", async () => {
    const channel = Channel({ initial: ["bound", "unseen"] });
    await FutureEither.do(function* () {
      using first = receiving(channel);
      using _second = receiving(channel);
      yield* first;
      yield* FutureEither(() => Left("no"));
    }).stopped();
    expect([channel.tryReceive(), channel.size]).toEqual([Some("unseen"), 0]);
  });

  it("that lets the Left's error pass through keeps the Left", async () => {
    const block = FutureEither.do(function* () {
      yield* Resource(function* () {
        yield;
      });
      yield* Left("no");
    });
    expect(await block).toEqual(Left("no"));
  });

  it("that throws after a Left is a failure, which holds both", async () => {
    const block = FutureEither.do(function* ({ defer }) {
      defer(throwing(boom));
      yield* Left("no");
    });
    expect(await failureOf(block)).toMatchObject({ name: "SuppressedError", error: boom, suppressed: { cause: "no" } });
  });
});

it("aborts the block's signal on a cancel", async () => {
  const inner = endless();
  const block = FutureEither.do(function* (context) {
    yield* inner.work(context);
  });
  await flush();
  block.cancel();
  expect(inner.signal.aborted).toBe(true);
});

it("heeds a signal and a timeout, which no catch sees and no transaction survives", async () => {
  const controller = new AbortController();
  function* body() {
    yield* transaction;
    try {
      yield* Future.sleep(100);
    } catch {
      log.push("caught");
    }
  }
  const failures = [{ signal: controller.signal }, { timeout: 10 }].map((limits) =>
    failureOf(FutureEither.do(body, limits)),
  );
  await advance(5);
  controller.abort("left");
  await advance(5);
  expect((await Promise.all(failures)).map(({ name }) => name)).toEqual(["CancelledError", "TimeoutError"]);
  expect(log).toEqual([
    ["rollback", "CancelledError", "left"],
    ["rollback", "TimeoutError", undefined],
  ]);
});

it("has no limit of depth or of length", async () => {
  const nested = (n) =>
    FutureEither.do(function* () {
      return n === 0 ? yield* Left("bottom") : yield* nested(n - 1);
    });
  const long = FutureEither.do(function* () {
    let sum = 0;
    for (let n = 0; n < 50_000; n++) sum += yield* FutureEither.from(Right(1));
    return sum;
  });
  expect([await nested(20_000), await long]).toEqual([Left("bottom"), Right(50_000)]);
});
