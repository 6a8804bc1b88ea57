// One suite for every wait: giving up changes nothing, and leaves nothing behind.
import { getEventListeners } from "node:events";
import {
  Actor,
  Channel,
  Deferred,
  Every,
  Mutex,
  Pipe,
  Pool,
  Semaphore,
  select,
  TimeoutError,
} from "@upshot/concurrency";
import { describe, expect, it, vi } from "vitest";
import { advance, flush, range, useFakeWorld, watch } from "./support.js";

useFakeWorld();

// Each gives a `wait` that blocks, the way to `unblock` it, a check that an abandoned wait left things `intact` after
// that, and how its owner ends.
const receiving = (wait, closedWith) => () => {
  const channel = Channel();
  return {
    wait: (limits) => wait(channel, limits),
    unblock: () => channel.trySend("m"),
    intact: () => channel.size === 1,
    close: () => channel.close(),
    closedWith,
  };
};
const sending = (wait, closedWith) => () => {
  const channel = Channel({ capacity: 1, initial: ["first"] });
  return {
    wait: (limits) => wait(channel, limits),
    unblock: () => channel.tryReceive(),
    intact: () => channel.size === 0,
    close: () => channel.close(),
    closedWith,
  };
};
const onPool = (wait, closedWith) => () => {
  const pool = Pool({ concurrency: 1, maxQueued: 0 });
  const gate = Deferred();
  const task = pool.run(() => gate.future);
  return {
    wait: (limits) => wait(pool, limits),
    unblock: gate.succeed,
    intact: () => task.state === "succeeded",
    close: () => pool.shutdown({ grace: 0 }),
    closedWith,
  };
};
const onLock = (makeLock) => () => {
  const lock = makeLock();
  return { wait: lock.acquire, unblock: lock.tryAcquire().get().release, intact: () => lock.tryAcquire().isSome() };
};
const onActor = (blockOn) => () => {
  const seen = {};
  const actor = Actor((context) => Object.assign(seen, { context }) && Deferred().future, { capacity: 1 });
  return { close: () => actor.done.cancel(), ...blockOn(actor, seen) };
};

const waits = {
  "Future#settled": () => {
    const { future, succeed } = Deferred();
    const derived = future.map(String);
    return {
      wait: (limits) => derived.settled(limits),
      unblock: succeed,
      intact: () => derived.state === "succeeded",
      close: () => derived.cancel(),
    };
  },
  "Channel#receive": receiving((channel, limits) => channel.receive(limits), "ChannelClosedError"),
  "Channel#receive with where": receiving(
    (channel, limits) => channel.receive({ ...limits, where: Boolean }),
    "ChannelClosedError",
  ),
  "select, receiving": receiving((channel, limits) => select({ idle: Channel(), channel }, limits)),
  "Channel#send": sending((channel, limits) => channel.send("m", limits), "ChannelClosedError"),
  "select, sending": sending((channel, limits) => select({ sent: channel.sending("m") }, limits)),
  "Pool#ready": onPool((pool, limits) => pool.ready(limits), "PoolClosedError"),
  "Pool#idle": onPool((pool, limits) => pool.idle(limits)),
  "Pool#shutdown": onPool((pool, limits) => pool.shutdown(limits)),
  "Semaphore#acquire": onLock(() => Semaphore(1)),
  "Mutex#acquire": onLock(Mutex),
  "Every#next": () => {
    const gate = Deferred();
    const every = Every(Infinity, () => gate.future);
    return {
      wait: (limits) => every.next(limits),
      unblock: gate.succeed,
      intact: () => !every.isStale,
      close: () => every.cancel(),
      closedWith: "CancelledError",
    };
  },
  "OpenPipe#receive": () => {
    const pipe = Pipe().stage(String).open();
    return {
      wait: pipe.receive,
      unblock: () => pipe.send(1),
      intact: () => pipe.tryReceive().contains("1"),
      close: pipe.close,
      closedWith: "ChannelClosedError",
    };
  },
  "OpenPipe#send": () => {
    const pipe = Pipe().stage(String, { buffer: 0 }).open();
    pipe.send("first");
    return {
      wait: (limits) => pipe.send("m", limits),
      unblock: pipe.receive,
      intact: () => pipe.tryReceive().isNone(),
      close: pipe.close,
      closedWith: "ChannelClosedError",
    };
  },
  "Actor#send": onActor((actor, seen) => {
    actor.send("first");
    return {
      wait: (limits) => actor.send("m", limits),
      unblock: () => seen.context.receive(),
      intact: () =>
        actor
          .send("room")
          .then(() => seen.context.receive())
          .then((message) => message === "room"),
      closedWith: "ActorEndedError",
    };
  }),
  "an actor's receive": onActor((actor, seen) => ({
    wait: (limits) => seen.context.receive(limits),
    unblock: () => actor.send("m"),
    intact: async () => (await seen.context.receive()) === "m",
    closedWith: "ChannelClosedError",
  })),
};

describe.each(Object.entries(waits))("%s", (name, setUp) => {
  async function begin() {
    const subject = setUp();
    await flush();
    const controller = new AbortController();
    const limits = { signal: controller.signal, timeout: 100 };
    const leftBehind = () => getEventListeners(limits.signal, "abort").length + vi.getTimerCount();
    async function isIntact() {
      subject.unblock();
      await flush();
      return subject.intact();
    }
    return { ...subject, controller, limits, leftBehind, isIntact };
  }

  it("is a native promise that resolves when it can", async () => {
    const { wait, limits, unblock, leftBehind } = await begin();
    const promise = wait(limits);
    const seen = watch(promise);
    await advance(99);
    expect([promise instanceof Promise, seen.state]).toEqual([true, "pending"]);
    unblock();
    await flush();
    expect([seen.state, leftBehind()]).toEqual(["resolved", 0]);
  });

  it("rejects when already aborted, even if it could go on", async () => {
    const { wait, limits, controller, unblock, intact, leftBehind } = await begin();
    controller.abort("why");
    unblock();
    await flush();
    await expect(wait(limits)).rejects.toBe("why");
    await flush();
    expect([await intact(), leftBehind()]).toEqual([true, 0]);
  });

  it("rejects with the reason when aborted while it waits", async () => {
    const { wait, limits, controller, isIntact, leftBehind } = await begin();
    const promise = wait(limits);
    controller.abort("why");
    await expect(promise).rejects.toBe("why");
    expect([leftBehind(), await isIntact()]).toEqual([0, true]);
  });

  it("times out", async () => {
    const { wait, limits, isIntact, leftBehind } = await begin();
    const seen = watch(wait(limits));
    await advance(100);
    expect([seen.error, leftBehind(), await isIntact()]).toEqual([expect.any(TimeoutError), 0, true]);
  });

  it("refuses a bad timeout at once, and changes nothing", async () => {
    const { wait, isIntact } = await begin();
    expect(() => wait({ timeout: NaN })).toThrow(RangeError);
    expect(await isIntact()).toBe(true);
  });

  it("shares one listener among ten thousand", async () => {
    const { wait, controller, leftBehind } = await begin();
    const all = Promise.allSettled(range(10_000).map(() => wait({ signal: controller.signal })));
    expect(leftBehind()).toBe(1);
    controller.abort();
    expect([(await all).every(({ status }) => status === "rejected"), leftBehind()]).toEqual([true, 0]);
  });

  // Locks have no end.
  if (!name.includes("acquire")) {
    it("ends when its owner does", async () => {
      const { wait, limits, close, closedWith, leftBehind } = await begin();
      const seen = watch(wait(limits));
      close();
      await advance(1);
      expect([seen.state, seen.error?.name, leftBehind()]).toEqual([
        closedWith ? "rejected" : "resolved",
        closedWith,
        0,
      ]);
    });
  }
});
