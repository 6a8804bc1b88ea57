import {
  Actor,
  type ActorOptions,
  Channel,
  Deferred,
  Delay,
  Every,
  Mutex,
  Pipe,
  Pool,
  type ScopeContext,
  Semaphore,
  scope,
  select,
} from "@upshot/concurrency";
import { For, Future } from "@upshot/future";
import type { Option } from "@upshot/option";
import type { Try } from "@upshot/try";
import { expectTypeOf, it } from "vitest";

it("work gives a Future of its awaited result", () => {
  const pool = Pool(1);
  expectTypeOf(pool.run(async ({ lend }) => lend(pool.run(() => 1)))).toEqualTypeOf<Future<number>>();
  expectTypeOf(pool.map(["a"], async (text, { index }) => text.length > index)).toEqualTypeOf<Future<boolean[]>>();
  expectTypeOf(pool.map(Channel<number>(), (n) => n)).toEqualTypeOf<Future<number[]>>();
  expectTypeOf(pool.map(new ReadableStream<number>(), (n) => n)).toEqualTypeOf<Future<number[]>>();
  expectTypeOf(Future(() => 1, { executor: pool })).toEqualTypeOf<Future<number>>();
  expectTypeOf(Semaphore(1).run(async () => 1)).toEqualTypeOf<Future<number>>();
  expectTypeOf(Mutex().run(({ reenter }) => reenter(() => 1))).toEqualTypeOf<Future<number>>();
  expectTypeOf(scope(({ spawn }) => spawn(async () => 1))).toEqualTypeOf<Future<number>>();
});

it("a channel narrows by its guard and by where", () => {
  const isText = (value: unknown): value is string => typeof value === "string";
  const channel = Channel<string | number>();
  expectTypeOf(Channel({ guard: isText })).toEqualTypeOf<Channel<string>>();
  expectTypeOf(Channel({ initial: [1] })).toEqualTypeOf<Channel<number>>();
  expectTypeOf(Channel<number>({ guard: (n) => n > 0 })).toEqualTypeOf<Channel<number>>();
  expectTypeOf(channel.receive()).toEqualTypeOf<Promise<string | number>>();
  expectTypeOf(channel.receive({ where: isText })).toEqualTypeOf<Promise<string>>();
  expectTypeOf(channel.tryReceive(isText)).toEqualTypeOf<Option<string>>();
  // @ts-expect-error a promise would accept every message
  channel.receive({ where: async () => false });
  // @ts-expect-error a message of another type
  channel.send(true);
});

it("select narrows by key", async () => {
  const chosen = await select({ job: Channel<string>(), count: Channel<number>(), sent: Channel<1>().sending(1) });
  expectTypeOf(chosen.key).toEqualTypeOf<"job" | "count" | "sent">();
  if (chosen.key === "job" && !chosen.done) expectTypeOf(chosen.value).toEqualTypeOf<string>();
  // @ts-expect-error a closed channel has no value
  chosen.value;
  // @ts-expect-error a promise is no operation
  select({ job: Channel().receive() });
});

it("a pipe follows its stages", () => {
  const pipe = Pipe<string>()
    .stage(async (text) => text.length)
    .stage((n) => n > 0);
  expectTypeOf(pipe).toEqualTypeOf<Pipe<string, boolean>>();
  expectTypeOf(pipe.runSettled(["a"])).toEqualTypeOf<AsyncIterableIterator<Try<boolean>>>();
  expectTypeOf(pipe.open().receive()).toEqualTypeOf<Promise<boolean>>();
  // @ts-expect-error a source of another type
  pipe.run([1]);
});

it("the small parts keep their value's type", () => {
  expectTypeOf(Deferred<number>().future).toEqualTypeOf<Future<number>>();
  Deferred().succeed();
  // @ts-expect-error a value of another type
  Deferred<number>().succeed("1");
  expectTypeOf(
    For(
      Delay(() => 1),
      Delay(() => ""),
      (n, text) => text.length > n,
    ),
  ).toEqualTypeOf<Delay<boolean>>();
  expectTypeOf(Every(1, async () => 1).latest).toEqualTypeOf<Option<Try<number>>>();
});

it("an ask takes the type of its reply", () => {
  type Message = { reply: Deferred<number> } | "stop";
  const actor = Actor<Message>(async ({ receive }) => {
    expectTypeOf(await receive({ where: (message) => message === "stop" })).toEqualTypeOf<"stop">();
  });
  expectTypeOf(actor.ask<number>((reply) => ({ reply }))).toEqualTypeOf<Future<number>>();
  expectTypeOf(Actor.lookup<Message>("name")).toEqualTypeOf<Option<Actor<Message>>>();
  // @ts-expect-error a reply of another type
  actor.ask<string>((reply) => ({ reply }));
});

it("onUndelivered takes the message or the source's item, and a scope's context can still be built by hand", () => {
  Actor<number>(() => {}, { onUndelivered: (message) => expectTypeOf(message).toEqualTypeOf<number>() });
  Actor<number>(() => {}, {} as ActorOptions);
  Pipe<string>()
    .stage(Number)
    .run([], { onUndelivered: (item) => expectTypeOf(item).toEqualTypeOf<string>() });
  expectTypeOf(Channel<number>().values()).toEqualTypeOf<AsyncIterableIterator<number>>();
  expectTypeOf<keyof ScopeContext>().toEqualTypeOf<"signal" | "spawn">();
  scope(({ defer }) => defer(async () => {}));
});
