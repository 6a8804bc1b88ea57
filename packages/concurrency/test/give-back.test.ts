// What a wait has taken is delivered or given back.
import { getEventListeners } from "node:events";
import { Actor, Channel, Deferred, Mutex, Pipe, Pool, scope, select, TimeoutError } from "@upshot/concurrency";
import { $, Future } from "@upshot/future";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { advance, flush, microtasks, never, pause, range, throwing, toArray, useFakeWorld, watch } from "./support.js";

const reported = useFakeWorld();
const boom = new Error("boom");
const drain = (channel) => range(channel.size).map(() => channel.tryReceive().get());
const receiving = (channel) => Future(({ signal }) => channel.receive({ signal }));

// Each has one thing to `offer`, a `wait` that takes it, and tells whether it `isBack`.
const takers = {
  receive() {
    const channel = Channel({ capacity: 0 });
    return {
      wait: (limits) => channel.receive(limits),
      offer: () => channel.trySend("m"),
      isBack: () => channel.size === 1,
    };
  },
  select() {
    const channel = Channel();
    return {
      wait: (limits) => select({ channel, idle: Channel() }, limits),
      offer: () => channel.trySend("m"),
      isBack: () => channel.size === 1,
    };
  },
  values() {
    const channel = Channel();
    return {
      wait: (limits) => channel.values(limits).next(),
      offer: () => channel.trySend("m"),
      isBack: () => channel.size === 1,
    };
  },
  acquire() {
    const mutex = Mutex();
    return { wait: mutex.acquire, offer: mutex.tryAcquire().get().release, isBack: () => mutex.tryAcquire().isSome() };
  },
  "an open pipe's receive"() {
    const pipe = Pipe().open();
    return { wait: pipe.receive, offer: () => pipe.send("m"), isBack: () => pipe.tryReceive().isSome() };
  },
};

const shapes = {
  "work that returns it": (wait) => Future(wait),
  "a block that binds it": (wait, onArrival) =>
    Future.do(function* (context) {
      onArrival(yield* $(wait(context)));
    }),
  "a task": (wait) => Pool(1).run(wait),
  "a map": (wait) => Pool(1).map([1], (_, context) => wait(context)),
  "a map whose items share a signal": (wait) => Future((context) => Pool(1).map([1], () => wait(context))),
  lend: (wait) => Pool(1).run(({ lend, signal }) => lend(wait({ signal }))),
  "a scope": (wait) => scope(wait),
  timeout: (wait) => Future(wait).timeout(99).timeout(99),
  race: (wait) => Future.race([Future(wait), never()]),
  any: (wait) => Future.any([Future.failed(new Error()).ignore(), Future(wait)]),
  "a race inside the work": (wait) => Future((context) => Future.race([wait(context), never()])),
  retry: (wait) => Future.retry(wait),
  fallbackTo: (wait) => Future.failed(new Error()).ignore().fallbackTo(Future(wait)),
  resolveDeep: (wait) => Future.resolveDeep({ deep: [Future(wait)] }),
};

describe.each(Object.entries(takers))("%s", (_, make) => {
  it.each(Object.entries(shapes))("through %s arrives or goes back, whenever the cancel comes", async (_, shape) => {
    const endings = new Set();
    for (const gap of range(12)) {
      const { wait, offer, isBack } = make();
      let hasArrived = false;
      const onArrival = () => (hasArrived = true);
      const work = shape(({ signal }) => wait({ signal }), onArrival)
        .map(onArrival)
        .map(String);
      await flush();
      offer();
      if (gap > 0) await microtasks(gap);
      work.cancel();
      await flush();
      expect(isBack()).toBe(!hasArrived);
      endings.add(hasArrived);
    }
    expect([[...endings], reported]).toEqual([[false, true], []]);
  });

  it("goes back when it is a part of a value that never comes", async () => {
    const { wait, offer, isBack } = make();
    const part = Future(({ signal }) => wait({ signal }));
    watch(Future.all([Future.allSettled([part]), never()]).timeout(5));
    await flush();
    offer();
    await advance(5);
    expect([isBack(), part.isCancelled]).toEqual([true, true]);
  });

  it("goes back when the block is cancelled before it binds it", async () => {
    const { wait, offer, isBack } = make();
    const block = Future.do(function* ({ signal }) {
      const early = wait({ signal });
      yield* Future.sleep(10);
      yield* $(early);
    });
    await flush();
    offer();
    await flush();
    block.cancel();
    expect(isBack()).toBe(true);
  });

  it.each([
    [
      "that other code has awaited",
      (wait, signal, keep) => [wait({ signal })].map((promise) => keep(promise) && promise)[0],
    ],
    [
      "without the work's signal",
      (wait, _, keep) =>
        [wait({ signal: new AbortController().signal })].map(
          (promise) => pause(1).then(() => keep(promise)) && promise,
        )[0],
    ],
  ])("%s is left alone", async (_, start) => {
    const { wait, offer, isBack } = make();
    const arrived = [];
    const work = Future(({ signal }) => start(wait, signal, async (promise) => arrived.push(await promise)));
    await flush();
    offer();
    work.cancel();
    await advance(1);
    expect([arrived.length, isBack()]).toEqual([1, false]);
  });
});

it("the loser of a race gives back a message that came at the same time", async () => {
  const [a, b] = [Channel(), Channel()];
  const race = Future.race([receiving(a), receiving(b)]);
  await flush();
  a.trySend("a");
  b.trySend("b");
  expect(await race).toBe("a");
  await race.stopped();
  expect(drain(b)).toEqual(["b"]);
});

it("a message goes back through a future of another copy", async () => {
  vi.resetModules();
  const copy = await import("@upshot/future");
  const channel = Channel({ initial: ["m"] });
  const holder = copy.Future.all([receiving(channel), copy.Future.sleep(Infinity)]);
  await flush();
  holder.cancel();
  await flush();
  expect(drain(channel)).toEqual(["m"]);
});

it.each([
  ["any", (take) => Future.any([Future.failed(boom), Future(take)])],
  ["retry", (take) => Future.retry((context) => (context.attempt > 1 ? take(context) : throwing(boom)()))],
  ["fallbackTo", (take) => Future.failed(boom).fallbackTo(Future(take))],
])("%s has overcome a failure only if the message that it got instead stays", async (_, combine) => {
  const channel = Channel({ initial: ["m"] });
  const take = ({ signal }) => channel.receive({ signal });
  const holder = Future.all([combine(take), never()]);
  await flush();
  holder.cancel();
  await flush();
  expect([await combine(take), reported]).toEqual(["m", [boom]]);
  process.emit("beforeExit", 0);
  expect(reported).toEqual([boom]);
});

it("a select that has sent leaves no listener, though nobody wants its answer", async () => {
  const [out, seen] = [Channel(), {}];
  const work = Future(({ signal }) => {
    Object.assign(seen, { signal }).sent = select({ sent: out.sending(1) }, { signal });
    return never();
  });
  await flush();
  expect([getEventListeners(seen.signal, "abort"), work.cancel(), (await seen.sent).key]).toEqual([[], true, "sent"]);
});

it("a scope that times out gives back what a child took and nobody read", async () => {
  const channel = Channel({ initial: ["m"] });
  const body = ({ spawn }) => spawn(({ signal }) => channel.receive({ signal })) && Future.sleep(Infinity);
  watch(scope(body, { timeout: 5 }));
  await advance(5);
  expect(drain(channel)).toEqual(["m"]);
});

it("lend gives back what came while it waited for its slot, and hands over what was not cancelled", async () => {
  const [pool, channel] = [Pool(1), Channel()];
  const lender = (timeout) => pool.run(({ lend, signal }) => lend(channel.receive({ signal })), { timeout });
  const [impatient, patient] = [lender(5), lender(99)].map(watch);
  pool.run(() => pause(10));
  await flush();
  for (const n of range(2)) channel.trySend(n);
  await advance(10);
  expect([impatient.error, patient.value, drain(channel)]).toEqual([expect.any(TimeoutError), 1, [0]]);
  expect([pool.active, reported]).toEqual([0, []]);
});

it("a loop of races keeps a channel's order, also when a round is put off", async () => {
  const [urgent, routine] = [Channel(), Channel({ initial: range(40_000).map(String) })];
  const seen = [];
  const loop = Future.do(function* ({ signal }) {
    for (;;) {
      const message = yield* Future.race([urgent.receive({ signal }), routine.receive({ signal })]);
      if (typeof message === "number") seen.push(message);
    }
  });
  let sent = 0;
  do {
    await flush();
    for (const _ of range(2)) urgent.trySend(sent++);
  } while (routine.size > 0);
  while (seen.length < sent) await flush();
  loop.cancel();
  expect([seen, sent > 2]).toEqual([range(sent), true]);
});

it("workers that are cancelled just before their channel closes report nothing", async () => {
  const jobs = Channel();
  const worker = Future.do(function* () {
    for (;;) yield* receiving(jobs);
  });
  await flush();
  worker.cancel();
  jobs.close();
  await flush();
  process.emit("beforeExit", 0);
  expect(reported).toEqual([]);
});

describe.each([
  ["a future", receiving],
  ["a task", (channel) => Pool(1).run(({ signal }) => channel.receive({ signal }))],
  ["a retry", (channel) => Future.retry(({ signal }) => channel.receive({ signal }), { attempts: 1 })],
])("the next receive through %s does not overtake one that was let go", (_, next) => {
  it.each([1, 3])("with %i messages and a close", async (count) => {
    const [channel, wake, got] = [Channel(), Deferred(), []];
    const worker = Future.do(function* () {
      yield* Future.race([wake.future, next(channel)]);
      for (;;) got.push(yield* next(channel));
    });
    await flush();
    wake.succeed();
    for (const n of range(count)) channel.trySend(n);
    channel.close();
    await worker.settled();
    expect(got).toEqual(range(count));
  });
});

it("a map that replaces a cancelled one gets the messages in order", async () => {
  const channel = Channel();
  const first = Pool(1).map(channel, never);
  await flush();
  for (const n of range(3)) channel.trySend(n);
  channel.close();
  first.cancel();
  expect(await Pool(1).map(channel, (n) => n)).toEqual(range(3));
});

it.each(range(5))("an unrelated cancel changes nothing for receivers, %i microtasks apart", async (gap) => {
  const channel = Channel({ capacity: 0 });
  const waits = [receiving(channel)];
  await flush();
  Future.sleep(9).map(String).cancel();
  waits.push(channel.receive());
  await microtasks(gap);
  waits.push(channel.receive());
  expect(range(3).map((n) => channel.trySend(n))).toEqual([true, true, true]);
  expect(await Promise.all(waits)).toEqual(range(3));
});

it.each([false, true])(
  "a loop keeps the job that it races against messages (beside a cancel: %s)",
  async (hasCancel) => {
    const [progress, job, log] = [Channel(), Future.sleep(9).map(() => "done"), []];
    const follower = Future.do(function* ({ signal }) {
      while (log.at(-1) !== "done") log.push(yield* Future.race([job, progress.receive({ signal })]));
    });
    for (const n of range(3)) {
      await advance(1);
      progress.trySend(n);
      if (hasCancel) Future.sleep(9).map(String).cancel();
    }
    await advance(9);
    expect([log, follower.state]).toEqual([[0, 1, 2, "done"], "succeeded"]);
  },
);

it.each([
  ["waits", (channel, signal) => channel.receive({ signal })],
  ["futures", receiving],
])("a loop of races between %s prefers the first that is ready, whichever lost before", async (_, next) => {
  const [urgent, routine, got] = [Channel(), Channel({ initial: ["a", "b", "c"] }), []];
  await Future.do(function* ({ signal }) {
    while (got.length < 6) {
      if (got.push(yield* Future.race([next(urgent, signal), next(routine, signal)])) > 1) continue;
      for (const n of range(3)) urgent.trySend(n);
    }
  });
  expect(got).toEqual(["a", 0, 1, 2, "b", "c"]);
});

it("a message stays with a future that another consumer still wants", async () => {
  const channel = Channel();
  const shared = receiving(channel);
  const [dropped, kept] = [shared.map(String), Future.all([shared, Future.sleep(5)])];
  await flush();
  channel.trySend("m");
  dropped.cancel();
  await advance(5);
  expect([await kept, channel.size]).toEqual([["m", undefined], 0]);
});

it("a wait that lost a race takes nothing until it is wanted again", async () => {
  const channel = Channel();
  const block = Future.do(function* ({ signal }) {
    const message = channel.receive({ signal });
    yield* Future.race([message, Future.sleep(5)]);
    yield* Future.sleep(5);
    return [channel.size, yield* $(Promise.all([message]))];
  });
  await advance(6);
  channel.trySend("m");
  await advance(4);
  expect([await block, channel.size]).toEqual([[1, ["m"]], 0]);
});

it("messages go back to the front in their order, past the capacity and a close", async () => {
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(range(6), { minLength: 6 }), async (order) => {
      const channel = Channel({ capacity: 1 });
      const holders = range(6).map(() => Future.all([receiving(channel), never()]));
      await flush();
      for (const n of range(7)) channel.trySend(n);
      channel.close();
      for (const index of order) holders[index].cancel() && (await flush());
      expect(await toArray(channel)).toEqual(range(7));
    }),
    { numRuns: 30 },
  );
});

it("a message that comes back goes to a blocked receiver, and unblocks no sender while the buffer is full", async () => {
  const channel = Channel({ capacity: 1, initial: [1] });
  const holder = Future.all([receiving(channel), never()]);
  await flush();
  channel.trySend(2);
  const sending = watch(channel.send(3));
  holder.cancel();
  await flush();
  expect([await channel.receive(), sending.state, channel.size]).toEqual([1, "pending", 1]);
  const other = Channel({ initial: ["m"] });
  const taker = Future.all([receiving(other), never()]);
  await flush();
  const next = other.receive();
  taker.cancel();
  expect(await next).toBe("m");
});

it("values ends with its signal's reason, and takes no more", async () => {
  const [channel, controller] = [Channel({ initial: [1] }), new AbortController()];
  const loop = watch(toArray(channel.values(controller)));
  await flush();
  controller.abort("why");
  channel.trySend(2);
  await flush();
  expect([loop.error, drain(channel)]).toEqual(["why", [2]]);
});

describe("a map", () => {
  it.each(range(6))("gives back what it has not started, %i microtasks after the send", async (gap) => {
    const channel = Channel();
    const started = [];
    const mapped = Pool(3).map(channel, (n) => started.push(n) && Future.sleep(Infinity));
    await flush();
    for (const n of range(5)) channel.trySend(n);
    if (gap > 0) await microtasks(gap);
    mapped.cancel();
    await mapped.stopped();
    expect([...started, ...drain(channel)]).toEqual(range(5));
  });

  it("gives back an item that waits for a slot", async () => {
    const [pool, channel] = [Pool(1), Channel()];
    const mapped = pool.map(channel, String);
    pool.run(() => pause(5));
    channel.trySend("m");
    await flush();
    expect(pool.queued).toBe(1);
    mapped.cancel();
    expect(drain(channel)).toEqual(["m"]);
  });
});

describe("a pipe", () => {
  it.each(["run", "runSettled"])("%s gives back what no stage has started, and hands over the rest", async (method) => {
    const channel = Channel({ initial: range(30) });
    const undelivered = [];
    const pipe = Pipe().stage((n) => (n === 0 ? pause(1) : never()), { concurrency: 2 });
    const loop = (async () => {
      for await (const _ of pipe[method](channel, { onUndelivered: (n) => undelivered.push(n) })) break;
    })();
    await advance(1);
    await loop;
    expect([undelivered, drain(channel)]).toEqual([[1, 2], range(30).slice(3)]);
  });

  it("under another pipe hands over in order, and reports a failure that was never started on", async () => {
    const undelivered = [];
    const inner = Pipe().stage((n) => (n === 3 ? throwing(boom)() : n));
    const results = inner.runSettled(range(8), { onUndelivered: (n) => undelivered.push(n) });
    const outer = Pipe().stage(() => pause(1), { buffer: 2 });
    const loop = (async () => {
      for await (const _ of outer.run(results)) break;
    })();
    await advance(1);
    await loop;
    expect([undelivered, reported]).toEqual([range(8).slice(2), [boom]]);
  });

  it("hands over every item of another source, in order, also one that comes after the end", async () => {
    const undelivered = [];
    async function* source() {
      yield* range(4);
      yield await pause(5).then(() => 4);
    }
    const pipe = Pipe().stage((n) => (n === 0 ? pause(1).then(throwing(boom)) : n), { concurrency: 4 });
    const loop = watch(toArray(pipe.run(source(), { onUndelivered: (n) => undelivered.push(n) })));
    await advance(5);
    expect([loop.error, undelivered, reported]).toEqual([boom, [1, 2, 3, 4], []]);
  });

  it.each(range(24))(
    "under a map that is cancelled after %i microtasks loses nothing, and takes no more",
    async (gap) => {
      const channel = Channel();
      const [started, undelivered] = [[], []];
      const results = Pipe()
        .stage((n) => n)
        .run(channel, { onUndelivered: (n) => undelivered.push(n) });
      const mapped = Pool(2).map(results, (n) => started.push(n));
      await flush();
      for (const n of range(4)) channel.trySend(n);
      if (gap > 0) await microtasks(gap);
      mapped.cancel();
      channel.trySend(4);
      await mapped.stopped();
      const left = drain(channel);
      expect([[...started, ...undelivered, ...left], left.at(-1)]).toEqual([range(5), 4]);
    },
  );
});

it("gives one consumer its messages in order, however many of its waits race for them", async () => {
  const gaps = fc.array(fc.integer({ min: 0, max: 6 }), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 2, max: 4 }), fc.nat(5), gaps, async (rivals, ready, later) => {
      const [channel, got] = [Channel({ initial: range(ready) }), []];
      const consumer = Future.do(function* ({ signal }) {
        for (;;) got.push(yield* Future.any(range(rivals).map(() => channel.receive({ signal }))));
      }).ignore();
      for (const [index, gap] of later.entries()) {
        await microtasks(gap);
        channel.trySend(ready + index);
      }
      channel.close();
      await flush();
      expect([got, consumer.state]).toEqual([range(ready + later.length), "failed"]);
    }),
    { numRuns: 400 },
  );
});

it("a close that a cancelled task never hears of through lend is not reported", async () => {
  const channel = Channel();
  const task = Pool(1).run(({ lend, signal }) => lend(channel.receive({ signal })));
  await flush();
  channel.close();
  task.cancel();
  await task.stopped();
  await flush();
  expect(reported).toEqual([]);
});

describe("an actor", () => {
  it.each([
    ["returns", ({ receive }) => receive()],
    ["crashes", ({ receive }) => receive().then(throwing(boom))],
    ["is cancelled and never stops", ({ receive }) => receive().then(never)],
  ])("that %s hands over what it has not read", async (_, body) => {
    const undelivered = [];
    const actor = Actor(body, { onUndelivered: (n) => undelivered.push(n) });
    for (const n of range(3)) actor.send(n);
    actor.done
      .timeout(5)
      .recover(TimeoutError, () => actor.done.cancel())
      .ignore();
    await advance(5);
    expect(undelivered).toEqual([1, 2]);
  });

  it.each([
    [
      "a loop",
      async ({ messages }, handle) => {
        for await (const message of messages) handle(message);
      },
    ],
    [
      "receive",
      async ({ receive }, handle) => {
        for (;;) handle(await receive());
      },
    ],
    [
      "receive with its signal",
      async ({ receive, signal }, handle) => {
        for (;;) handle(await receive({ signal }));
      },
    ],
    [
      "a block",
      ({ receive, signal }, handle) =>
        Future.do(function* () {
          for (;;) handle(yield* $(receive({ signal })));
        }),
    ],
  ])("that reads with %s carries out no ask that it has refused", async (_, body) => {
    const [handled, undelivered] = [[], []];
    const actor = Actor((context) => body(context, (n) => handled.push(n)), {
      onUndelivered: (n) => undelivered.push(n),
    });
    await flush();
    const asks = range(3).map((n) => watch(actor.ask(() => n)));
    actor.done.cancel();
    await actor.done.stopped();
    await flush();
    expect([handled, undelivered, reported]).toEqual([[], range(3), []]);
    expect(asks.map(({ error }) => error.name)).toEqual(range(3).map(() => "ActorEndedError"));
  });

  it.each([
    ["a map", ({ messages }, handle) => Pool(2).map(messages, handle)],
    ["a map over a pipe", ({ messages }, handle) => Pool(1).map(Pipe().stage(handle).run(messages), String)],
    ["a loop over a pipe", ({ messages, signal }, handle) => toArray(Pipe().stage(handle).run(messages, { signal }))],
    [
      "a pipe that it leaves later",
      async ({ messages }, handle) => {
        const results = Pipe().stage(handle).run(messages);
        results.next();
        await pause(2);
        await results.return();
      },
    ],
  ])("that reads through %s hands over all that was not started", async (name, body) => {
    const [started, undelivered] = [[], []];
    const actor = Actor((context) => body(context, (n) => started.push(n) && pause(5)), {
      onUndelivered: (n) => undelivered.push(n),
    });
    for (const n of range(30)) actor.send(n);
    await advance(1);
    actor.done.cancel();
    await advance(5);
    // What comes back a timer later cannot be in its place.
    if (name.endsWith("later")) undelivered.sort((a, b) => a - b);
    expect([[...started, ...undelivered], reported]).toEqual([range(30), []]);
  });

  it.each(range(4))("that races its receive gets its messages in order, %i microtasks apart", async (gap) => {
    const [wake, got] = [Deferred(), []];
    const actor = Actor(({ receive }) =>
      Future.do(function* ({ signal }) {
        yield* Future.race([receive({ signal }), wake.future]);
        for (;;) got.push(yield* $(receive({ signal })));
      }),
    );
    await flush();
    wake.succeed();
    actor.send("first");
    await microtasks(gap);
    actor.send("second");
    await flush();
    expect(got).toEqual(["first", "second"]);
  });

  it("reads what was sent just before a stop, also with its signal", async () => {
    const actor = Actor(async ({ receive, signal }) => await receive({ signal }));
    await flush();
    actor.send("last");
    await actor.stop();
    expect(await actor.done).toBe("last");
  });

  it("reports what onUndelivered throws, and goes on", async () => {
    const actor = Actor(String, { onUndelivered: (n) => (n ? Promise.reject(boom) : throwing(boom)()) });
    for (const n of range(2)) actor.send(n);
    await flush();
    expect(reported).toEqual([boom, boom]);
    expect(() => Actor(String, { onUndelivered: 1 })).toThrow(/onUndelivered/);
  });
});
