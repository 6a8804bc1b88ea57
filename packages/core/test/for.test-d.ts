import { Const, For, type ForHook, Identity } from "@upshot/core";
import { type Either, Right } from "@upshot/either";
import { type Option, Some } from "@upshot/option";
import type { Try } from "@upshot/try";
import { expectTypeOf, it } from "vitest";

declare const option: Option<number>;
declare const attempt: Try<number>;
declare function step<N extends number>(n: N): Either<`no ${N}`, N>;

interface BoxHook<T> extends ForHook<T, Box<unknown>> {
  readonly result: Box<this["body"]>;
}
interface Box<T> {
  readonly "upshot/for": BoxHook<T>;
  map<U>(fn: (value: T) => U): Box<U>;
  flatMap<U>(fn: (value: T) => Box<U>): Box<U>;
}
declare function box<T>(value: T): Box<T>;

it("gives the kind of its steps", () => {
  expectTypeOf(For(option, (n) => [n])).toEqualTypeOf<Option<number[]>>();
  expectTypeOf(For(Some(2), Some("a"), (n, text) => text.repeat(n))).toEqualTypeOf<Option<string>>();
  expectTypeOf(For(attempt, attempt, (a, b) => a + b)).toEqualTypeOf<Try<number>>();
  expectTypeOf(For([1], ["a"], (n, text) => text.repeat(n))).toEqualTypeOf<string[]>();
  expectTypeOf(For(Identity(1), Identity(2), (a, b) => a + b)).toEqualTypeOf<Identity<number>>();
  expectTypeOf(For(Identity(1), Const("no"), (a) => a)).toEqualTypeOf<Identity<number> | Const<string>>();
});

it("types a function step from the values before it", () => {
  const result = For(
    step(1),
    (a) => step(a).map(() => "x"),
    (a, b) => step(3).map(() => b.repeat(a)),
    (...values) => values,
  );
  expectTypeOf(result).toEqualTypeOf<Either<"no 1" | "no 3", [1, string, string]>>();
});

it("is exact for eight steps", () => {
  const result = For(step(1), step(2), step(3), step(4), step(5), step(6), step(7), step(8), (...values) => values);
  expectTypeOf(result).toEqualTypeOf<Either<`no ${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}`, [1, 2, 3, 4, 5, 6, 7, 8]>>();
});

it("types a foreign kind through its hook", () => {
  expectTypeOf(
    For(
      box(1),
      (a) => box(a),
      box("a"),
      (a, b, text) => text.repeat(a + b),
    ),
  ).toEqualTypeOf<Box<string>>();
});

it("works in generic code", () => {
  const options = <A, B>(a: Option<A>, b: Option<B>): Option<[A, B]> => For(a, b, (x, y): [A, B] => [x, y]);
  const eithers = <L, M, A>(a: Either<L, A>, b: Either<M, A>): Either<L | M, A[]> => For(a, b, (x, y) => [x, y]);
  expectTypeOf([options, eithers]).items.toBeFunction();
});

it("refuses mixed kinds", () => {
  // @ts-expect-error an Either after an Option
  For(option, Right(1), () => 1);
  // @ts-expect-error an Option after an array
  For([1], option, () => 1);
  // @ts-expect-error an Option after a Box
  For(box(1), option, () => 1);
  const toOption = () => option;
  // @ts-expect-error a function step that gives another kind
  For(attempt, toOption, () => 1);
});
