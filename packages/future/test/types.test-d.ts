import { type Either, Right } from "@upshot/either";
import { $, For, Future, type WorkContext } from "@upshot/future";
import { type Option, Some } from "@upshot/option";
import { Resource } from "@upshot/resource";
import type { Try } from "@upshot/try";
import { expectTypeOf, it } from "vitest";

declare const count: Future<number>;
declare const text: Future<string>;
declare const either: Either<"no", number>;
class NotFound extends Error {
  readonly path = "";
}

it("never holds a thenable", () => {
  expectTypeOf(Future(() => 1)).toEqualTypeOf<Future<number>>();
  expectTypeOf(Future(async () => count)).toEqualTypeOf<Future<number>>();
  expectTypeOf(Future(() => either)).toEqualTypeOf<Future<Either<"no", number>>>();
  expectTypeOf(Future.successful(Promise.resolve(1))).toEqualTypeOf<Future<number>>();
  expectTypeOf(Future.successful()).toEqualTypeOf<Future<void>>();
  expectTypeOf(Future.failed(new Error())).toEqualTypeOf<Future<never>>();
  expectTypeOf(Future.from(either)).toEqualTypeOf<Future<number>>();
  expectTypeOf(Future.from(Promise.resolve(""))).toEqualTypeOf<Future<string>>();
  expectTypeOf(Future.create<number>(({ succeed }) => succeed(1))).toEqualTypeOf<Future<number>>();
  expectTypeOf(Future.retry(async ({ attempt }) => attempt)).toEqualTypeOf<Future<number>>();
  expectTypeOf(count.map(async () => "")).toEqualTypeOf<Future<string>>();
});

it("is awaitable and covariant", async () => {
  expectTypeOf(await count).toEqualTypeOf<number>();
  expectTypeOf(count).toExtend<PromiseLike<number>>();
  expectTypeOf(count).toExtend<Future<number | string>>();
  expectTypeOf(count).not.toExtend<Future<string>>();
  expectTypeOf(count.value).toEqualTypeOf<Option<Try<number>>>();
  expectTypeOf(count.settled()).toEqualTypeOf<Promise<Try<number>>>();
});

it("derives exact types", () => {
  expectTypeOf(count.flatMap((n) => (n ? text : count))).toEqualTypeOf<Future<string | number>>();
  expectTypeOf(count.filter((n): n is 1 => n === 1)).toEqualTypeOf<Future<1>>();
  expectTypeOf(count.zip(text)).toEqualTypeOf<Future<[number, string]>>();
  expectTypeOf(count.zip(text, (n, s) => s.length > n)).toEqualTypeOf<Future<boolean>>();
  expectTypeOf(count.recover((error) => error.message)).toEqualTypeOf<Future<number | string>>();
  expectTypeOf(count.recover(NotFound, (error) => error.path)).toEqualTypeOf<Future<number | string>>();
  expectTypeOf(count.recoverWith(() => text)).toEqualTypeOf<Future<number | string>>();
  expectTypeOf(count.fallbackTo(text)).toEqualTypeOf<Future<number | string>>();
  expectTypeOf(
    For(
      count,
      () => text,
      (n, s) => s.length > n,
    ),
  ).toEqualTypeOf<Future<boolean>>();
  // @ts-expect-error flatMap needs a future or a promise
  count.flatMap((n) => n + 1);
  // @ts-expect-error kinds do not mix
  For(count, Some(1), (a, b) => a + b);
});

it("combines in the shape of its inputs", () => {
  expectTypeOf(Future.all([count, Promise.resolve(""), new Date()])).toEqualTypeOf<Future<[number, string, Date]>>();
  expectTypeOf(Future.all([count].slice())).toEqualTypeOf<Future<number[]>>();
  expectTypeOf(Future.all(new Set([count]))).toEqualTypeOf<Future<number[]>>();
  expectTypeOf(Future.all({ count, text })).toEqualTypeOf<Future<{ count: number; text: string }>>();
  expectTypeOf(Future.allSettled([count, text])).toEqualTypeOf<Future<[Try<number>, Try<string>]>>();
  expectTypeOf(Future.race([count, text])).toEqualTypeOf<Future<number | string>>();
  expectTypeOf(Future.any([count, text])).toEqualTypeOf<Future<number | string>>();
  expectTypeOf(Future.resolveDeep({ list: [count], map: new Map([["", text]]), at: new Date() })).toEqualTypeOf<
    Future<{ list: number[]; map: Map<string, string>; at: Date }>
  >();
});

it("binds in do", () => {
  const block = Future.do(function* () {
    return [yield* count, yield* either, yield* $(Promise.resolve("")), yield* Right(true)] as const;
  });
  expectTypeOf(block).toEqualTypeOf<Future<readonly [number, number, string, boolean]>>();
  // @ts-expect-error an array is for comprehension
  Future.do(function* () {
    yield* $([1]);
  });
  // @ts-expect-error a bare yield binds nothing
  Future.do(function* () {
    yield count;
  });
});

it("is accepted where a Promise is declared", () => {
  expectTypeOf(count).toExtend<Promise<number>>();
  expectTypeOf(count).not.toExtend<Promise<string>>();
  expectTypeOf(count.toPromise()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(count.stopped()).toEqualTypeOf<Promise<void>>();
});

it("binds resources of both kinds in do, and defers", () => {
  const block = Future.do(function* ({ defer }) {
    defer(async () => {});
    return [yield* Resource.of(1), yield* Resource.async.of("")] as const;
  });
  expectTypeOf(block).toEqualTypeOf<Future<readonly [number, string]>>();
  expectTypeOf({ signal: AbortSignal.abort() }).toExtend<WorkContext>();
});
