import type { Future } from "@upshot/future";
import { collect, match, matcher, P, type PartialFunction, type PartialLike, partial } from "@upshot/match";
import { Option } from "@upshot/option";
import type { Try } from "@upshot/try";
import { expectTypeOf, test } from "vitest";

declare function a<T>(): T;
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };

test("the output is the union of the answers", () => {
  const sign = matcher<number>()
    .case(0, () => "zero")
    .case(P.range(1, Infinity), () => 1);
  expectTypeOf(sign(1)).toEqualTypeOf<string | number>();
  expectTypeOf(sign.applyOrElse(1, () => null)).toEqualTypeOf<string | number | null>();
  expectTypeOf(sign.else(() => false)(1)).toEqualTypeOf<string | number | boolean>();
  expectTypeOf(sign).toExtend<PartialFunction<number, string | number>>();
  expectTypeOf(sign).not.toExtend<PartialFunction<number, string>>();
  expectTypeOf(sign).not.toExtend<PartialFunction<string, string | number>>();
  // @ts-expect-error: the input is a number
  sign("1");
});

test("a fixed output holds every handler to it", () => {
  const parity = matcher<number, "even" | "odd">().case(0, () => "even");
  expectTypeOf(parity.else(() => "odd")(1)).toEqualTypeOf<"even" | "odd">();
  // @ts-expect-error: not an output
  parity.case(1, () => "one");
  // @ts-expect-error: not an output
  parity.else(() => "other");
  // @ts-expect-error: not an output
  parity.orElse(partial(1, () => 1));
  expectTypeOf(
    match<number, "a" | "b">(1)
      .case(0, () => "a")
      .else(() => "b"),
  ).toEqualTypeOf<"a" | "b">();
});

test("an annotation takes any matcher of that input and output, and allows recursion", () => {
  const fib: PartialFunction<number, number> = matcher<number, number>()
    .case(P.or(0, 1), (n) => n)
    .case(P.range(2, Infinity), (n) => fib(n - 1) + fib(n - 2));
  expectTypeOf(fib.case(-1, () => "no")(3)).toEqualTypeOf<number | string>();
  const total: PartialFunction<Shape, number> = matcher<Shape>()
    .case({ kind: "circle" }, (circle) => circle.radius)
    .case({ kind: "square" }, (square) => square.side)
    .exhaustive();
  const half: PartialFunction<Shape, number> = matcher<Shape>().case({ kind: "circle" }, (circle) => circle.radius);
  const one: PartialFunction<Shape, number> = partial({ kind: "square" }, (square) => square.side);
  const wide: PartialFunction<number, string> = matcher<unknown>().case(Number, () => "n");
  expectTypeOf([total, half, one]).toExtend<PartialLike<Shape, number>[]>();
  expectTypeOf(wide(1)).toEqualTypeOf<string>();
  // @ts-expect-error: an annotation forgets what is covered
  half.exhaustive();
});

test("orElse keeps track of coverage", () => {
  const circles = matcher<Shape>().case({ kind: "circle" }, (circle) => circle.radius);
  const squares = matcher<Shape>().case({ kind: "square" }, () => "square");
  expectTypeOf(circles.orElse(squares).exhaustive()(a<Shape>())).toEqualTypeOf<number | string>();
  matcher<Shape>().orElse(circles.orElse(squares)).exhaustive();
  circles
    .andThen(String)
    .orElse(squares.andThen((text) => text.length))
    .exhaustive();
  circles.orElse(partial({ kind: "square" }, (square) => square.side)).exhaustive();
  circles.orElse(matcher<Shape>().else(() => 0)).exhaustive();
  // @ts-expect-error: squares are missing
  circles.orElse(circles).exhaustive();
  // @ts-expect-error: a guard leaves squares in doubt
  circles
    .orElse(
      matcher<Shape>().case(
        { kind: "square" },
        () => true,
        () => 0,
      ),
    )
    .exhaustive();
  // @ts-expect-error: nothing is known of a foreign partial function
  circles.orElse(a<PartialLike<Shape, number>>()).exhaustive();
  // @ts-expect-error: a partial function after andThen narrows the domain
  circles
    .andThen(partial(1, () => 1))
    .orElse(squares)
    .exhaustive();
  // @ts-expect-error: a plain function is no partial function
  circles.orElse(() => 0);
});

test("andThen types its argument from the output", () => {
  const length = matcher<unknown>().case(String, (text) => text.length);
  expectTypeOf(length.andThen((n) => [n])("")).toEqualTypeOf<number[]>();
  expectTypeOf(length.andThen(partial(P.any, (n) => [n]))("")).toEqualTypeOf<number[]>();
});

test("partial takes its input from where it is used", () => {
  const radius = a<Option<Shape>>().collect(partial({ kind: "circle" }, (circle) => circle.radius));
  expectTypeOf(radius).toEqualTypeOf<Option<number>>();
  const guarded = a<Option<Shape>>().collect(
    partial(
      { kind: "square" },
      (s) => s.side > 1,
      (s) => [s.side],
    ),
  );
  expectTypeOf(guarded).toEqualTypeOf<Option<number[]>>();
  const even = a<Option<number>>().collect(
    partial(
      P.when((n) => n % 2 === 0),
      (n) => n / 2,
    ),
  );
  expectTypeOf(even).toEqualTypeOf<Option<number>>();
  expectTypeOf(
    collect(
      a<Shape[]>(),
      partial({ side: P.capture("n") }, (_, { n }) => n),
    ),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(a<Try<Shape>>().collect(partial({ kind: "circle" }, (c) => c.radius))).toEqualTypeOf<Try<number>>();
  expectTypeOf(partial(Number, (n) => n * 2)).toExtend<(input: unknown) => number>();
  expectTypeOf(
    partial(
      P.when((n: number) => n > 0),
      (n) => n * 2,
    ),
  ).toExtend<(input: number) => number>();
});

test("Option.lift, Try.recover and the Future callbacks infer", () => {
  const lifted = Option.lift(matcher<Shape>().case({ kind: "circle" }, (circle) => circle.radius));
  expectTypeOf(lifted).toEqualTypeOf<(input: Shape) => Option<number>>();
  expectTypeOf(Option.lift(partial(String, (text) => text.length))).toEqualTypeOf<(input: unknown) => Option<number>>();
  const recovery = matcher<Error>().case(SyntaxError, (error) => error.message);
  expectTypeOf(a<Try<number>>().recover(recovery)).toEqualTypeOf<Try<number | string>>();
  expectTypeOf(a<Try<number>>().recover(partial({ code: "ENOENT" }, (e) => e.message))).toEqualTypeOf<
    Try<number | string>
  >();
  const future = a<Future<Shape>>();
  expectTypeOf(future.recover(recovery)).toEqualTypeOf<Future<Shape | string>>();
  expectTypeOf(future.collect(partial({ kind: "square" }, (square) => square.side))).toEqualTypeOf<Future<number>>();
  future.onSuccess(partial({ kind: "circle" }, (circle) => expectTypeOf(circle.radius).toEqualTypeOf<number>()));
  future.onFailure(partial(P.any, (error) => expectTypeOf(error).toEqualTypeOf<Error>()));
  future.onComplete(partial(P.success(), (success) => expectTypeOf(success.value).toEqualTypeOf<Shape>()));
});
