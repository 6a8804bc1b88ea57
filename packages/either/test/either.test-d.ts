import { $, Either, type Issue, Left, type NoSuchElementError, Right } from "@upshot/either";
import { None, Option } from "@upshot/option";
import type { Try } from "@upshot/try";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, it } from "vitest";
import { z } from "zod";

declare const a: Either<"a", number>;
declare const b: Either<"b", string>;
declare const mixed: Either<"a", number | string>;
declare const attempt: Try<number>;
const isText = (value: unknown): value is string => typeof value === "string";

class HttpError extends Error {
  readonly status: number = 500;
}
class NotFound extends HttpError {
  readonly path: string = "/";
}
class Offline extends Error {
  readonly since: number = 0;
}

it("narrows in both branches", () => {
  if (a.isRight()) expectTypeOf(a).toEqualTypeOf<Right<number>>();
  else expectTypeOf(a).toEqualTypeOf<Left<"a">>();
  if (a.isLeft()) expectTypeOf(a.value).toEqualTypeOf<"a">();
  else expectTypeOf(a.value).toEqualTypeOf<number>();
});

it("chains the result of a function without annotation", () => {
  function parse(text: string) {
    if (text === "") return Left("empty");
    if (text === "?") return Left(new Offline());
    return Right(Number(text));
  }
  expectTypeOf(parse("").map((n) => n > 0)).toEqualTypeOf<Either<"empty" | Offline, boolean>>();
  expectTypeOf(b.flatMap(parse)).toEqualTypeOf<Either<"b" | "empty" | Offline, number>>();
  expectTypeOf(parse("").getOrElse(0)).toEqualTypeOf<number>();
  expectTypeOf(parse("").left.toArray()).toEqualTypeOf<("empty" | Offline)[]>();
  expectTypeOf(parse("")).toExtend<Either<"empty" | Offline, number>>();
  const doubled = Either.do(function* () {
    return (yield* parse("")) * 2;
  });
  expectTypeOf(doubled).toEqualTypeOf<Either<"empty" | Offline, number>>();
});

it("adds up and replaces Left types", () => {
  expectTypeOf(a.flatMap(() => b)).toEqualTypeOf<Either<"a" | "b", string>>();
  expectTypeOf(a.flatMapAsync(async () => b)).toEqualTypeOf<Promise<Either<"a" | "b", string>>>();
  expectTypeOf(a.zip(b)).toEqualTypeOf<Either<"a" | "b", [number, string]>>();
  expectTypeOf(a.orElse(b)).toEqualTypeOf<Either<"b", number | string>>();
  expectTypeOf(a.orElse((reason) => Right([reason]))).toEqualTypeOf<Either<never, number | "a"[]>>();
  expectTypeOf(a.mapLeft((reason) => reason.length)).toEqualTypeOf<Either<number, number>>();
  expectTypeOf(a.swap()).toEqualTypeOf<Either<number, "a">>();
  expectTypeOf(a.map(() => b).flatten()).toEqualTypeOf<Either<"a" | "b", string>>();
  expectTypeOf(a.mapLeft(() => b).joinLeft()).toEqualTypeOf<Either<"b", number | string>>();
  expectTypeOf(mixed.filter(isText)).toEqualTypeOf<Either<"a" | number, string>>();
  expectTypeOf(mixed.reject(isText)).toEqualTypeOf<Either<string, number>>();
  expectTypeOf(mixed.filterOrElse(isText, () => null)).toEqualTypeOf<Either<"a" | null, string>>();
  // @ts-expect-error an Option is no Either
  a.flatMap(Option);
  // @ts-expect-error the case for Left is missing
  a.match({ Right: (n) => n });
});

it("types the left view", () => {
  expectTypeOf(a.left.map((reason) => reason.length)).toEqualTypeOf<Either<number, number>>();
  expectTypeOf(a.left.flatMap(() => b)).toEqualTypeOf<Either<"b", number | string>>();
  expectTypeOf(a.left.getOrElse(null)).toEqualTypeOf<"a" | null>();
  expectTypeOf(Option.from(a.left)).toEqualTypeOf<Option<"a">>();
});

it("makes Eithers", () => {
  expectTypeOf(Either.from(Option(1))).toEqualTypeOf<Either<NoSuchElementError, number>>();
  expectTypeOf(Either.from(attempt, (error) => error.message)).toEqualTypeOf<Either<string, number>>();
  expectTypeOf(attempt.pipe(Either.from)).toEqualTypeOf<Either<Error, number>>();
  expectTypeOf(Either.cond(true, Date.now, () => "no")).toEqualTypeOf<Either<"no", number>>();
  expectTypeOf(Either.try(Date.now, (thrown) => thrown)).toEqualTypeOf<Either<unknown, number>>();
  // @ts-expect-error without toLeft, the Left type cannot be chosen
  const _chosen: Either<string, number> = Either.from(attempt);
});

it("keeps a literal where the Left type asks for one", () => {
  const direct = (): Either<"no", number> => Left("no");
  const converted = (): Either<"no", number> => Either.from(attempt, () => "no");
  const chained = (): Either<"a" | "no", number> => a.flatMap((n) => (n ? Right(n) : Left("no")));
  const mapped = (): Either<{ code: "no" }, number> => a.mapLeft(() => ({ code: "no" }));
  const tuple = (): Either<Error, [1, { kind: "a" }]> => Right([1, { kind: "a" }]);
  const tagged = (): Either<{ code: "no" }, number> => Left({ code: "no" });
  expectTypeOf([direct, converted, chained, mapped, tuple, tagged]).items.toBeFunction();
});

it("decodes with any Standard Schema", () => {
  expectTypeOf(Either.decode(z.string().transform(Number), 1)).toEqualTypeOf<Either<readonly Issue[], number>>();
  expectTypeOf(Either.decode(v.number(), 1)).toEqualTypeOf<Either<readonly Issue[], number>>();
  expectTypeOf(Either.decode(type("number"), 1)).toEqualTypeOf<Either<readonly Issue[], number>>();
});

it("keeps the shape in all and validate", () => {
  expectTypeOf(Either.all([a, b])).toEqualTypeOf<Either<"a" | "b", [number, string]>>();
  expectTypeOf(Either.all([a, b] as const)).toEqualTypeOf<Either<"a" | "b", [number, string]>>();
  expectTypeOf(Either.all(Array.of(a))).toEqualTypeOf<Either<"a", number[]>>();
  expectTypeOf(Either.all([])).toEqualTypeOf<Either<never, []>>();
  expectTypeOf(Either.all({ a, b })).toEqualTypeOf<Either<"a" | "b", { a: number; b: string }>>();
  expectTypeOf(Either.validate({ a, b })).toEqualTypeOf<Either<("a" | "b")[], { a: number; b: string }>>();
  expectTypeOf(Either.traverse([1], () => b)).toEqualTypeOf<Either<"b", string[]>>();
  expectTypeOf(Either.partition([a, b])).toEqualTypeOf<[lefts: ("a" | "b")[], rights: (number | string)[]]>();
});

it("keeps every reason of a do block, a subclass beside its parent", () => {
  const block = (x: Either<HttpError, 1>, y: Either<NotFound, 2>, z: Either<Offline, 3>) =>
    Either.do(function* () {
      return [yield* x, yield* y, yield* z] as const;
    });
  type Reason = Extract<ReturnType<typeof block>, { _tag: "Left" }>["value"];
  expectTypeOf<Extract<Reason, NotFound>>().toEqualTypeOf<NotFound>();
  expectTypeOf(block).returns.toEqualTypeOf<Either<HttpError | NotFound | Offline, readonly [1, 2, 3]>>();
});

it("keeps a subclass beside Error itself in doAsync", async () => {
  const result = await Either.doAsync(async function* () {
    yield* await Promise.resolve(attempt);
    yield* None;
    yield* Left(new NotFound());
  });
  type Reason = Extract<typeof result, { _tag: "Left" }>["value"];
  expectTypeOf<Extract<Reason, NotFound | NoSuchElementError>>().toEqualTypeOf<NotFound | NoSuchElementError>();
});

it("types a block that cannot stop, and the arguments of a block", () => {
  function* add(n: number) {
    return n + (yield* Right(1));
  }
  expectTypeOf(Either.do(add, 1)).toEqualTypeOf<Either<never, number>>();
  // @ts-expect-error the argument is missing
  Either.do(add);
});

it("refuses to bind anything else", () => {
  function* plainYield() {
    yield a;
  }
  function* array() {
    yield* $([1]);
  }
  function* promise() {
    yield* $(Promise.resolve(1));
  }
  // @ts-expect-error the star is missing
  Either.do(plainYield);
  // @ts-expect-error an array binds only in a comprehension
  Either.do(array);
  // @ts-expect-error a promise binds only in Future.do
  Either.do(promise);
});

it("is covariant", () => {
  expectTypeOf<Either<NotFound, "a">>().toExtend<Either<HttpError, string>>();
  expectTypeOf<Either<HttpError, string>>().not.toExtend<Either<NotFound, string>>();
  expectTypeOf<Either<HttpError, string>>().not.toExtend<Either<HttpError, "a">>();
});

it("works in generic code", () => {
  const chained = <L, M, T, U>(given: Either<L, T>, fn: (value: T) => Either<M, U>): Either<L | M, U> =>
    given.flatMap(fn);
  const folded = <L, R>(given: Either<L, R>): L | R => given.match({ Left: (x) => x, Right: (x) => x });
  const listed = <L, R>(eithers: Either<L, R>[]): Either<L, R[]> => Either.all(eithers);
  const flat = <L, R>(given: Either<L, Either<L, R>>): Either<L, R> => given.flatten();
  const converted = <L, R>(given: Option<R>, reason: L): Either<L, R> => Either.from(given, () => reason);
  const bound = <L, M, A, B>(x: Either<L, A>, y: Either<M, B>): Either<L | M, [A, B]> =>
    Either.do(function* () {
      const pair: [A, B] = [yield* x, yield* y];
      return pair;
    });
  const stopped = <L>(reason: L): Either<L, never> => Left(reason);
  expectTypeOf([stopped, chained, folded, listed, flat, converted, bound]).items.toBeFunction();
});
