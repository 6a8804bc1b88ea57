import { AsyncLocalStorage } from "node:async_hooks";
import { inspect } from "node:util";
import { Channel, Pool, scope } from "@upshot/concurrency";
import { AsyncEither } from "@upshot/either/async";
import { Future } from "@upshot/future";
import { CancelledError, Either, For, FutureEither, Left, Right, TimeoutError } from "@upshot/future-either";
import { matchers } from "@upshot/testing";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  advance,
  after,
  boom,
  collectGarbage,
  endless,
  failureOf,
  flush,
  heapInMegabytes,
  pause,
  receiving,
  throwing,
  useFakeWorld,
  watch,
} from "./support.js";

expect.extend(matchers);
const reported = useFakeWorld();
const right = (value = 1) => FutureEither.from(Right(value));
const left = (reason = "no") => FutureEither.from(Left(reason));
const sides = { map: right, flatMap: right, tap: right, mapLeft: left, orElse: left, tapLeft: left };

it("any chain ends as it does on an AsyncEither, with the same calls", async () => {
  const results = [() => 1, () => Left("l"), () => Right("r"), throwing(boom)];
  const timings = [(fn) => fn(), async (fn) => fn(), (fn) => Future(fn), (fn) => FutureEither(fn)];
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(sides)),
    fc.constantFrom(...results),
    fc.constantFrom(...timings),
  );
  const ending = fc.constantFrom(
    (chain) => chain,
    (chain) => chain.fold(async (reason) => ({ reason }), Array.of),
    (chain) => chain.match({ Left: Array.of, Right: (value) => ({ value }) }),
    (chain) => chain.getOrElse(Promise.resolve("fallback")),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(Left(0), Right(0)),
      fc.array(step, { maxLength: 6 }),
      ending,
      async (first, steps, end) => {
        async function run(type) {
          const calls = [];
          const call = (result, timing) => (input) => calls.push(input) && timing(result);
          const chain = steps.reduce((so, [name, ...rest]) => so[name](call(...rest)), type.from(first));
          return [await end(chain).then(Right, (thrown) => thrown.name), calls];
        }
        expect(await run(FutureEither)).toEqual(await run(AsyncEither));
      },
    ),
    { numRuns: 500 },
  );
});

describe.each(Object.entries(sides))("%s", (name, source) => {
  it("never sees a failure or a cancel", async () => {
    const [callback, cancelled] = [vi.fn(), after(1, Left(1))];
    const derived = failureOf(cancelled[name](callback));
    cancelled.cancel();
    expect(await derived).toBeInstanceOf(CancelledError);
    await expect(FutureEither(throwing(boom))[name](callback)).rejects.toBe(boom);
    expect(callback).not.toHaveBeenCalled();
  });

  it.each([Future, FutureEither])("passes a cancel into what its callback returns", async (start) => {
    const inner = endless();
    const derived = source()[name](() => start(inner.work));
    await flush();
    derived.cancel();
    await derived.stopped();
    expect([inner.signal.aborted, reported]).toEqual([true, []]);
  });

  it("lets go of its source when it is cancelled", async () => {
    const inner = endless();
    const derived = FutureEither(inner.work)[name](Right);
    await flush();
    derived.cancel();
    await derived.stopped();
    expect(inner.signal.aborted).toBe(true);
  });

  it("runs in the context that it was called in", async () => {
    const [storage, from, seen] = [new AsyncLocalStorage(), source(), []];
    await storage.run("mine", () => from[name](() => Right(seen.push(storage.getStore()))));
    expect(seen).toEqual(["mine"]);
  });

  it("refuses at once what is no function", () => {
    expect(() => source()[name](1)).toThrow(TypeError);
  });
});

describe("orElse with a value", () => {
  it("takes it after a Left", async () => {
    expect(await left().orElse(Right(2))).toEqual(Right(2));
    expect(await left().orElse(FutureEither(() => Left("too")))).toEqual(Left("too"));
  });

  it("lets go of it after a Right, and on a cancel", async () => {
    const [unneeded, cancelled] = [after(10, Right(2)), after(10, Right(2))];
    expect(await right().orElse(unneeded)).toEqual(Right(1));
    after(5, Left(1)).orElse(cancelled).cancel();
    await flush();
    expect([unneeded.future.isCancelled, cancelled.future.isCancelled]).toEqual([true, true]);
  });

  it("loses neither its message nor its failure when it is not needed", async () => {
    const channel = Channel({ initial: ["m"] });
    after(5, Right(1)).orElse(receiving(channel));
    after(5, Right(1)).orElse(FutureEither(throwing(boom)));
    await advance(5);
    await collectGarbage();
    expect([channel.size, reported]).toEqual([1, [boom]]);
  });
});

it("fold, match and getOrElse give Futures, which a cancel passes through", async () => {
  const sources = [1, 2, 3].map(() => after(10, Right(1)));
  sources[0].fold(String, String).cancel();
  sources[1].match({ Left: String, Right: String }).cancel();
  sources[2].getOrElse(0).cancel();
  await flush();
  expect(sources.map(({ future }) => future.isCancelled)).toEqual([true, true, true]);
  expect(() => right().fold(String)).toThrow(TypeError);
  expect(() => right().match({ Right: String })).toThrow(/a case for Left/);
});

it("getOrElse waits for a promise that a Right holds, as its type says", async () => {
  expect(await right(Promise.resolve(1)).getOrElse(0).map(Array.of)).toEqual([1]);
});

describe("timeout", () => {
  it("gives a Left of the error, which shows where it was set, and lets go of its source", async () => {
    const inner = endless();
    const timed = watch(FutureEither(inner.work).timeout(10, async (error) => error));
    await advance(9);
    expect([timed.state, inner.signal.aborted]).toEqual(["pending", false]);
    await advance(1);
    expect(timed.value).toBeLeft(TimeoutError);
    expect(timed.value.value.stack).toContain("methods.test");
    expect([inner.signal.aborted, reported]).toEqual([true, []]);
  });

  it("passes on what comes in time, and leaves no timer", async () => {
    expect([await right().timeout(10, String), await left().timeout(10)]).toEqual([Right(1), Left("no")]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("without toLeft is a failure, which an outer timeout does not take for its own", async () => {
    const toLeft = vi.fn();
    const failure = failureOf(after(100, Right(1)).timeout(10).timeout(20, toLeft));
    await advance(20);
    expect(await failure).toBeInstanceOf(TimeoutError);
    expect(toLeft).not.toHaveBeenCalled();
  });

  it("checks its arguments before it sets a timer", () => {
    expect(() => right().timeout(Number.NaN, String)).toThrow(RangeError);
    expect(() => right().timeout(1, "slow")).toThrow(TypeError);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe("as on a Future", () => {
  it("cancel settles at once, and stopped waits for the work", async () => {
    const slow = FutureEither(() => pause(10).then(Right));
    await flush();
    expect([slow.cancel("enough"), slow.cancel()]).toEqual([true, false]);
    const stopped = watch(slow.stopped());
    expect(await failureOf(slow)).toMatchObject({ name: "CancelledError", cause: "enough" });
    await advance(9);
    expect(stopped.state).toBe("pending");
    await advance(1);
    expect(stopped.state).toBe("resolved");
  });

  it("a using declaration cancels", () => {
    const slow = after(10, Right(1));
    {
      using _ = slow;
    }
    expect(slow.future.isCancelled).toBe(true);
  });

  it("one that is shielded outlives its consumers", async () => {
    const cached = after(10, Right(1)).shield();
    cached.timeout(1, String);
    await advance(10);
    expect(await cached).toEqual(Right(1));
  });

  it("a failure that nobody looks at is reported once, unless it is ignored, and a Left never", async () => {
    FutureEither(throwing(boom)).map(String).mapLeft(String).timeout(1, String);
    FutureEither(throwing(new Error("ignored"))).ignore();
    FutureEither(() => Left(new Error("a value"))).map(String);
    await collectGarbage();
    expect(reported).toEqual([boom]);
  });

  it("then, catch and finally give native promises, and a Left is no rejection", async () => {
    const [onError, onSettled] = [vi.fn(() => "caught"), vi.fn()];
    const promises = [left().then(String), left().catch(onError), left().finally(onSettled)];
    expect(promises.every((promise) => promise.constructor === Promise)).toBe(true);
    expect(await Promise.all(promises)).toEqual(['Left("no")', Left("no"), Left("no")]);
    expect(await FutureEither(throwing(boom)).catch(onError)).toBe("caught");
    expect([onError.mock.calls, onSettled.mock.calls]).toEqual([[[boom]], [[]]]);
  });

  it("it prints and serialises with no machinery", async () => {
    const failed = FutureEither(throwing(boom)).ignore();
    expect(inspect(failed)).toBe("FutureEither(pending)");
    await flush();
    expect([`${failed}`, `${left()}`]).toEqual(["FutureEither(failed: Error: boom)", 'FutureEither(Left("no"))']);
    expect(JSON.stringify(right())).toBe('{"state":"succeeded","value":{"_tag":"Right","value":1}}');
  });

  it("a message that no callback has seen goes back", async () => {
    const channel = Channel({ initial: ["m"] });
    const loser = receiving(channel).mapLeft(String).orElse(Right).tapLeft(String).timeout(10, String).getOrElse(0);
    const all = Future.all([loser, Future.sleep(10)]);
    await advance(5);
    expect(channel.size).toBe(0);
    all.cancel();
    await all.stopped();
    expect(channel.tryReceive().get()).toBe("m");
  });

  it.each(["flatMap", "orElse"])("recursion through %s runs in constant memory", async (name) => {
    const heaps = [];
    const loop = (n) => {
      if (n % 100_000 === 0) heaps.push(heapInMegabytes());
      return n === 0 ? right("done") : sides[name]()[name](() => loop(n - 1));
    };
    expect(await loop(300_000)).toEqual(Right("done"));
    expect(heaps.at(-1) - heaps[1]).toBeLessThan(2);
  });
});

describe("to the other packages", () => {
  const consumers = {
    work: (inner) => Future(inner),
    "Future.from": (inner) => Future.from(inner()),
    "Future.all": (inner) => Future.all([inner()]).map(([either]) => either),
    "Future.race": (inner) => Future.race([inner()]),
    flatMap: (inner) => Future.successful().flatMap(inner),
    "a pool": (inner) => Pool(1).run(inner),
    "a scope": (inner) => scope(({ spawn }) => spawn(inner)),
  };
  describe.each(Object.entries(consumers))("in %s", (_, consume) => {
    it("its value is the Either", async () => {
      expect(await consume(() => left())).toEqual(Left("no"));
    });

    it("a cancel passes into it, and it is waited for until it has stopped", async () => {
      const signals = [];
      const outer = consume(() => FutureEither(({ signal }) => pause(10, signals.push(signal)).then(Right)));
      await flush();
      outer.cancel();
      const stopped = watch(outer.stopped());
      await advance(9);
      expect([signals[0].aborted, stopped.state]).toEqual([true, "pending"]);
      await advance(1);
      expect(stopped.state).toBe("resolved");
    });
  });

  it("in Future.do it binds as an Either does, and its future gives the Either", async () => {
    const block = Future.do(function* () {
      try {
        yield* left();
      } catch (thrown) {
        return [yield* right(), thrown.name, thrown.cause, yield* left().future];
      }
    });
    expect(await block).toEqual([1, "NoSuchElementError", "no", Left("no")]);
  });

  it("it binds in Either.doAsync", async () => {
    const block = Either.doAsync(async function* () {
      return yield* left(yield* right());
    });
    expect(await block).toEqual(Left(1));
  });

  it("For takes it, with any Either as a later step", async () => {
    const reached = vi.fn();
    const sum = For(
      right(),
      Right(2),
      AsyncEither.from(Right(3)),
      (a) => right(a * 10),
      (...all) => all,
    );
    expect([FutureEither.is(sum), await sum]).toEqual([true, Right([1, 2, 3, 10])]);
    expect(await For(right(), left(), reached, reached)).toEqual(Left("no"));
    expect(reached).not.toHaveBeenCalled();
  });

  it("the matchers work through resolves", async () => {
    await expect(right()).resolves.toBeRight(1);
    await expect(left()).resolves.toBeLeft("no");
    await expect(left()).resolves.not.toBeRight();
    expect(() => expect(right()).toBeRight()).toThrow(/use .resolves/);
  });
});
