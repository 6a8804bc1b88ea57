import { Channel, Pool } from "@upshot/concurrency";
import type { NoSuchElementError } from "@upshot/core";
import { Either, type Issue, Left, Right } from "@upshot/either";
import type { AsyncEither } from "@upshot/either/async";
import { Future } from "@upshot/future";
import { $, For, FutureEither, type TimeoutError } from "@upshot/future-either";
import type { Option } from "@upshot/option";
import type { AsyncResource, Resource } from "@upshot/resource";
import type { Try } from "@upshot/try";
import { expectTypeOf, it } from "vitest";
import { z } from "zod";

declare const a: FutureEither<"a", number>;
declare const b: Either<"b", string>;
declare const c: AsyncEither<"c", boolean>;
declare const d: Future<Either<"d", Date>>;
declare const e: Promise<Either<"e", null>>;

it("starts work that gives an Either", async () => {
  expectTypeOf(FutureEither(() => b)).toEqualTypeOf<FutureEither<"b", string>>();
  expectTypeOf(FutureEither(() => a, { executor: Pool(1), timeout: 1 })).toEqualTypeOf<FutureEither<"a", number>>();
  const decided = FutureEither(async ({ signal }) => (signal.aborted ? Left("gone") : Right(1)));
  expectTypeOf(decided).toEqualTypeOf<FutureEither<"gone", number>>();
  expectTypeOf(FutureEither(() => Right(1))).toEqualTypeOf<FutureEither<never, number>>();
  expectTypeOf(await a).toEqualTypeOf<Either<"a", number>>();
  // @ts-expect-error a plain value needs try or Right
  FutureEither(async () => 1);
});

it("converts", () => {
  expectTypeOf(FutureEither.from(a)).toEqualTypeOf<FutureEither<"a", number>>();
  expectTypeOf(FutureEither.from(b)).toEqualTypeOf<FutureEither<"b", string>>();
  expectTypeOf(FutureEither.from(c)).toEqualTypeOf<FutureEither<"c", boolean>>();
  expectTypeOf(FutureEither.from(d)).toEqualTypeOf<FutureEither<"d", Date>>();
  expectTypeOf(FutureEither.from(e)).toEqualTypeOf<FutureEither<"e", null>>();
  expectTypeOf(FutureEither.from(Pool(1).run(() => a))).toEqualTypeOf<FutureEither<"a", number>>();
  expectTypeOf(FutureEither.decode(z.number(), 1)).toEqualTypeOf<FutureEither<readonly Issue[], number>>();
  // @ts-expect-error a Future of a plain value is no Either
  FutureEither.from(Future.successful(1));
  const unknown: unknown = a;
  if (FutureEither.is(unknown)) expectTypeOf(unknown).toEqualTypeOf<FutureEither<unknown, unknown>>();
});

it("tries, and keeps a literal reason", () => {
  const tried = FutureEither.try(
    async ({ signal }) => signal.aborted,
    (thrown) => {
      expectTypeOf(thrown).toBeUnknown();
      return "down";
    },
  );
  expectTypeOf(tried).toEqualTypeOf<FutureEither<"down", boolean>>();
  expectTypeOf(FutureEither.try(Date.now, async () => 1)).toEqualTypeOf<FutureEither<number, number>>();
  // @ts-expect-error toLeft is needed
  FutureEither.try(Date.now);
});

it("chains", () => {
  expectTypeOf(a.map(async (n) => n > 0)).toEqualTypeOf<FutureEither<"a", boolean>>();
  expectTypeOf(a.mapLeft(async (reason) => reason.length)).toEqualTypeOf<FutureEither<number, number>>();
  expectTypeOf(a.flatMap(async () => b)).toEqualTypeOf<FutureEither<"a" | "b", string>>();
  expectTypeOf(a.flatMap(() => d)).toEqualTypeOf<FutureEither<"a" | "d", Date>>();
  expectTypeOf(a.flatMap((n) => (n ? a : b))).toEqualTypeOf<FutureEither<"a" | "b", number | string>>();
  expectTypeOf(a.orElse(() => c)).toEqualTypeOf<FutureEither<"c", number | boolean>>();
  expectTypeOf(a.orElse(b)).toEqualTypeOf<FutureEither<"b", number | string>>();
  expectTypeOf(a.tap(async (n) => n.toFixed()).tapLeft((reason) => reason.length)).toEqualTypeOf<typeof a>();
  // @ts-expect-error a plain value needs map
  a.flatMap(async (n) => n + 1);
  // @ts-expect-error a plain value needs getOrElse
  a.orElse(() => 0);
});

it("ends in Futures", () => {
  expectTypeOf(a.future).toEqualTypeOf<Future<Either<"a", number>>>();
  expectTypeOf(a.fold(async () => null, String)).toEqualTypeOf<Future<string | null>>();
  expectTypeOf(a.match({ Left: (reason) => reason, Right: (n) => n })).toEqualTypeOf<Future<"a" | number>>();
  expectTypeOf(a.getOrElse(0)).toEqualTypeOf<Future<number>>();
  expectTypeOf(a.getOrElse(null)).toEqualTypeOf<Future<number | null>>();
  // @ts-expect-error getOrElse never calls its argument
  a.getOrElse(() => 0);
  // @ts-expect-error both cases are needed
  a.match({ Right: String });
});

it("times out", () => {
  expectTypeOf(a.timeout(1)).toEqualTypeOf<typeof a>();
  expectTypeOf(a.timeout(1, () => "slow")).toEqualTypeOf<FutureEither<"a" | "slow", number>>();
  expectTypeOf(a.timeout(1, (error) => error)).toEqualTypeOf<FutureEither<"a" | TimeoutError, number>>();
});

it("has the controls of a Future", () => {
  expectTypeOf(a.cancel()).toBeBoolean();
  expectTypeOf(a.stopped({ timeout: 1 })).toEqualTypeOf<Promise<void>>();
  expectTypeOf(a.shield().ignore()).toEqualTypeOf<typeof a>();
  expectTypeOf(a.catch(() => 0)).toEqualTypeOf<Promise<Either<"a", number> | number>>();
  expectTypeOf(a).toExtend<Disposable>();
  expectTypeOf(a).toExtend<Promise<Either<"a", number>>>();
  expectTypeOf(a).not.toExtend<Promise<number>>();
});

it("gathers in the shape of its inputs", () => {
  interface Parts {
    a: typeof a;
    d: typeof d;
  }
  expectTypeOf(FutureEither.all([a, b, c, d, e])).toEqualTypeOf<
    FutureEither<"a" | "b" | "c" | "d" | "e", [number, string, boolean, Date, null]>
  >();
  expectTypeOf(FutureEither.all({ a, d } as Parts)).toEqualTypeOf<FutureEither<"a" | "d", { a: number; d: Date }>>();
  expectTypeOf(FutureEither.all([1, 2].map(() => a))).toEqualTypeOf<FutureEither<"a", number[]>>();
  expectTypeOf(FutureEither.all(new Set([a]))).toEqualTypeOf<FutureEither<"a", number[]>>();
  expectTypeOf(FutureEither.validate([a, b])).toEqualTypeOf<FutureEither<("a" | "b")[], [number, string]>>();
  expectTypeOf(FutureEither.validate({ a })).toEqualTypeOf<FutureEither<"a"[], { a: number }>>();
  expectTypeOf(FutureEither.any([a, b])).toEqualTypeOf<FutureEither<("a" | "b")[], number | string>>();
  // @ts-expect-error a plain value is no Either
  FutureEither.all([a, 1]);
  // @ts-expect-error nor is a Future of one
  FutureEither.validate({ a, one: Future.successful(1) });
  // @ts-expect-error any takes no record
  FutureEither.any({ a });
});

it("traverses", () => {
  const each = FutureEither.traverse(Channel<Date>(), (item, { signal, index }) => {
    expectTypeOf([item, signal, index] as const).toEqualTypeOf<readonly [Date, AbortSignal, number]>();
    return index ? a : b;
  });
  expectTypeOf(each).toEqualTypeOf<FutureEither<"a" | "b", (number | string)[]>>();
  // @ts-expect-error a plain value is no Either
  FutureEither.traverse([1], (n) => n);
});

it("retries by the Left's value", () => {
  const retried = FutureEither.retry(({ attempt }) => (attempt > 1 ? a : b), {
    when: async (reason) => expectTypeOf(reason).toEqualTypeOf<"a" | "b">(),
    delayFor: (reason) => reason.length,
    onRetry: (reason) => expectTypeOf(reason).toEqualTypeOf<"a" | "b">(),
  });
  expectTypeOf(retried).toEqualTypeOf<FutureEither<"a" | "b", number | string>>();
  // @ts-expect-error no such Left
  FutureEither.retry(() => a, { when: (reason) => reason === "b" });
});

declare const option: Option<number>;
declare const attempt: Try<number>;
declare const file: Resource<"file">;
declare const socket: AsyncResource<"socket">;

it("infers the Lefts of a block, and of nothing else", () => {
  const block = FutureEither.do(function* ({ signal, defer }) {
    defer(() => signal.aborted);
    return [yield* a, yield* b, yield* d, yield* $(e), yield* file, yield* socket, yield* a.future] as const;
  });
  expectTypeOf(block).toEqualTypeOf<
    FutureEither<
      "a" | "b",
      readonly [number, string, Either<"d", Date>, Either<"e", null>, "file", "socket", Either<"a", number>]
    >
  >();
  const mixed = FutureEither.do(function* () {
    return (yield* option) + (yield* attempt) + (yield* a);
  });
  expectTypeOf(mixed).toEqualTypeOf<FutureEither<"a" | NoSuchElementError | Error, number>>();
  const early = FutureEither.do(function* () {
    if ((yield* a) > 1) return yield* Left("many");
    return Promise.resolve("one");
  });
  expectTypeOf(early).toEqualTypeOf<FutureEither<"a" | "many", string>>();
  expectTypeOf(FutureEither.do(function* () {})).toEqualTypeOf<FutureEither<never, void>>();
});

it("keeps a subclass beside its parent among the Lefts", () => {
  class Declined {
    readonly code = 402;
  }
  class Stolen extends Declined {
    readonly since = 0;
  }
  const block = FutureEither.do(function* () {
    yield* FutureEither.from(Left(new Declined()));
    yield* FutureEither.from(Left(new Stolen()));
  });
  expectTypeOf(block).toEqualTypeOf<FutureEither<Declined | Stolen, void>>();
});

it("refuses a block that returns an Either, now or later", () => {
  // @ts-expect-error write return yield*
  FutureEither.do(function* () {
    return Left(yield* a);
  });
  // @ts-expect-error also on one path of several
  FutureEither.do(function* () {
    return (yield* a) > 0 ? 1 : b;
  });
  // @ts-expect-error also a FutureEither
  FutureEither.do(function* () {
    yield* b;
    return a;
  });
  // @ts-expect-error and an async function is no block
  FutureEither.do(async function* () {});
  // @ts-expect-error nor can an array be bound
  FutureEither.do(function* () {
    yield* $([1]);
  });
  const parsed = FutureEither.do(function* () {
    return JSON.parse(yield* b);
  });
  expectTypeOf(parsed.future).not.toBeNever();
});

it("works in generic code", () => {
  const again = <L, R>(given: FutureEither<L, R>): FutureEither<L, Awaited<R>> =>
    FutureEither.do(function* () {
      return yield* given;
    });
  const lifted = <L, R>(given: Promise<Either<L, R>>): FutureEither<L, R> => FutureEither.from(given);
  const chained = <L, T, U>(given: FutureEither<L, T>, fn: (value: T) => FutureEither<L, U>): FutureEither<L, U> =>
    given.flatMap(fn);
  const patient = <L, R>(work: () => FutureEither<L, R>): FutureEither<L | "slow", R> =>
    FutureEither.retry(() => work().timeout(1, () => "slow"));
  expectTypeOf([again, lifted, chained, patient]).items.toBeFunction();
});

it("is a future to the other packages", () => {
  expectTypeOf(Future(() => a)).toEqualTypeOf<Future<Either<"a", number>>>();
  expectTypeOf(Future.all([a])).toEqualTypeOf<Future<[Either<"a", number>]>>();
  const bound = Future.do(function* () {
    expectTypeOf($(a)).toEqualTypeOf<typeof a.future>();
    return [yield* a, yield* a.future] as const;
  });
  expectTypeOf(bound).toEqualTypeOf<Future<readonly [number, Either<"a", number>]>>();
  const inAsync = Either.doAsync(async function* () {
    return yield* a;
  });
  expectTypeOf(inAsync).toEqualTypeOf<Promise<Either<"a", number>>>();
  // @ts-expect-error a synchronous block cannot wait
  Either.do(function* () {
    return yield* a;
  });
});

it("goes in For, where the value of each step is its Right", () => {
  const chained = For(
    a,
    b,
    c,
    () => a,
    async (n, text, flag, m) => [n, text, flag, m] as const,
  );
  expectTypeOf(chained).toEqualTypeOf<FutureEither<"a" | "b" | "c", readonly [number, string, boolean, number]>>();
  // @ts-expect-error a Future of an Either needs FutureEither.from
  For(a, d, () => 1);
  // @ts-expect-error after a Future, write a.future
  For(d, a, () => 1);
});

it("is covariant", () => {
  expectTypeOf(a).toExtend<FutureEither<string, number | null>>();
  expectTypeOf<FutureEither<string, number>>().not.toExtend<typeof a>();
});
