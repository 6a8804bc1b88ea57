import { Either, For, type Issue, Left, Right } from "@upshot/either";
import { AsyncEither } from "@upshot/either/async";
import { expectTypeOf, it } from "vitest";
import { z } from "zod";

declare const a: AsyncEither<"a", number>;
declare const b: Either<"b", string>;

it("makes AsyncEithers", async () => {
  const find = async (id: number) => (id ? Right("x") : Left("b" as const));
  expectTypeOf(AsyncEither.from(find(1))).toEqualTypeOf<AsyncEither<"b", string>>();
  expectTypeOf(AsyncEither.try(async () => 1, String)).toEqualTypeOf<AsyncEither<string, number>>();
  expectTypeOf(AsyncEither.decode(z.number(), 1)).toEqualTypeOf<AsyncEither<readonly Issue[], number>>();
  expectTypeOf(AsyncEither.all([a, b, find(1)])).toEqualTypeOf<AsyncEither<"a" | "b", [number, string, string]>>();
  expectTypeOf(AsyncEither.all({ a, b })).toEqualTypeOf<AsyncEither<"a" | "b", { a: number; b: string }>>();
  expectTypeOf(await a).toEqualTypeOf<Either<"a", number>>();
});

it("chains", () => {
  expectTypeOf(a.map(async (n) => n > 0)).toEqualTypeOf<AsyncEither<"a", boolean>>();
  expectTypeOf(a.mapLeft(async (reason) => reason.length)).toEqualTypeOf<AsyncEither<number, number>>();
  expectTypeOf(a.flatMap(async () => b)).toEqualTypeOf<AsyncEither<"a" | "b", string>>();
  expectTypeOf(a.flatMap((n) => (n ? a : b))).toEqualTypeOf<AsyncEither<"a" | "b", number | string>>();
  expectTypeOf(a.orElse(() => b)).toEqualTypeOf<AsyncEither<"b", number | string>>();
  expectTypeOf(a.fold(async () => null, String)).toEqualTypeOf<Promise<string | null>>();
  expectTypeOf(a.getOrElse(null)).toEqualTypeOf<Promise<number | null>>();
  expectTypeOf(For(a, b, async (n, text) => text.repeat(n))).toEqualTypeOf<AsyncEither<"a" | "b", string>>();
  // @ts-expect-error a plain value needs map
  a.flatMap(async (n) => n + 1);
  // @ts-expect-error getOrElse never calls its argument
  a.getOrElse(() => 0);
});

it("binds in doAsync", () => {
  const result = Either.doAsync(async function* () {
    return (yield* b).repeat(yield* a);
  });
  expectTypeOf(result).toEqualTypeOf<Promise<Either<"a" | "b", string>>>();
});

it("is covariant", () => {
  expectTypeOf(a).toExtend<AsyncEither<string, number | null>>();
  expectTypeOf<AsyncEither<string, number>>().not.toExtend<typeof a>();
});

it("works in generic code", () => {
  const lifted = <L, R>(given: Promise<Either<L, R>>): AsyncEither<L, R> => AsyncEither.from(given);
  const chained = <L, T, U>(given: AsyncEither<L, T>, fn: (value: T) => AsyncEither<L, U>): AsyncEither<L, U> =>
    given.flatMap(fn);
  expectTypeOf([lifted, chained]).items.toBeFunction();
});
