// Random operations, applied to each part and to a model of its rules that is too plain to be wrong.
import { Channel, Pool, Semaphore, select } from "@upshot/concurrency";
import fc from "fast-check";
import { expect, it } from "vitest";
import { flush, range, useFakeWorld, watch } from "./support.js";

useFakeWorld();

const operations = (names) =>
  fc.array(fc.tuple(fc.constantFrom(...names.split(" ")), fc.nat(999)), { maxLength: 50, size: "max" });
const pick = (items, n) => items[n % items.length];
const remove = (items, item) => items.includes(item) && items.splice(items.indexOf(item), 1);
const runs = { numRuns: 400 };

it("Pool starts tasks fairly within its limits, and settles each once", async () => {
  const plan = operations("run run run run finish finish fail cancel clear resize pause resume resume shutdown");
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 3 }), fc.nat(4), plan, async (concurrency, maxQueued, steps) => {
      const pool = Pool({ concurrency, maxQueued });
      const model = { concurrency, isPaused: false, isClosed: false, queue: [], running: [], started: [] };
      const [tasks, started] = [[], []];
      const hasVacancy = () => (!model.isPaused || model.isClosed) && model.running.length < model.concurrency;
      const end = (task, how, outcome) => {
        if (!task) return;
        task.end[how](new Error("failed"));
        task.expected ??= outcome;
        remove(model.running, task);
      };
      const cancel = (task) => {
        task.expected ??= "CancelledError";
        remove(model.queue, task);
      };
      const actions = {
        run(n) {
          const task = { id: tasks.length, priority: (n % 3) - 1, outcomes: [] };
          const work = () =>
            new Promise((resolve, reject) => started.push(Object.assign(task, { end: { resolve, reject } }).id));
          task.future = pool.run(work, { priority: task.priority });
          task.future.onComplete((result) =>
            task.outcomes.push(
              result.fold(
                (error) => error.name,
                () => "ok",
              ),
            ),
          );
          tasks.push(task);
          if (model.isClosed) task.expected = "PoolClosedError";
          else if (!hasVacancy() && model.queue.length >= maxQueued) task.expected = "QueueFullError";
          else model.queue.push(task);
        },
        finish: (n) => end(pick(model.running, n), "resolve", "ok"),
        fail: (n) => end(pick(model.running, n), "reject", "Error"),
        cancel: (n) => pick(tasks, n)?.future.cancel() && cancel(pick(tasks, n)),
        clear: () => pool.clear() ?? [...model.queue].forEach(cancel),
        resize: (n) => pool.resize(Object.assign(model, { concurrency: 1 + (n % 3) }).concurrency),
        pause: () => pool.pause() ?? Object.assign(model, { isPaused: true }),
        resume: () => pool.resume() ?? Object.assign(model, { isPaused: false }),
        shutdown: (n) => n % 4 === 0 && pool.shutdown() && Object.assign(model, { isClosed: true }),
      };
      for (const [name, n] of steps) {
        actions[name](n);
        model.queue.sort((a, b) => b.priority - a.priority);
        while (hasVacancy() && model.queue.length > 0) {
          model.started.push(model.queue[0].id);
          model.running.push(model.queue.shift());
        }
        await flush();
        expect([pool.active, pool.queued, started]).toEqual([model.running.length, model.queue.length, model.started]);
        expect(tasks.map(({ outcomes }) => outcomes.join())).toEqual(tasks.map(({ expected }) => expected ?? ""));
      }
    }),
    runs,
  );
});

it("Semaphore hands out its permits in order, and never too many", async () => {
  const plan = operations("acquire acquire run try release release abort");
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 3 }), plan, async (permits, steps) => {
      const semaphore = Semaphore(permits);
      const [claims, waiting, holding, granted, expected] = [[], [], [], [], []];
      function claim(ask) {
        const entry = { id: claims.length, controller: new AbortController() };
        claims.push(entry);
        waiting.push(entry);
        ask(entry.controller, (release) => granted.push(Object.assign(entry, { release }).id));
      }
      const actions = {
        acquire: () =>
          claim(({ signal }, grant) =>
            semaphore.acquire({ signal }).then(
              ({ release }) => grant(release),
              () => {},
            ),
          ),
        run: () => claim(({ signal }, grant) => semaphore.run(() => new Promise(grant), { signal })),
        try() {
          const permit = semaphore.tryAcquire();
          expect(permit.isSome()).toBe(holding.length < permits);
          permit.tap(({ release }) => claim((_, grant) => grant(release)));
        },
        // Any claim, so that some are released twice.
        release: (n) => pick(claims, n)?.release?.() ?? remove(holding, pick(claims, n)),
        abort: (n) => pick(claims, n)?.controller.abort() ?? remove(waiting, pick(claims, n)),
      };
      for (const [name, n] of steps) {
        actions[name](n);
        while (waiting.length > 0 && holding.length < permits) {
          expected.push(waiting[0].id);
          holding.push(waiting.shift());
        }
        await flush();
        expect(granted).toEqual(expected);
      }
    }),
    runs,
  );
});

/** A channel as three arrays. A waiter has one offer for each operation, and answering one withdraws them all. */
function modelChannel(capacity) {
  const state = { buffer: [], offers: [], isClosed: false };
  const open = (kind) => state.offers.filter((offer) => offer.kind === kind && !offer.waiter.answer);
  const answer = ({ waiter, key }, what) => Object.assign(waiter, { answer: `${key} ${what}` });
  const accepts = (receiver, message) => !receiver.where || receiver.where(message);
  return Object.assign(state, {
    /** What committing `offer` now would do, if it is ready. */
    commitOf(offer) {
      if (offer.kind === "send") {
        if (state.isClosed) return () => answer(offer, "closed");
        const receiver = open("receive").find((other) => accepts(other, offer.message));
        if (receiver) return () => answer(receiver, offer.message) && answer(offer, undefined);
        return state.buffer.length < capacity && (() => state.buffer.push(offer.message) && answer(offer, undefined));
      }
      const buffered = state.buffer.find((message) => accepts(offer, message));
      const sender = open("send").find(({ message }) => buffered || accepts(offer, message));
      if (!buffered && !sender) return state.isClosed && (() => answer(offer, "closed"));
      return () => {
        if (sender) state.buffer.push(sender.message) && answer(sender, undefined);
        answer(offer, remove(state.buffer, buffered ?? sender.message)[0]);
      };
    },
    close() {
      state.isClosed = true;
      for (const kind of ["send", "receive"])
        for (const offer of open(kind)) offer.waiter.answer ?? answer(offer, "closed");
    },
  });
}

it("Channel and select deliver each message once or keep it, first come, first served", async () => {
  const plan = operations("send send send receive receive receiveEven select select abort close");
  await fc.assert(
    fc.asyncProperty(fc.tuple(fc.nat(2), fc.nat(2)), plan, async (capacities, steps) => {
      const channels = capacities.map((capacity) => Channel({ capacity }));
      const models = capacities.map(modelChannel);
      const waiters = [];
      const message = { last: 0 };
      const sendTo = (index) => ({ index, kind: "send", message: ++message.last, key: `send${index}` });
      const receiveFrom = (index, where) => ({ index, kind: "receive", where, key: `receive${index}` });

      async function wait(offers, begin) {
        const waiter = { controller: new AbortController() };
        const onError = (error) => (error === "aborted" ? error : `${offers[0].key} closed`);
        waiter.seen = watch(begin(waiter.controller.signal).catch(onError));
        waiters.push(waiter);
        await flush();
        for (const offer of offers) offer.waiter = waiter;
        const ready = offers.filter((offer) => models[offer.index].commitOf(offer));
        // Any that is ready may be chosen, so the model follows the real choice.
        const chosen = ready.find(({ key }) => waiter.seen.value?.startsWith(key)) ?? ready[0];
        if (chosen) models[chosen.index].commitOf(chosen)();
        else for (const offer of offers) models[offer.index].offers.push(offer);
      }
      function single(offer) {
        const { index, kind, key, where } = offer;
        const begin = (signal) =>
          kind === "send"
            ? channels[index].send(offer.message, { signal })
            : channels[index].receive({ signal, where });
        return wait([offer], (signal) => begin(signal).then((value) => `${key} ${value}`));
      }
      const actions = {
        send: (n) => single(sendTo(n % 2)),
        receive: (n) => single(receiveFrom(n % 2)),
        receiveEven: (n) => single(receiveFrom(n % 2, (value) => value % 2 === 0)),
        select(n) {
          const offers = [sendTo(0), sendTo(1), receiveFrom(0), receiveFrom(1)].filter(
            (_, bit) => (1 + (n % 15)) & (1 << bit),
          );
          const operationOf = ({ index, kind, message }) =>
            kind === "send" ? channels[index].sending(message) : channels[index];
          const cases = Object.fromEntries(offers.map((offer) => [offer.key, operationOf(offer)]));
          return wait(offers, (signal) =>
            select(cases, { signal }).then(({ key, done, value }) => `${key} ${done ? "closed" : value}`),
          );
        },
        abort(n) {
          const waiter = pick(waiters, n);
          waiter?.controller.abort("aborted");
          if (waiter) waiter.answer ??= "aborted";
        },
        close: (n) => n % 5 === 0 && (channels[n % 2].close() ?? models[n % 2].close()),
      };
      for (const [name, n] of steps) {
        await actions[name](n);
        await flush();
        expect(waiters.map(({ seen }) => seen.value)).toEqual(waiters.map(({ answer }) => answer));
        expect(channels.map(({ size }) => size)).toEqual(models.map(({ buffer }) => buffer.length));
      }
      const left = channels.map((channel) => range(channel.size).map(() => channel.tryReceive().get()));
      expect(left).toEqual(models.map(({ buffer }) => buffer));
    }),
    runs,
  );
});
