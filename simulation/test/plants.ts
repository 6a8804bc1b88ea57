// For each kind of violation, faults that are planted in the library from outside, and a program that meets each.
import { AsyncResource } from "node:async_hooks";
import type { Limits, WorkContext } from "@upshot/future";
import type { ViolationKind } from "../src/checks/violation.js";
import type { Library } from "../src/library.js";
import type { AnyFutureEither } from "../src/nodes/either/support.js";
import { kindOf } from "../src/nodes/index.js";
import type { Node, Options } from "../src/program/program.js";

export interface Plant {
  readonly name: string;
  readonly tasks: Node[];
  plant(library: Library): Partial<Library>;
}

/** A node with the simplest of each option that is not given. */
function node(kind: string, options: Options = {}, ...children: Node[]): Node {
  const choices = Object.entries(kindOf({ kind, options, children }).choices);
  const simplest = Object.fromEntries(choices.map(([name, [first]]) => [name, first])) as Options;
  return { kind, options: { ...simplest, ...options }, children };
}

/** `make`, with some methods of what it makes replaced. `changes` is given the real ones. */
function altering<Make extends (...args: never[]) => object>(
  make: Make,
  changes: (real: ReturnType<Make>) => object,
): Make {
  return ((...args: never[]) => {
    const made = make(...args);
    const real = new Proxy(made, { get: (target, key) => Reflect.get(target, key).bind(target) });
    const changed = changes(real as ReturnType<Make>);
    return new Proxy(made, {
      get(target, key) {
        const member = Reflect.get(key in changed ? changed : target, key);
        return typeof member === "function" ? member.bind(target) : member;
      },
    });
  }) as Make;
}

function withStatics({ Future }: Library, statics: object): Partial<Library> {
  return { Future: Object.assign(Future.bind(undefined), Future, statics) };
}

function withEitherStatics({ FutureEither }: Library, statics: object): Partial<Library> {
  return { FutureEither: Object.assign(FutureEither.bind(undefined), FutureEither, statics) };
}

type ToLeft = (thrown: unknown) => object;
type Work = (context: WorkContext) => unknown;
type Deferring = { defer(fn: () => unknown): void };

/** `Future.do`, with each body given another `defer`. */
function withDefer(library: Library, deferOf: (real: Deferring) => Deferring["defer"]): Partial<Library> {
  return withStatics(library, {
    do: (body: (context: Deferring) => never) => library.Future.do((real) => body({ defer: deferOf(real) })),
  });
}

const sleep = node("sleep");
const receive = node("receive");
const poolTask = node("pool.task");
const left = node("either.end", { as: "Left" });

export const PLANTS: Record<ViolationKind, Plant[]> = {
  "message-lost": [
    {
      name: "a receive that cannot give back",
      tasks: [receive],
      plant: ({ Channel }) => ({
        Channel: altering(Channel, (real) => ({ receive: async (limits: Limits) => await real.receive(limits) })),
      }),
    },
    {
      name: "a FutureEither.all that looks at its Rights",
      tasks: [node("either.all", {}, receive, node("either.end", { as: "Left", ms: 1 }))],
      plant: (library) =>
        withEitherStatics(library, {
          all: (inputs: AnyFutureEither[]) =>
            library.FutureEither.all(inputs.map((input) => input.map((value) => value))),
        }),
    },
  ],
  "message-duplicated": [
    {
      name: "a send that sends twice",
      tasks: [node("send")],
      plant: ({ Channel }) => ({
        Channel: altering(Channel, (real) => ({
          send: (item: unknown) => real.send(item).then(() => real.send(item)),
        })),
      }),
    },
  ],
  "message-order": [
    {
      name: "an actor that hands unread messages over backwards",
      tasks: [node("actor", {}, sleep)],
      plant: ({ Actor }) => ({
        Actor: ((body, options) => {
          const unread: unknown[] = [];
          const handOver = (): unknown => options?.onUndelivered?.(unread.pop() as never);
          return Actor(body, {
            ...options,
            onUndelivered: (message) => unread.push(message) && setTimeout(handOver, 5),
          });
        }) as typeof Actor,
      }),
    },
  ],
  "error-lost": [
    {
      name: "a race that ignores its losers",
      tasks: [node("race", {}, node("value"), node("fail"))],
      plant: (library) =>
        withStatics(library, {
          race: (inputs: never[]) => library.Future.race(inputs.map((input) => library.Future.from(input).ignore())),
        }),
    },
  ],
  "error-duplicated": [
    {
      name: "an all that leaves a second future unobserved",
      tasks: [node("all", {}, sleep, node("fail"))],
      plant: (library) =>
        withStatics(library, { all: (inputs: never[]) => library.Future.all(inputs) && library.Future.all(inputs) }),
    },
  ],
  "error-unexpected": [
    {
      name: "a sleep that fails",
      tasks: [sleep],
      plant: (library) => withStatics(library, { sleep: () => library.Future.failed(new TypeError("planted")) }),
    },
  ],
  "permit-lost": [
    {
      name: "an acquire that cannot give back",
      tasks: [node("lock.block", {}, sleep)],
      plant: ({ Mutex }) => ({
        Mutex: altering(Mutex, (real) => ({ acquire: async (limits: Limits) => await real.acquire(limits) })),
      }),
    },
  ],
  "slot-lost": [
    {
      name: "a pool that keeps a slot",
      tasks: [poolTask],
      plant: ({ Pool }) => ({
        Pool: altering(Pool, (real) => ({
          run: (work: Work) => real.run(work).tapSettled(() => void real.run(() => new Promise(() => {}))),
        })),
      }),
    },
  ],
  "resource-leaked": [
    {
      name: "a defer that forgets",
      tasks: [node("defer", {}, sleep)],
      plant: (library) => withDefer(library, () => () => {}),
    },
  ],
  "limit-exceeded": [
    {
      name: "a pool with a slot too many",
      tasks: [poolTask, poolTask],
      plant: ({ Pool }) => ({ Pool: () => Pool(2) }),
    },
    {
      name: "a mutex that lets two in",
      tasks: [node("lock.hold", { ms: 1 }), node("lock.hold", { ms: 1 })],
      plant: ({ Semaphore }) => ({ Mutex: () => Semaphore(2) as never }),
    },
    {
      name: "a pool that ignores its rate",
      tasks: [node("pool.map", {}, node("value"))],
      plant: ({ Pool }) => ({ Pool: () => Pool(1) }),
    },
    {
      name: "a traverse that runs one too many",
      tasks: [node("either.traverse", {}, node("stubborn", { ms: 1 }))],
      plant: (library) =>
        withEitherStatics(library, {
          traverse: (items: never, fn: never) => library.FutureEither.traverse(items, fn, { concurrency: 2 }),
        }),
    },
  ],
  "wrong-context": [
    {
      name: "a pool that runs work in the context of its first caller",
      tasks: [poolTask, poolTask],
      plant: ({ Pool }) => ({
        Pool: altering(Pool, (real) => {
          const first = new AsyncResource("Plant");
          return { run: (work: Work) => first.runInAsyncScope(() => real.run(work)) };
        }),
      }),
    },
  ],
  "left-pending": [
    {
      name: "a sleep that never ends",
      tasks: [sleep],
      plant: (library) => withStatics(library, { sleep: () => library.Future.create(() => {}) }),
    },
    {
      name: "a select that ignores its signal",
      tasks: [node("flatMap", {}, receive, node("race", {}, node("select"), sleep))],
      plant: ({ select }) => ({ select: (cases) => select(cases) }),
    },
  ],
  "timer-left": [
    {
      name: "a sleep that does not clear its timer",
      tasks: [node("never")],
      plant: (library) =>
        withStatics(library, {
          sleep: (ms: number) => library.Future.create(({ succeed }) => setTimeout(succeed, ms)),
        }),
    },
  ],
  "listener-left": [
    {
      name: "a select that stays on its signal",
      tasks: [node("select")],
      plant: ({ select }) => ({
        select(cases, limits) {
          limits?.signal?.addEventListener("abort", () => {});
          return select(cases, limits);
        },
      }),
    },
  ],
  "result-held-back": [
    {
      name: "a map that waits for a turn",
      tasks: [node("map", {}, sleep)],
      plant: (library) =>
        withStatics(library, {
          sleep: altering(library.Future.sleep, (real) => ({
            map: (fn: () => unknown) => real.flatMap(() => library.Future.sleep(1)).map(fn),
          })),
        }),
    },
  ],
  "cancelled-while-wanted": [
    {
      name: "a timeout that cancels its source at once",
      tasks: [node("secondChance", {}, node("sleep", { ms: 4 }))],
      plant: (library) =>
        withStatics(library, {
          sleep(ms: number) {
            const source = library.Future.sleep(ms);
            const timeout = source.timeout.bind(source);
            return Object.assign(source, { timeout: (ms: number) => timeout(ms).onFailure((e) => source.cancel(e)) });
          },
        }),
    },
  ],
  "cleanup-order": [
    {
      name: "a defer that runs first first",
      tasks: [node("defer", { count: 2 }, sleep)],
      plant: (library) =>
        withDefer(library, (real) => {
          const queue: (() => unknown)[] = [];
          return (fn) => queue.push(fn) && real.defer(() => queue.shift()?.());
        }),
    },
    {
      name: "a block that hears of a cancel late",
      tasks: [node("finally", {}, node("finally", {}, sleep))],
      plant: (library) =>
        withStatics(library, {
          do(body: never) {
            const inner = library.Future.do(body).shield();
            const outer = inner.map((value) => value);
            outer.onFailure(() => setTimeout(() => inner.cancel()));
            return outer;
          },
        }),
    },
  ],
  "ran-after-stopped": [
    {
      name: "a scope that does not wait for its children",
      tasks: [node("scope", {}, node("stubborn", { ms: 3 }), node("value"))],
      plant: ({ Future, scope }) => ({
        scope: (body) => scope(({ signal, defer }) => body({ signal, defer, spawn: (work) => Future(work) })),
      }),
    },
  ],
  "failure-as-left": [
    {
      name: "a try that catches the answer to a cancel",
      tasks: [node("either.try", {}, node("lock.hold"))],
      plant: (library) =>
        withEitherStatics(library, {
          try: (work: Work, toLeft: ToLeft) =>
            library.FutureEither((context) =>
              Promise.resolve(context)
                .then(work)
                .then(library.Right, (thrown) => library.Left(toLeft(thrown))),
            ),
        }),
    },
    {
      name: "a timeout that takes an inner TimeoutError for its own",
      tasks: [node("either.timeout", { toLeft: "sync" }, node("either.timeout", { ms: 1 }, node("sleep", { ms: 4 })))],
      plant: (library) =>
        withEitherStatics(library, {
          try: altering(library.FutureEither.try, (real) => ({
            timeout: altering(real.timeout as (ms: number) => AnyFutureEither, (inner) => ({
              timeout: (ms: number, toLeft: ToLeft) =>
                library.FutureEither.from(
                  inner.timeout(ms).future.recover(library.TimeoutError, (error) => library.Left(toLeft(error))),
                ),
            })),
          })),
        }),
    },
    {
      name: "a constructor that hands a failure to the handlers of Lefts",
      tasks: [node("either.map", { method: "mapLeft" }, node("either.end", { as: "failure" }))],
      plant: ({ Future, FutureEither, Left }) => ({
        FutureEither: Object.assign((work: () => never) => FutureEither.from(Future(work).recover(Left)), FutureEither),
      }),
    },
  ],
  "left-reported": [
    {
      name: "an any that unwraps its losers",
      tasks: [node("either.any", {}, left, sleep)],
      plant: (library) =>
        withEitherStatics(library, {
          any(inputs: AnyFutureEither[]) {
            for (const input of inputs) input.future.map((either) => either.get());
            return library.FutureEither.any(inputs);
          },
        }),
    },
  ],
  "left-committed": [
    {
      name: "a block that takes a Left for a return",
      tasks: [node("either.resource", { type: "transaction" }, left)],
      plant: (library) =>
        withEitherStatics(library, {
          do: (body: (context: unknown) => Generator<never>) =>
            library.FutureEither.do((context) => {
              const steps = body(context);
              const resume = steps.next.bind(steps);
              return Object.assign(steps, {
                next(input: unknown) {
                  const step = resume(input);
                  return step.value?.["upshot/bind"]?.isLeft?.() ? steps.return(undefined) : step;
                },
              });
            }),
        }),
    },
  ],
};
