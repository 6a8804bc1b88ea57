import { AsyncLocalStorage } from "node:async_hooks";
import { Channel, ChannelClosedError, select } from "@upshot/concurrency/channel";
import { None, Some } from "@upshot/option";
import { describe, expect, it } from "vitest";
import { flush, range, throwing, toArray, useFakeWorld, watch } from "./support.js";

useFakeWorld();
const boom = new Error("boom");
const isEven = (n) => n % 2 === 0;

describe("sending and receiving", () => {
  it("is unbounded by default, in order, for any value", async () => {
    const messages = [undefined, null, NaN, ...range(5_000)];
    const channel = Channel({ initial: messages.slice(0, 2) });
    for (const message of messages.slice(2)) await channel.send(message);
    expect([channel.size, channel.tryReceive()]).toEqual([messages.length, Some(undefined)]);
    channel.close();
    expect(await toArray(channel)).toEqual(messages.slice(1));
    expect(channel.tryReceive()).toBe(None);
  });

  it("makes a sender wait for room", async () => {
    const channel = Channel({ capacity: 1 });
    expect([channel.trySend(1), channel.trySend(2)]).toEqual([true, false]);
    const sending = watch(channel.send(3));
    await flush();
    expect(sending.state).toBe("pending");
    expect(await channel.receive()).toBe(1);
    await flush();
    expect([sending.state, channel.size]).toEqual(["resolved", 1]);
  });

  it("is a rendezvous at capacity 0", async () => {
    const channel = Channel({ capacity: 0 });
    expect(channel.trySend(1)).toBe(false);
    const receiving = channel.receive();
    expect([channel.trySend(2), await receiving]).toEqual([true, 2]);
    channel.send(3);
    expect([channel.size, channel.tryReceive()]).toEqual([0, Some(3)]);
  });

  it.each(["send", "trySend", "sending"])("%s refuses a thenable, and what the guard refuses", (method) => {
    expect(() => Channel()[method](Promise.resolve())).toThrow(/wrap it/);
    expect(() => Channel({ guard: isEven })[method](1)).toThrow(TypeError);
  });

  it("refuses bad options at once", () => {
    for (const capacity of [-1, NaN, 0.5]) expect(() => Channel({ capacity })).toThrow(/capacity/);
    expect(() => Channel({ capacity: -1 })).toThrow(RangeError);
    expect(() => Channel({ capacity: 1, initial: [1, 2] })).toThrow(RangeError);
    expect(() => Channel({ guard: isEven, initial: [1] })).toThrow(TypeError);
    expect(() => Channel(5)).toThrow(TypeError);
    expect(() => Channel().receive(isEven)).toThrow(TypeError);
  });

  it.each([
    ["before", ["abort", "send"]],
    ["with", ["send", "abort"]],
    ["after", ["send", "flush", "abort"]],
  ])("loses nothing when a receive is aborted just %s a send", async (_, order) => {
    const channel = Channel();
    const controller = new AbortController();
    const receiving = watch(channel.receive({ signal: controller.signal }));
    const steps = { abort: () => controller.abort(), send: () => channel.trySend("m") };
    for (const step of order) step === "flush" ? await flush() : steps[step]();
    await flush();
    expect([receiving.value, channel.tryReceive().orUndefined()].filter(Boolean)).toEqual(["m"]);
  });

  it.each([0, 1, 64])("delivers each of four producers' values once, in order, at capacity %i", async (capacity) => {
    const channel = Channel({ capacity });
    const arrived = range(4).map(() => []);
    const consumers = range(4).map(async () => {
      for await (const [producer, n] of channel) arrived[producer].push(n);
    });
    await Promise.all(
      range(4).map(async (producer) => {
        for (const n of range(500)) await channel.send([producer, n]);
      }),
    );
    channel.close();
    await Promise.all(consumers);
    expect(arrived).toEqual(range(4).map(() => range(500)));
  });
});

describe("where", () => {
  it("takes the oldest match, a blocked sender's too, and leaves the others in order", async () => {
    const channel = Channel({ capacity: 3, initial: [1, 2, 3] });
    for (const n of [5, 7, 8]) channel.send(n);
    expect([await channel.receive({ where: isEven }), channel.tryReceive(isEven), channel.tryReceive(isEven)]).toEqual([
      2,
      Some(8),
      None,
    ]);
    expect(range(4).map(() => channel.tryReceive().get())).toEqual([1, 3, 5, 7]);
  });

  it("runs in its receiver's context", async () => {
    const [storage, channel] = [new AsyncLocalStorage(), Channel()];
    const receiving = storage.run("receiver", () => channel.receive({ where: (to) => to === storage.getStore() }));
    storage.run("sender", () => channel.trySend("sender") && channel.trySend("receiver"));
    expect(await receiving).toBe("receiver");
  });

  it("that throws fails only its own receiver", async () => {
    const channel = Channel();
    const [bad, good] = [channel.receive({ where: throwing(boom) }), channel.receive()].map(watch);
    await channel.send(1);
    await channel.send(2);
    await expect(channel.receive({ where: throwing(boom) })).rejects.toBe(boom);
    expect([bad.error, good.value, channel.size]).toEqual([boom, 1, 1]);
  });

  it("that aborts its own receiver takes nothing", async () => {
    const channel = Channel();
    const controller = new AbortController();
    watch(channel.receive({ signal: controller.signal, where: () => controller.abort() ?? true }));
    channel.trySend(1);
    expect(channel.size).toBe(1);
  });
});

describe("close", () => {
  it("fails senders, drains the buffer, and then fails receivers", async () => {
    const channel = Channel({ capacity: 1, initial: [1] });
    const [blocked, picky] = [channel.send(3), channel.receive({ where: isEven })];
    channel.close();
    await expect(blocked).rejects.toThrow(ChannelClosedError);
    await expect(picky).rejects.toThrow(ChannelClosedError);
    await expect(channel.send(5)).rejects.toThrow(ChannelClosedError);
    expect([channel.isClosed, channel.trySend(7), await channel.receive()]).toEqual([true, false, 1]);
    await expect(channel.receive()).rejects.toThrow(ChannelClosedError);
  });

  it("with an error hands it to receivers and loops, and the first close wins", async () => {
    const channel = Channel();
    const waiting = [channel.receive(), toArray(channel)].map(watch);
    channel.close(boom);
    channel.close();
    await expect(channel.receive()).rejects.toBe(boom);
    await expect(toArray(channel)).rejects.toBe(boom);
    await expect(channel.send(1)).rejects.toMatchObject({ name: "ChannelClosedError", cause: boom });
    expect(waiting.map(({ error }) => error)).toEqual([boom, boom]);
  });

  it("is not what ending an iterator does, which only frees its read", async () => {
    const channel = Channel();
    const iterator = channel[Symbol.asyncIterator]();
    const reading = iterator.next();
    await iterator.return();
    channel.trySend(1);
    expect([(await reading).done, (await iterator.next()).done, channel.size, channel.isClosed]).toEqual([
      true,
      true,
      1,
      false,
    ]);
  });

  it("happens at the end of a using block", () => {
    const channel = Channel();
    {
      using _ = channel;
    }
    expect(channel.isClosed).toBe(true);
  });
});

describe("select", () => {
  it("commits exactly one operation, and withdraws the others", async () => {
    const [jobs, out] = [Channel(), Channel({ capacity: 0 })];
    const chosen = select({ job: jobs, sent: out.sending(1) });
    expect(out.tryReceive()).toEqual(Some(1));
    jobs.trySend("job");
    expect([await chosen, jobs.size]).toEqual([{ key: "sent", done: false, value: undefined }, 1]);
    expect(await select({ job: jobs, sent: out.sending(2) })).toEqual({ key: "job", done: false, value: "job" });
    expect(out.tryReceive()).toBe(None);
  });

  it("says when a channel is closed, after its buffer", async () => {
    const [quit, full] = [Channel(), Channel({ initial: [1] })];
    const waiting = select({ quit });
    quit.close();
    full.close();
    expect([await waiting, await select({ sent: quit.sending(1) })]).toEqual([
      { key: "quit", done: true },
      { key: "sent", done: true },
    ]);
    expect([(await select({ full })).value, (await select({ full })).done]).toEqual([1, true]);
  });

  it("does not meet itself on a rendezvous", async () => {
    const channel = Channel({ capacity: 0 });
    const both = () => select({ received: channel, sent: channel.sending(1) });
    const first = watch(both());
    await flush();
    expect(first.state).toBe("pending");
    const second = await both();
    expect([first.value.key, second.key].sort()).toEqual(["received", "sent"]);
  });

  it("is fair among those that are ready", async () => {
    const cases = { a: Channel({ initial: range(4_000) }), idle: Channel(), b: Channel({ initial: range(4_000) }) };
    for (const _ of range(4_000)) await select(cases);
    // Nine standard deviations.
    expect(Math.abs(cases.a.size - 2_000)).toBeLessThan(300);
  });

  it.each([[{}], [{ a: 1 }], [[Channel()]]])("refuses %o", (cases) => {
    expect(() => select(cases)).toThrow(TypeError);
  });
});
