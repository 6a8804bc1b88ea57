import { Mutex, Semaphore } from "@upshot/concurrency/lock";
import { describe, expect, it } from "vitest";
import { advance, flush, overlapMeter, pause, range, throwing, useFakeWorld } from "./support.js";

useFakeWorld();
const boom = new Error("boom");

describe.each([
  ["Semaphore", () => Semaphore(2), 2],
  ["Mutex", Mutex, 1],
])("%s", (_, makeLock, permits) => {
  const freePermits = (lock) => range(5).filter(() => lock.tryAcquire().isSome()).length;

  it("runs no more at once than it has permits", async () => {
    const [lock, meter] = [makeLock(), overlapMeter()];
    for (const _ of range(6)) lock.run(() => meter.track(() => pause(1)));
    await advance(6);
    expect([meter.peak, freePermits(lock)]).toEqual([permits, permits]);
  });

  it("gets its permit back after a throw, a using block, and two releases", async () => {
    const lock = makeLock();
    await expect(lock.run(throwing(boom))).rejects.toBe(boom);
    {
      using permit = await lock.acquire();
      permit.release();
    }
    expect(freePermits(lock)).toBe(permits);
  });

  it("keeps the permit of cancelled work until that has stopped", async () => {
    const lock = makeLock();
    const task = lock.run(() => pause(10));
    await flush();
    task.cancel();
    expect(freePermits(lock)).toBe(permits - 1);
    await advance(10);
    expect(freePermits(lock)).toBe(1);
  });
});

it.each([0, -1, NaN, 1.5])("Semaphore refuses %d permits", (permits) => {
  expect(() => Semaphore(permits)).toThrow(RangeError);
});

describe("reenter", () => {
  it("takes the lock again without deadlock, at any depth", async () => {
    const descend = (depth) => (context) => (depth === 0 ? "bottom" : context.reenter(descend(depth - 1)));
    expect(await Mutex().run(descend(3))).toBe("bottom");
  });

  it("keeps the lock until what it started has stopped, and those take turns", async () => {
    const [mutex, meter] = [Mutex(), overlapMeter()];
    const work = () => meter.track(() => pause(10));
    mutex.run(({ reenter }) => void [reenter(work), reenter(work)]);
    const next = mutex.run(work);
    await advance(30);
    expect([meter.peak, next.state]).toEqual([1, "succeeded"]);
  });

  it("works inside the same holder's reenter, also after a wait, while those beside it still take turns", async () => {
    const order = [];
    const holder = Mutex().run(async ({ reenter }) => {
      const first = reenter(async () => {
        await pause(10);
        await reenter(() => reenter(() => order.push("inside")));
        order.push("first");
      });
      await pause(5);
      await Promise.all([first, reenter(() => order.push("beside"))]);
    });
    await advance(10);
    expect([holder.state, order]).toEqual(["succeeded", ["inside", "first", "beside"]]);
  });

  it("queues like anyone else once its holder has stopped", async () => {
    const mutex = Mutex();
    const { reenter } = await mutex.run((context) => context);
    const permit = await mutex.acquire();
    const late = reenter(() => 1);
    await flush();
    expect(late.state).toBe("pending");
    permit.release();
    expect(await late).toBe(1);
  });

  it("is cancelled with its holder", async () => {
    const inner = [];
    const holder = Mutex().run(({ reenter }) => inner.push(reenter(() => pause(10))) && pause(10));
    await flush();
    holder.cancel();
    expect(inner[0].isCancelled).toBe(true);
  });
});
