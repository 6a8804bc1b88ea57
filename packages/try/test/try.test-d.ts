import type { PartialLike } from "@upshot/core";
import { Option } from "@upshot/option";
import { Failure, Success, Try } from "@upshot/try";
import { expectTypeOf, it } from "vitest";

declare const attempt: Try<number>;
declare const partial: PartialLike<Error, string>;
declare function fail(): never;

class HttpError extends Error {
  constructor(readonly status: number) {
    super();
  }
}

it("narrows in both branches", () => {
  if (attempt.isSuccess()) expectTypeOf(attempt).toEqualTypeOf<Success<number>>();
  else expectTypeOf(attempt.error).toEqualTypeOf<Error>();
  if (attempt.isFailure()) expectTypeOf(attempt).toEqualTypeOf<Failure>();
  else expectTypeOf(attempt.value).toEqualTypeOf<number>();
});

it("sends an async function to Try.async, and no other", () => {
  expectTypeOf(Try(async () => 1))
    .toHaveProperty("Try cannot catch a rejection: use Try.async")
    .toBeNever();
  // @ts-expect-error the result has no methods
  Try(async () => 1).map(String);
  expectTypeOf(Try(() => 1)).toEqualTypeOf<Try<number>>();
  expectTypeOf(Try(() => JSON.parse("1"))).toEqualTypeOf<Try<ReturnType<typeof JSON.parse>>>();
  expectTypeOf(Try(fail)).toEqualTypeOf<Try<never>>();
  expectTypeOf(Try.async(async () => 1)).toEqualTypeOf<Promise<Try<number>>>();
  expectTypeOf(Try.async(() => 1)).toEqualTypeOf<Promise<Try<number>>>();
});

it("recovers", () => {
  expectTypeOf(attempt.recover((error) => error.message)).toEqualTypeOf<Try<number | string>>();
  expectTypeOf(attempt.recover(partial)).toEqualTypeOf<Try<number | string>>();
  expectTypeOf(attempt.recover(HttpError, (error) => [error.status])).toEqualTypeOf<Try<number | number[]>>();
  expectTypeOf(attempt.recover(TypeError, () => null)).toEqualTypeOf<Try<number | null>>();
  expectTypeOf(attempt.recoverWith(HttpError, (error) => (error.status ? Success("a") : Failure(error)))).toEqualTypeOf<
    Try<number | string>
  >();
  // @ts-expect-error a class needs its handler
  attempt.recover(HttpError);
  // @ts-expect-error a plain value needs recover
  attempt.recoverWith(() => 1);
});

it("keeps the parameters and this of a wrapped function", () => {
  type Method = (this: Date, text: string, radix?: number) => number;
  expectTypeOf((fn: Method) => Try.wrap(fn)).returns.toEqualTypeOf<
    (this: Date, text: string, radix?: number) => Try<number>
  >();
  expectTypeOf(Try.wrap((n: number) => [n])(1)).toEqualTypeOf<Try<number[]>>();
  expectTypeOf(Try.wrapAsync(async (n: number) => [n])(1)).toEqualTypeOf<Promise<Try<number[]>>>();
});

it("gathers and binds", () => {
  expectTypeOf(Try.only([HttpError, TypeError], () => 1)).toEqualTypeOf<Try<number>>();
  expectTypeOf(Try.all([attempt, Success("a")])).toEqualTypeOf<Try<[number, string]>>();
  expectTypeOf(Try.validate({ attempt })).toEqualTypeOf<Try<{ attempt: number }>>();
  const result = Try.do(function* () {
    return (yield* Option("a")).repeat(yield* attempt);
  });
  expectTypeOf(result).toEqualTypeOf<Try<string>>();
});

it("is covariant", () => {
  expectTypeOf<Try<"a">>().toExtend<Try<string>>();
  expectTypeOf<Try<string>>().not.toExtend<Try<"a">>();
});

it("works in generic code", () => {
  const tried = <T>(fn: () => T): Try<T> => Try(fn);
  const later = <T>(fn: () => Promise<T>): Promise<Try<T>> => Try.async(fn);
  const recovered = <T>(given: Try<T>, fallback: T): Try<T> => given.recover(() => fallback);
  const flat = <T>(given: Try<Try<T>>): Try<T> => given.flatten();
  expectTypeOf([tried, later, recovered, flat]).items.toBeFunction();
});
