import { match, matcher } from "@upshot/match";
import { pattern } from "@upshot/match/text";
import { None, type Option, Some } from "@upshot/option";
import { expectTypeOf, test } from "vitest";

declare function a<T>(): T;

test("the names that a literal source binds are known, with their types", () => {
  matcher<unknown>()
    .case(pattern('["ok", Some(body: String), *rest]'), (_, captures) => {
      expectTypeOf(captures).toEqualTypeOf<{ readonly body: string; readonly rest: unknown[] }>();
    })
    .case(pattern("Date(year, 2, 29)"), (date, captures) => {
      expectTypeOf(date).toEqualTypeOf<Date>();
      expectTypeOf(captures).toEqualTypeOf<{ readonly year: number }>();
    })
    .case(pattern(`{ id, 'a b': _x @ -1, c: 'it \\' s', key: [nullable, _, *_,] }`), (_, captures) => {
      expectTypeOf<keyof typeof captures>().toEqualTypeOf<"id" | "_x" | "nullable">();
    })
    .case(pattern("[n: Number] | null"), (_, { n }) => expectTypeOf(n).toEqualTypeOf<number | undefined>())
    // @ts-expect-error: the source binds no such name
    .case(pattern("[first]"), (_, { second }) => second);
});

test("extractors type what they give", () => {
  class Point {
    readonly x: number = 0;
  }
  const Halves = (value: unknown) => (typeof value === "number" ? Some([value / 2, `${value}`] as const) : None);
  const both = pattern("[p: Point, Halves(half, text)]", { extractors: { Point, Halves } });
  match(a<unknown>()).case(both, (_, captures) => {
    expectTypeOf(captures).toEqualTypeOf<{ readonly p: Point; readonly half: number; readonly text: `${number}` }>();
  });
});

test("a literal source counts toward exhaustiveness", () => {
  const most = match(a<Option<boolean>>()).case(pattern("None | Some(true)"), () => 0);
  // @ts-expect-error: Some(false) is missing
  most.exhaustive();
  most.case(pattern("Some(_)"), () => 1).exhaustive();
});

test("a source that the compiler cannot read may bind any name, and covers nothing", () => {
  const one = match(a<1 | 2>()).case(pattern(a<string>()), (value, { anything }) => {
    expectTypeOf(value).toEqualTypeOf<1 | 2>();
    expectTypeOf(anything).toEqualTypeOf<unknown>();
  });
  // @ts-expect-error: nothing is covered
  one.exhaustive();
  match(a<unknown>()).case(pattern("[[[[[[[[[[[[deep]]]]]]]]]]]]"), (_, { deep }) => expectTypeOf(deep).toBeUnknown());
  match(a<unknown>()).case(pattern("[{ a: [Some([n: Number])] }]"), (_, { n }) => expectTypeOf(n).toBeNumber());
});
