import { Channel } from "@upshot/concurrency";
import { AsyncEither } from "@upshot/either/async";
import { Future } from "@upshot/future";
import { FutureEither, Left, Right } from "@upshot/future-either";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  advance,
  after,
  boom,
  collectGarbage,
  flush,
  never,
  pause,
  receiving,
  throwing,
  useFakeWorld,
  watch,
} from "./support.js";

const reported = useFakeWorld();
const { all, validate, any } = FutureEither;

it("each answers as its rule says, at the moment that it can, and cancels only the rest", async () => {
  const input = fc.record({ ms: fc.integer({ min: 1, max: 20 }), isLeft: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(input, { selector: ({ ms }) => ms, maxLength: 6 }), async (inputs) => {
      const times = (isLeft) => inputs.filter((one) => one.isLeft === isLeft).map(({ ms }) => ms);
      const [lefts, rights] = [times(true), times(false)];
      const last = Math.max(0, ...lefts, ...rights);
      const rules = [
        [all, lefts.length ? [Left(Math.min(...lefts)), Math.min(...lefts)] : [Right(rights), last]],
        [validate, [lefts.length ? Left(lefts) : Right(rights), last]],
        [any, rights.length ? [Right(Math.min(...rights)), Math.min(...rights)] : [Left(lefts), last]],
      ];
      for (const [combine, [either, at]] of rules) {
        const start = Date.now();
        const started = inputs.map(({ ms, isLeft }) => after(ms, (isLeft ? Left : Right)(ms)));
        const result = combine(started).then((got) => [got, Date.now() - start]);
        await advance(20);
        expect(await result).toEqual([either, at]);
        expect(started.map(({ future }) => future.isCancelled)).toEqual(inputs.map(({ ms }) => ms > at));
      }
      expect([vi.getTimerCount(), reported]).toEqual([0, []]);
    }),
    { numRuns: 60 },
  );
});

it.each([all, validate])("keeps the shape of its inputs, which may be of any sort", async (combine) => {
  const inputs = [Right(1), Promise.resolve(Right(2)), Future(() => Right(3)), AsyncEither.from(Right(4))];
  expect(await combine(new Set(inputs))).toEqual(Right([1, 2, 3, 4]));
  expect(await combine({ b: inputs[1], a: inputs[0] })).toEqual(Right({ b: 2, a: 1 }));
  expect(await combine({})).toEqual(Right({}));
});

describe.each([
  ["all", all, Left("answer"), Right],
  ["validate", validate, Left("answer"), Right],
  ["any", any, Right("answer"), Left],
])("%s", (_, combine, answer, otherSide) => {
  it("fails at the first failure, lets go of the rest, and reports a second", async () => {
    const [second, slow] = [new Error("second"), after(10, answer)];
    await expect(
      combine([otherSide(1), FutureEither(throwing(boom)), FutureEither(throwing(second)), slow]),
    ).rejects.toBe(boom);
    await collectGarbage();
    expect([slow.future.isCancelled, reported]).toEqual([true, [second]]);
  });

  it("fails if an input turns out to be no Either", async () => {
    await expect(combine([otherSide(1), Promise.resolve(1)])).rejects.toThrow(/Expected an Either/);
  });

  it("passes a cancel to the inputs that nobody else wants", async () => {
    const [alone, shared] = [after(10, answer), after(10, answer)];
    const other = watch(shared);
    combine([alone, shared]).cancel();
    await advance(10);
    expect([alone.future.isCancelled, other.value]).toEqual([true, answer]);
  });

  it("gives back the message in a value that it drops", async () => {
    const channel = Channel({ initial: [otherSide("m")] });
    const result = watch(combine([FutureEither(({ signal }) => channel.receive({ signal })), after(10, answer)]));
    await advance(9);
    expect(channel.size).toBe(0);
    await advance(1);
    expect([result.state, channel.size]).toEqual(["resolved", 1]);
  });
});

it("any takes one of two messages that are both there, and all takes both", async () => {
  const channels = [Channel({ initial: [1] }), Channel({ initial: [2, 3] })];
  const first = any(channels.map(receiving));
  expect(await first).toEqual(Right(1));
  await first.stopped();
  expect(await all([receiving(channels[1]), receiving(channels[1])])).toEqual(Right([2, 3]));
  await flush();
  expect(channels.map(({ size }) => size)).toEqual([0, 0]);
});

it("all has not stopped until what it let go has, and any does not wait for a promise that lost", async () => {
  const stopped = watch(all([FutureEither(() => pause(10).then(Right)), after(1, Left(1))]).stopped());
  await any([never(), Right(1)]).stopped();
  await advance(9);
  expect(stopped.state).toBe("pending");
  await advance(1);
  expect(stopped.state).toBe("resolved");
});
