import { Future, TimeoutError } from "@upshot/future";
import { describe, expect, it } from "vitest";
import { collectGarbage, flush, heapInMegabytes, manual, never } from "./support.js";

const MILLION = 1_000_000;

function chainOf(source) {
  let last = source;
  for (let step = 0; step < MILLION; step++) last = last.map(increment);
  return last;
}
const increment = (n) => n + 1;

it("completes a chain of a million maps", async () => {
  expect(await chainOf(Future.successful(0))).toBe(MILLION);
});

it("cancels a chain of a million maps", async () => {
  const { future, signal } = manual();
  chainOf(future).cancel();
  await flush();
  expect(signal.aborted).toBe(true);
});

describe("a recursive flatMap", () => {
  const longLived = manual().future.shield();

  it.each([
    ["on finished futures", MILLION, () => Future.successful()],
    ["on async work", 200_000, () => Future(async () => {})],
    ["on races", 200_000, () => Future.race([manual().future, longLived, 1])],
  ])("keeps under 5 MB %s", async (_, steps, step) => {
    const before = heapInMegabytes();
    let growth = 0;
    const loop = (left) =>
      step().flatMap(() => {
        if (left % (steps / 4) === 0) growth = Math.max(growth, heapInMegabytes() - before);
        return left === 0 ? Future.successful("done") : loop(left - 1);
      });
    // The loop is held from outside, as well as through what adopts it.
    const held = loop(steps);
    expect(await Future(() => Future(() => held))).toBe("done");
    expect(held.state).toBe("succeeded");
    expect(growth).toBeLessThan(5);
  });

  // The real clock, because what is tested is that the event loop gets its turns.
  it.each([() => Future.successful(), () => Future(async () => {})])("lets a timeout stop it (%#)", async (step) => {
    let steps = 0;
    const forever = () => step().flatMap(() => ++steps && forever());
    await expect(forever().timeout(1)).rejects.toThrow(TimeoutError);
    await flush();
    const stoppedAt = steps;
    await flush();
    expect(steps).toBe(stoppedAt);
  });
});

it.each([
  ["future", () => manual().future.onSuccess(() => {})],
  ["promise", never],
])("100,000 races against one long-lived %s keep the heap flat, and no winner alive", async (_, makeRival) => {
  const rival = makeRival();
  const firstWinner = new WeakRef(await Future.race([rival, Future(() => ({}))]));
  const before = heapInMegabytes();
  for (let round = 0; round < 100_000; round++) await Future.race([rival, Future(() => new Array(32).fill(round))]);
  await collectGarbage();
  expect(heapInMegabytes() - before).toBeLessThan(1);
  expect([firstWinner.deref(), await Future.race([rival, 1])]).toEqual([undefined, 1]);
});

it("a retry keeps no attempt but the last", async () => {
  const before = heapInMegabytes();
  const work = ({ attempt }) => (attempt < 50_000 ? Promise.reject(new Error()) : heapInMegabytes() - before);
  expect(await Future.retry(work, { attempts: Infinity })).toBeLessThan(5);
});
