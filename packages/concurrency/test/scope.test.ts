import { getEventListeners } from "node:events";
import { Pool } from "@upshot/concurrency/pool";
import { CancelledError, scope, TimeoutError } from "@upshot/concurrency/scope";
import { FatalError, Future } from "@upshot/future";
import { expect, it, vi } from "vitest";
import { advance, errorOf, flush, pause, throwing, untilAborted, useFakeWorld } from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");
const second = new Error("second");
const failAt5 = () => pause(5).then(throwing(boom));
const stopsIn10 = ({ signal }) => untilAborted(signal).finally(() => pause(10));

it("waits for its children and theirs, gives the body's value, and leaves nothing", async () => {
  const { signal } = new AbortController();
  const result = scope(({ spawn }) => spawn(() => pause(5).then(() => void spawn(() => pause(5)))) && "body", {
    signal,
    timeout: 99,
  });
  await advance(9);
  expect(result.state).toBe("pending");
  await advance(1);
  expect([await result, vi.getTimerCount(), getEventListeners(signal, "abort")]).toEqual(["body", 0, []]);
});

it.each([
  ["a child fails", ({ spawn }) => void spawn(failAt5), () => ({}), boom],
  ["an awaited child fails", async ({ spawn }) => await spawn(failAt5), () => ({}), boom],
  ["the body fails", failAt5, () => ({}), boom],
  ["it times out", String, () => ({ timeout: 5 }), expect.any(TimeoutError)],
  [
    "it is aborted",
    String,
    () => ({ signal: abortAt5() }),
    expect.objectContaining({ name: "CancelledError", cause: "why" }),
  ],
])("when %s, cancels the others and fails once they have stopped", async (_, body, limits, expected) => {
  const seen = {};
  const result = scope((context) => {
    Object.assign(seen, { signal: context.signal, child: context.spawn(stopsIn10) });
    return body(context);
  }, limits());
  await advance(14);
  expect([seen.signal.aborted, seen.child.isCancelled, result.state]).toEqual([true, true, "pending"]);
  await advance(1);
  expect([await errorOf(result), reported]).toEqual([expected, []]);
});

function abortAt5() {
  const controller = new AbortController();
  setTimeout(() => controller.abort("why"), 5);
  return controller.signal;
}

it.each([
  ["an async function", ({ signal }) => untilAborted(signal).finally(throwing(second))],
  [
    "a future that it returned",
    () =>
      Future.do(function* () {
        try {
          yield* Future.sleep(Infinity);
        } finally {
          throwing(second)();
        }
      }).map(String),
  ],
])("gathers a failure in the clean-up of %s", async (_, child) => {
  const result = scope(({ spawn }) => [spawn(child), spawn(failAt5)]);
  await advance(5);
  const error = await errorOf(result);
  expect([error instanceof AggregateError, error.errors, reported]).toEqual([true, [boom, second], []]);
});

it("counts a thrown thing that is no Error once, though the body throws it again", async () => {
  await expect(scope(async ({ spawn }) => await spawn(throwing("text")))).rejects.toBe("text");
});

it("does not hide a FatalError among others", async () => {
  const fatal = new FatalError();
  const result = scope(({ spawn }) => [
    spawn(({ signal }) => untilAborted(signal).finally(throwing(fatal))),
    spawn(failAt5),
  ]);
  await advance(5);
  expect([await errorOf(result), reported]).toEqual([fatal, [boom]]);
});

it("takes a child that was cancelled by itself for no failure", async () => {
  expect(await scope(({ spawn }) => spawn(stopsIn10).cancel())).toBe(true);
});

it("settles at once on a cancel, but has stopped only with its children", async () => {
  const pool = Pool(1);
  const task = pool.run(() =>
    scope(({ spawn }) => void spawn((context) => stopsIn10(context).finally(throwing(boom)))),
  );
  await flush();
  task.cancel();
  await advance(9);
  expect(pool.active).toBe(1);
  await advance(1);
  expect([pool.active, reported]).toEqual([0, [boom]]);
});

it("starts nothing when it is already aborted or cancelling, and spawn throws after the end", async () => {
  const work = vi.fn();
  await expect(scope(work, { signal: AbortSignal.abort() })).rejects.toThrow(CancelledError);
  const cancelling = scope(({ spawn }) => pause(2).then(() => void spawn(work)), { timeout: 1 });
  await advance(2);
  await expect(cancelling).rejects.toThrow(TimeoutError);
  const { spawn } = await scope((context) => context);
  expect(() => spawn(work)).toThrow(/has ended/);
  expect(work).not.toHaveBeenCalled();
});

it("fails when a child ends with a cancellation that was aimed at something else", async () => {
  const foreign = Future.sleep(Infinity, { signal: abortAt5() });
  const result = scope(({ spawn }) => void [spawn(async () => await foreign), spawn(stopsIn10)]);
  await advance(15);
  expect(await errorOf(result)).toMatchObject({ name: "CancelledError", cause: "why" });
});

it.each([
  ["awaits it", (sibling) => sibling],
  ["has its signal", (_, signal) => Future.sleep(Infinity, { signal })],
])("takes a sibling's cancellation for no failure in a child that %s", async (_, follow) => {
  const result = scope(async ({ spawn }) => {
    const seen = {};
    const sibling = spawn(({ signal }) => untilAborted(Object.assign(seen, { signal }).signal));
    spawn(async () => await follow(sibling, seen.signal));
    await pause(5);
    return sibling.cancel();
  });
  await advance(5);
  expect(await result).toBe(true);
});
