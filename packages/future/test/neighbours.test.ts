// A Future among other libraries.
import { AsyncLocalStorage } from "node:async_hooks";
import { inspect } from "node:util";
import { Actor, Channel, Deferred, Every, Mutex, Pipe, Pool, Semaphore, scope } from "@upshot/concurrency";
import { Left } from "@upshot/either";
import { AsyncEither } from "@upshot/either/async";
import { $, Future } from "@upshot/future";
import { Resource } from "@upshot/resource";
import { describe, expect, it } from "vitest";
import { flush, manual, never, throwing, useFakeWorld } from "./support.js";

const reported = useFakeWorld();

it("toPromise gives the same native promise each time", async () => {
  const { future, succeed } = manual();
  const promise = future.toPromise();
  succeed(1);
  expect([await promise, Object.getPrototypeOf(promise)]).toEqual([1, Promise.prototype]);
  expect(future.toPromise()).toBe(promise);
});

it("toJSON gives the state, with the value or the error", () => {
  const futures = [manual().future, Future.successful([1]), Future.failed(new RangeError("far")).ignore()];
  expect(JSON.parse(JSON.stringify(futures))).toEqual([
    { state: "pending" },
    { state: "succeeded", value: [1] },
    { state: "failed", error: { name: "RangeError", message: "far" } },
  ]);
});

const busy = (pool) => [1, 2, 3].map(() => pool.run(never)) && pool;

it.each([
  ["Pool(active: 2, queued: 1)", () => busy(Pool(2))],
  ["Mutex(active: 0, queued: 0)", Mutex],
  ["Semaphore(active: 0, queued: 0)", () => Semaphore(1)],
  ["Permit", () => Mutex().tryAcquire().get()],
  ["Channel(size: 1)", () => Channel({ initial: [1] })],
  ["Channel.sending(…)", () => Channel().sending(1)],
  ["AsyncIterator", () => Channel().values()],
  ["Deferred(pending)", Deferred],
  ["Every(5 ms, running)", () => Every(5, String)],
  ['Actor("printed", alive)', () => Actor(never, { name: "printed" })],
  ["Pipe(stages: 1)", () => Pipe().stage(String)],
  ["OpenPipe(open)", () => Pipe().open()],
  ["Future(pending)", () => Pool(1).map([1], never)],
  ["AsyncEither(…)", () => AsyncEither.from(Left(1))],
  ["Left(1).left", () => Left(1).left],
  ["Resource", () => Resource.of(1)],
  ["AsyncResource", () => Resource.async.of(1)],
])("prints %s", (expected, make) => {
  const made = make();
  expect([inspect(made), `${made}`]).toEqual([expected, expected]);
});

describe("runs in the context that handed it over", () => {
  const storage = new AsyncLocalStorage();
  // biome-ignore lint/suspicious/noThenProperty: a lazy query is what is tested
  const lazy = (read) => ({ then: (resolve) => resolve(read()) });
  const source = (next, onReturn) => ({ [Symbol.iterator]: () => ({ next, return: onReturn }) });

  // Each may return what another request then does to it.
  it.each([
    [
      "a thenable that a block binds twice",
      (read) =>
        Future.do(function* () {
          yield* $(lazy(String));
          yield* $(lazy(read));
        }),
    ],
    [
      "a thenable that a block returns",
      (read) =>
        Future.do(function* () {
          return lazy(yield* Future.successful(read));
        }),
    ],
    ["a thenable that a callback returns", (read) => Future.successful().onSuccess(() => lazy(read))],
    ["a deferred function", (read) => scope(({ defer, signal }) => defer(read) ?? Future.sleep(9, { signal }))],
    [
      "a release",
      (read) =>
        Future.do(function* () {
          yield* Resource.make(String, read);
          yield* Future.sleep(9);
        }),
    ],
    ["an abort listener", (read) => Future(({ signal }) => signal.addEventListener("abort", read) ?? never())],
    [
      "an iterator's return",
      (read) =>
        Pool(1).map(
          source(() => ({}), read),
          never,
        ),
    ],
    [
      "onUndelivered",
      (read) => {
        const actor = Actor(never, { onUndelivered: read });
        actor.send(1);
        return actor.done;
      },
    ],
    [
      "a guard",
      (read) => {
        const channel = Channel({ guard: () => read() ?? true });
        return { cancel: () => channel.trySend(1) };
      },
    ],
    [
      "the handler of failures",
      (read) => {
        const restore = Future.onUnobservedFailure(read);
        return { cancel: () => Future.successful().onSuccess(throwing(new Error())).onSuccess(restore) };
      },
    ],
  ])("%s", async (_, handOver) => {
    const seen = [];
    storage.run("other", () => Future(String));
    const handed = storage.run("mine", handOver, () => void seen.push(storage.getStore()));
    await flush();
    storage.run("other", () => handed.cancel());
    await flush();
    expect(seen).toEqual(["mine"]);
  });
});

describe("a signal that has no reason", () => {
  function polyfill() {
    const signal = Object.assign(new EventTarget(), { aborted: false });
    return { signal, abort: () => Object.assign(signal, { aborted: true }).dispatchEvent(new Event("abort")) };
  }

  it("rejects a wait with an abort error, before or after it aborts", async () => {
    const { signal, abort } = polyfill();
    const waiting = Channel().receive({ signal });
    abort();
    await expect(waiting).rejects.toMatchObject({ name: "AbortError" });
    await expect(Mutex().acquire({ signal })).rejects.toMatchObject({ name: "AbortError" });
  });

  it("cancels work quietly", async () => {
    const { signal, abort } = polyfill();
    const work = Future(async () => await Channel().receive({ signal }), { signal });
    await flush();
    abort();
    await work.stopped();
    expect([work.isCancelled, reported]).toEqual([true, []]);
  });
});

it("a race asks a lazy thenable anew each time", async () => {
  let runs = 0;
  // biome-ignore lint/suspicious/noThenProperty: a lazy query is what is tested
  const query = { then: (resolve) => resolve(++runs) };
  expect([await Future.race([query]), await Future.any([query])]).toEqual([1, 2]);
});
