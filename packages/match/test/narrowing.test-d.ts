import type { Either, Right } from "@upshot/either";
import { type Matched, match, P, type Pattern } from "@upshot/match";
import { None, Option, Some } from "@upshot/option";
import type { Try } from "@upshot/try";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

declare function a<T>(): T;
/** What the handler of this pattern receives. */
declare function narrowed<T>(): <const Pat extends Pattern<T>>(pattern: Pat) => Matched<T, Pat>;

type Circle = { kind: "circle"; radius: number };
type Square = { kind: "square"; side: number };
interface User {
  readonly role: "admin" | "guest";
  age: number;
  email?: string;
}

test("literals, primitive types and regular expressions", () => {
  const of = narrowed<string | number | boolean | null>();
  expectTypeOf(of("a")).toEqualTypeOf<"a">();
  expectTypeOf(of(null)).toEqualTypeOf<null>();
  expectTypeOf(of(String)).toEqualTypeOf<string>();
  expectTypeOf(of(Boolean)).toEqualTypeOf<boolean>();
  expectTypeOf(of(/a/)).toEqualTypeOf<string>();
  expectTypeOf(of(P.integer)).toEqualTypeOf<number>();
  expectTypeOf(of(P.range("a", "f"))).toEqualTypeOf<string>();
  expectTypeOf(of(P.or(1, "a"))).toEqualTypeOf<1 | "a">();
  expectTypeOf(of(P.not(P.or(String, P.nullish)))).toEqualTypeOf<number | boolean>();
});

test("objects keep their other keys and their modifiers", () => {
  expectTypeOf(narrowed<Circle | Square>()({ kind: "circle" })).toEqualTypeOf<Circle>();
  expectTypeOf(narrowed<Circle | Square>()({ side: Number })).toEqualTypeOf<Square>();
  expectTypeOf(narrowed<User>()({ role: "admin" })).toEqualTypeOf<{
    readonly role: "admin";
    age: number;
    email?: string;
  }>();
  expectTypeOf(narrowed<User>()({ email: String }).email).toEqualTypeOf<string>();
  expectTypeOf(narrowed<User>()({ email: P.optional(String) })).toEqualTypeOf<User>();
  expectTypeOf(narrowed<{ shape: Circle | Square }>()({ shape: { kind: "square" } })).toEqualTypeOf<{
    shape: Square;
  }>();
  expectTypeOf(narrowed<Error>()({ code: "ENOENT" }).code).toEqualTypeOf<"ENOENT">();
  expectTypeOf(narrowed<Record<string, unknown>>()({ id: Number }).id).toEqualTypeOf<number>();
});

test("unknown and any take their type from the pattern", () => {
  const of = narrowed<unknown>();
  expectTypeOf(of({ id: Number, tags: P.array(String), note: P.optional(String) })).toEqualTypeOf<{
    id: number;
    tags: string[];
    note?: string | undefined;
  }>();
  expectTypeOf(of(["a", P.rest(), Number])).toEqualTypeOf<["a", ...unknown[], number]>();
  expectTypeOf(of([String, P.any])).toEqualTypeOf<[string, unknown]>();
  expectTypeOf(of(P.record(String, Number))).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(of(P.map(String, Date))).toEqualTypeOf<Map<string, Date>>();
  expectTypeOf(of(P.set(BigInt))).toEqualTypeOf<Set<bigint>>();
  expectTypeOf(of(Array)).toEqualTypeOf<unknown[]>();
  expectTypeOf(of(Map)).toEqualTypeOf<Map<unknown, unknown>>();
  expectTypeOf(of(Promise)).toEqualTypeOf<Promise<unknown>>();
  expectTypeOf(of(new Date())).toEqualTypeOf<Date>();
  expectTypeOf(of({})).toEqualTypeOf<object>();
  expectTypeOf(of(P.some(Number)).value).toEqualTypeOf<number>();
  expectTypeOf(of(P.failure(SyntaxError)).error).toEqualTypeOf<SyntaxError>();
  expectTypeOf(of(P.schema(z.string().transform(Number)))).toEqualTypeOf<string>();
  match(JSON.parse("1"))
    .case({ id: P.any }, (value) => expectTypeOf(value).toEqualTypeOf<{ id: unknown }>())
    .case(P.any, (value) => expectTypeOf(value).toEqualTypeOf<unknown>());
});

test("arrays and tuples", () => {
  expectTypeOf(narrowed<readonly number[]>()([P.any, 2])).toEqualTypeOf<readonly [number, 2]>();
  expectTypeOf(narrowed<string[]>()([P.any, P.rest()])).toEqualTypeOf<[string, ...string[]]>();
  expectTypeOf(narrowed<["n", number] | ["s", string]>()(["s", P.any])).toEqualTypeOf<["s", string]>();
  expectTypeOf(narrowed<(string | number)[]>()(P.array(String))).toEqualTypeOf<string[]>();
  expectTypeOf(narrowed<readonly string[] | number[] | null>()(P.array(String))).toEqualTypeOf<readonly string[]>();
});

test("classes", () => {
  class Missing extends Error {}
  class Denied extends Error {
    readonly user: string = "";
  }
  class Single {
    static readonly only = new Single();
    private constructor() {}
    readonly id: number = 1;
  }
  expectTypeOf(narrowed<Error>()(Denied)).toEqualTypeOf<Denied>();
  expectTypeOf(narrowed<Missing | Denied | string>()(Denied)).toEqualTypeOf<Denied>();
  expectTypeOf(narrowed<Single | Date>()(Single)).toEqualTypeOf<Single>();
  expectTypeOf(narrowed<Set<string> | Map<string, number>>()(Set)).toEqualTypeOf<Set<string>>();
});

test("containers stay containers", () => {
  const of = narrowed<Either<string, User>>();
  expectTypeOf(of(P.right())).toEqualTypeOf<Right<User>>();
  expectTypeOf(of(P.right({ role: "admin" })).value.role).toEqualTypeOf<"admin">();
  expectTypeOf(of(P.right({ role: "admin" }))).toExtend<Either<string, User>>();
  expectTypeOf(
    of(P.right({ role: "admin" }))
      .map((user) => user.age)
      .get(),
  ).toEqualTypeOf<number>();
  expectTypeOf(narrowed<Option<number>>()(Some(1))).toEqualTypeOf<Some<number>>();
  expectTypeOf(narrowed<Option<number>>()(None)._tag).toEqualTypeOf<"None">();
  expectTypeOf(narrowed<Try<Option<1 | 2>>>()(P.success(P.some(2))).value.value).toEqualTypeOf<2>();
});

test("each case sees what the earlier ones left", () => {
  const result = match(a<string | null | number>())
    .case(null, () => 0)
    .case(Number, () => true)
    .case(
      P.when((text) => text.length > 3),
      (text) => [text],
    )
    .else((rest) => rest);
  expectTypeOf(result).toEqualTypeOf<number | boolean | string[] | string>();
});

test("a predicate knows its input at any depth", () => {
  const isNumber = (value: number) => value > 0;
  match(a<{ user: User; pair: [string, number]; list: number[]; maybe: Option<Circle>; at?: number }>())
    .case({ user: { age: P.when((age) => expectTypeOf(age).toEqualTypeOf<number>()) } }, () => 0)
    .case({ pair: [P.any, P.when((n) => expectTypeOf(n).toEqualTypeOf<number>())] }, () => 0)
    .case({ list: P.array(P.when((n) => expectTypeOf(n).toEqualTypeOf<number>())) }, () => 0)
    .case({ list: [P.when((n) => expectTypeOf(n).toEqualTypeOf<number>()), P.rest()] }, () => 0)
    .case({ maybe: P.some({ radius: P.when((n) => expectTypeOf(n).toEqualTypeOf<number>()) }) }, () => 0)
    .case({ at: P.optional(P.when((n) => expectTypeOf(n).toEqualTypeOf<number>())) }, () => 0)
    .case(
      {
        user: {
          age: P.or(
            1,
            P.when((n) => expectTypeOf(n).toEqualTypeOf<number>()),
          ),
        },
      },
      () => 0,
    )
    .case({ user: { age: P.capture("n", P.not(P.when((n) => expectTypeOf(n).toEqualTypeOf<number>()))) } }, () => 0)
    .case({ user: { age: P.when(isNumber) } }, () => 0);
  match(a<unknown>()).case(
    P.and(
      Number,
      P.when((n) => expectTypeOf(n).toEqualTypeOf<number>()),
    ),
    () => 0,
  );
});

test("guards narrow", () => {
  match(a<Circle | Square>())
    .case(
      P.when((shape) => shape.kind === "circle"),
      (shape) => expectTypeOf(shape).toEqualTypeOf<Circle>(),
    )
    .case(
      P.any,
      (shape) => shape.kind === "square",
      (shape) => expectTypeOf(shape).toEqualTypeOf<Square>(),
    )
    .case(
      { kind: "circle" },
      (shape) => shape.radius > 1,
      (shape) => expectTypeOf(shape).toEqualTypeOf<Circle>(),
    );
});

test("captures", () => {
  match(a<Either<string | number, { users: User[]; path: [string, ...number[]] }>>())
    .case(P.left(P.capture("why", String)), (_, captures) => {
      expectTypeOf(captures).toEqualTypeOf<{ readonly why: string }>();
    })
    .case(
      P.right({ users: P.array({ role: "admin", age: P.capture("ages"), email: P.optional(P.capture("mails")) }) }),
      (_, c) => {
        expectTypeOf(c).toEqualTypeOf<{ readonly ages: number[]; readonly mails: (string | undefined)[] }>();
      },
    )
    .case(P.right({ path: [P.capture("head"), P.rest("middle"), P.capture("last")] }), (_, { head, middle, last }) => {
      expectTypeOf(head).toEqualTypeOf<string>();
      expectTypeOf(middle).toEqualTypeOf<number[]>();
      expectTypeOf(last).toEqualTypeOf<number>();
    })
    // @ts-expect-error: the pattern binds no such name
    .case(P.any, (_, { nothing }) => nothing);
  match(a<Circle | Square>())
    .case(P.or({ radius: P.capture("size", 1) }, { side: P.capture("size", 2), kind: P.capture("kind") }), (_, c) => {
      expectTypeOf(c).toEqualTypeOf<{ readonly size: 1 | 2; readonly kind: "square" | undefined }>();
    })
    .case(P.not({ radius: P.capture("hidden") }), (_, c) => expectTypeOf<keyof typeof c>().toBeNever());
  match(a<string>()).case(
    P.extract((text) => Option(text.length), P.capture("n")),
    (text, { n }) => {
      expectTypeOf(text).toEqualTypeOf<string>();
      expectTypeOf(n).toEqualTypeOf<number>();
    },
  );
  match(a<unknown>())
    .case(P.record(P.capture("keys"), P.capture("values", Number)), (_, c) => {
      expectTypeOf(c).toEqualTypeOf<{ readonly keys: string[]; readonly values: number[] }>();
    })
    .case([String, P.rest("tail")], (_, { tail }) => expectTypeOf(tail).toEqualTypeOf<unknown[]>());
});

test("a pattern that cannot fit does not compile", () => {
  const shapes = match(a<Circle | Square>());
  // @ts-expect-error: no such tag
  shapes.case({ kind: "triangle" }, () => 0);
  // @ts-expect-error: no such key
  shapes.case({ knid: "circle" }, () => 0);
  // @ts-expect-error: a radius is no string
  shapes.case({ radius: String }, () => 0);
  // @ts-expect-error: no such tag, inside a combinator
  shapes.case({ kind: P.or("circle", "triangle") }, () => 0);
  shapes.case(
    // @ts-expect-error: the predicate cannot take a square
    P.when((circle: Circle) => circle.radius),
    () => 0,
  );
  // @ts-expect-error: a pair has two items
  match(a<[number, number]>()).case([1], () => 0);
  // @ts-expect-error: a rest belongs in an array
  match(a<unknown>()).case({ tail: P.rest() }, () => 0);
  // @ts-expect-error: the ends are of two types
  P.range(1, "9");
});

test("a function that is no constructor does not compile", () => {
  function isBig(value: unknown) {
    return value !== 0;
  }
  match(a<number>()).case(
    // @ts-expect-error: use P.when
    (n: number) => n > 0,
    () => 0,
  );
  // @ts-expect-error: use P.when
  match(a<unknown>()).case(isBig, () => 0);
  // @ts-expect-error: use P.when
  match(a<User>()).case(isBig, () => 0);
  // @ts-expect-error: use P.when
  match(a<unknown>()).case({ id: [() => true] }, () => 0);
  // @ts-expect-error: use P.some
  match(a<Option<number>>()).case(Some, () => 0);
});

test("a recursive pattern is annotated, and so says nothing of the type", () => {
  type Tree = number | Tree[];
  const tree: Pattern<Tree> = P.or(Number, P.array(P.lazy(() => tree)));
  match(a<Tree>())
    .case(tree, (value) => expectTypeOf(value).toEqualTypeOf<Tree>())
    .else((value) => expectTypeOf(value).toEqualTypeOf<Tree>());
});

test("P.matches narrows both branches where the pattern is exact", () => {
  const shape = a<Circle | Square>();
  if (P.matches({ kind: "circle" }, shape)) expectTypeOf(shape).toEqualTypeOf<Circle>();
  else expectTypeOf(shape).toEqualTypeOf<Square>();
  const json = a<unknown>();
  if (P.matches({ id: Number }, json)) expectTypeOf(json).toEqualTypeOf<{ id: number }>();
  else expectTypeOf(json).toEqualTypeOf<unknown>();
});

test("P.matches rules nothing out where the pattern is in doubt", () => {
  const value = a<number | string>();
  if (P.matches(P.range(1, 9), value)) {
    expectTypeOf(value).toExtend<number>();
    if (!P.matches(P.range(1, 5), value)) expectTypeOf(value).not.toBeNever();
  } else expectTypeOf(value).toEqualTypeOf<number | string>();

  const shape = a<Circle | Square>();
  if (P.matches({ radius: P.integer }, shape)) expectTypeOf(shape.radius).toEqualTypeOf<number>();
  else expectTypeOf(shape).toEqualTypeOf<Circle | Square>();

  const name = a<string | null>();
  if (P.matches(P.when(Boolean), name)) expectTypeOf(name).toEqualTypeOf<string | null>();
  else expectTypeOf(name).toEqualTypeOf<string | null>();

  class First extends Error {}
  class Second extends Error {}
  const error = a<First | Second | string>();
  if (!P.matches(First, error)) expectTypeOf(error).toExtend<First | Second | string>();
  if (!P.matches(First, error)) expectTypeOf(error).not.toEqualTypeOf<string>();
});
