import { Actor, ActorEndedError, CancelledError, TimeoutError } from "@upshot/concurrency/actor";
import { Channel, ChannelClosedError } from "@upshot/concurrency/channel";
import { $, Future } from "@upshot/future";
import { None, Some } from "@upshot/option";
import { expect, it } from "vitest";
import { advance, flush, never, pause, throwing, toArray, untilAborted, useFakeWorld, watch } from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");

it("receives in order or selectively, and is done with what it returns", async () => {
  const actor = Actor(async ({ receive }) => [await receive({ where: (n) => n > 1 }), await receive()]);
  await actor.send(1);
  await actor.send(2);
  expect([await actor.done, actor.isAlive]).toEqual([[2, 1], false]);
  await expect(actor.send(3)).rejects.toThrow(ActorEndedError);
  await expect(actor.ask((reply) => ({ reply }))).rejects.toThrow(ActorEndedError);
});

it("answers asks, with a value or an error, also as its last act", async () => {
  const actor = Actor(async ({ receive }) => {
    (await receive()).fail(boom);
    (await receive()).succeed(
      Promise.resolve()
        .then()
        .then(() => 2),
    );
  });
  await expect(actor.ask((reply) => reply)).rejects.toBe(boom);
  expect(await actor.ask((reply) => reply)).toBe(2);
});

it("times an ask out, and withdraws its message if that was still blocked", async () => {
  const actor = Actor(({ messages }) => pause(20).then(() => toArray(messages)), { capacity: 1 });
  const asks = ["in", "blocked"].map((text) => watch(actor.ask((reply) => ({ text, reply }), { timeout: 10 })));
  await advance(20);
  await actor.stop();
  expect(asks.map(({ error }) => error)).toEqual([expect.any(TimeoutError), expect.any(TimeoutError)]);
  expect((await actor.done).map(({ text, reply }) => [text, reply.succeed(1)])).toEqual([["in", false]]);
});

it("on a crash frees its name, and fails asks and sends with the cause", async () => {
  const actor = Actor(({ receive }) => receive().then(throwing(boom)), { name: "crasher", capacity: 1 });
  expect(Actor.lookup("crasher")).toEqual(Some(actor));
  const pending = [1, 2, 3].map(() => watch(actor.ask((reply) => reply)));
  pending.push(watch(actor.send("blocked")));
  await expect(actor.done).rejects.toBe(boom);
  await flush();
  for (const { error } of pending) expect(error).toMatchObject({ name: "ActorEndedError", cause: boom });
  expect(Actor.lookup("crasher")).toBe(None);
});

it("refuses a name in use, and keeps none from a refused start", async () => {
  await using _ = Actor(({ receive }) => receive(), { name: "taken" });
  expect(() => Actor(never, { name: "taken" })).toThrow(/not in use, but got "taken"/);
  expect(() => Actor(never, { name: "refused", capacity: -1 })).toThrow(RangeError);
  expect(Actor.lookup("refused")).toBe(None);
});

it("on stop refuses new messages at once, and lets the body read those it accepted", async () => {
  const actor = Actor(({ messages }) => toArray(messages), { name: "drained" });
  actor.send(1);
  actor.send(2);
  const stopping = actor.stop();
  expect([actor.isAlive, Actor.lookup("drained")]).toEqual([false, None]);
  await expect(actor.send(3)).rejects.toThrow(ActorEndedError);
  await stopping;
  expect(await actor.done).toEqual([1, 2]);
});

it("ends well when stopped in a receive", async () => {
  const actor = Actor(({ receive }) => receive());
  await flush();
  await actor.stop();
  expect(await actor.done).toBe(undefined);
});

it("is cancelled, and claims no success, when a stop cuts its work short", async () => {
  const actor = Actor(({ signal }) => untilAborted(signal));
  await actor.send("unread");
  await actor.stop();
  expect([actor.done.isCancelled, reported]).toEqual([true, []]);
});

it("is cancelled by its signal, but not by a consumer of done that lets go", async () => {
  const controller = new AbortController();
  const actor = Actor(({ receive }) => receive({ where: () => false }), controller);
  const ask = actor.ask((reply) => reply);
  actor.done.map(String).cancel();
  await flush();
  expect(actor.isAlive).toBe(true);
  controller.abort();
  await expect(actor.done).rejects.toThrow(CancelledError);
  await expect(ask).rejects.toThrow(ActorEndedError);
  await flush();
  expect(reported).toEqual([]);
});

it("stops well when its body is a block", async () => {
  const read = [];
  const actor = Actor(({ receive }) =>
    Future.do(function* () {
      for (;;) read.push(yield* $(receive()));
    }),
  );
  await actor.send(1);
  await actor.stop();
  expect([await actor.done, read, reported]).toEqual([undefined, [1], []]);
});

it("fails with another channel's ChannelClosedError, also while it stops", async () => {
  const other = Channel();
  other.close();
  const actor = Actor(({ messages }) => toArray(messages).then(() => other.send(1)));
  await actor.stop();
  await expect(actor.done).rejects.toThrow(ChannelClosedError);
});

it("reports nothing when it is stopped, and then cancelled in the middle of a message", async () => {
  const actor = Actor(async ({ receive }) => {
    for (;;) await pause(await receive());
  });
  await actor.send(10);
  await flush();
  actor.stop();
  actor.done.cancel();
  await advance(10);
  await actor.done.stopped();
  expect([actor.done.isCancelled, reported]).toEqual([true, []]);
});

it("reports nothing when one signal ends both it and an ask", async () => {
  const controller = new AbortController();
  Actor(never, controller).ask((reply) => reply, controller);
  controller.abort();
  await flush();
  process.emit("beforeExit", 0);
  expect(reported).toEqual([]);
});
