import type { PartialLike } from "@upshot/core";
import { Right } from "@upshot/either";
import { None, Option, type OptionLike, Some } from "@upshot/option";
import { expectTypeOf, it } from "vitest";

declare const option: Option<number>;
declare const mixed: Option<number | string>;
declare const partial: PartialLike<number, string>;
const isText = (value: unknown): value is string => typeof value === "string";

it("makes Options", () => {
  expectTypeOf(Option(process.env.PORT)).toEqualTypeOf<Option<string>>();
  expectTypeOf(Some(1)).toEqualTypeOf<Some<number>>();
  expectTypeOf(Option.when(true, () => 1)).toEqualTypeOf<Option<number>>();
  expectTypeOf(Option.first(new Set([1]))).toEqualTypeOf<Option<number>>();
  expectTypeOf(Option.values([option, None])).toEqualTypeOf<number[]>();
  expectTypeOf(Option.lift(partial)).toEqualTypeOf<(input: number) => Option<string>>();
  expectTypeOf(Option.from(Right(1))).toEqualTypeOf<Option<number>>();
  expectTypeOf(Option.fromJSON({})).toEqualTypeOf<Option<unknown>>();
});

it("narrows in both branches", () => {
  if (option.isSome()) expectTypeOf(option).toEqualTypeOf<Some<number>>();
  else expectTypeOf(option).toEqualTypeOf<None>();
  if (option.isNone()) expectTypeOf(option).toEqualTypeOf<None>();
  else expectTypeOf(option).toEqualTypeOf<Some<number>>();
  if (option._tag === "Some") expectTypeOf(option.value).toEqualTypeOf<number>();
  expectTypeOf([option].filter((each) => each.isSome())).toEqualTypeOf<Some<number>[]>();
  // @ts-expect-error only a Some has a value
  option.value;
  // @ts-expect-error it is immutable
  Some(1).value = 2;
});

it("chains", () => {
  expectTypeOf(option.map(String)).toEqualTypeOf<Option<string>>();
  expectTypeOf(option.flatMap((n) => (n ? Some("a") : None))).toEqualTypeOf<Option<string>>();
  expectTypeOf(option.flatMapAsync(async (n) => (n ? Some("a") : None))).toEqualTypeOf<Promise<Option<string>>>();
  expectTypeOf(Some(option).flatten()).toEqualTypeOf<Option<number>>();
  expectTypeOf(option.flatten()).toEqualTypeOf<Option<number>>();
  expectTypeOf(mixed.filter(isText)).toEqualTypeOf<Option<string>>();
  expectTypeOf(mixed.reject(isText)).toEqualTypeOf<Option<number>>();
  expectTypeOf(option.filterMap((n) => n > 0 && String(n))).toEqualTypeOf<Option<string>>();
  expectTypeOf(option.collect(partial)).toEqualTypeOf<Option<string>>();
  expectTypeOf(option.zip(Some("a"))).toEqualTypeOf<Option<[number, string]>>();
  expectTypeOf(option.zip(Some("a"), (n, text) => text.repeat(n))).toEqualTypeOf<Option<string>>();
  expectTypeOf(option.orElse(() => Some("a"))).toEqualTypeOf<Option<number | string>>();
  expectTypeOf(option.tap((n) => n.toFixed())).toEqualTypeOf<Option<number>>();
  // @ts-expect-error a plain value needs map
  option.flatMap((n) => n + 1);
  // @ts-expect-error an Either is no Option
  option.flatMap(Right);
  // @ts-expect-error the partial function does not take strings
  mixed.collect(partial);
});

it("unwraps", () => {
  expectTypeOf(option.get()).toEqualTypeOf<number>();
  expectTypeOf(option.getOrElse(0)).toEqualTypeOf<number>();
  expectTypeOf(option.getOrElse(null)).toEqualTypeOf<number | null>();
  expectTypeOf(option.map((n) => [n]).getOrElse([])).toEqualTypeOf<number[]>();
  expectTypeOf(option.getOrCompute(() => null)).toEqualTypeOf<number | null>();
  expectTypeOf(option.map((n) => [n]).getOrCompute(() => [])).toEqualTypeOf<number[]>();
  expectTypeOf(option.orUndefined()).toEqualTypeOf<number | undefined>();
  expectTypeOf(option.toArray()).toEqualTypeOf<number[]>();
  expectTypeOf(option.toPromise()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(option.fold(() => null, String)).toEqualTypeOf<string | null>();
  expectTypeOf(option.match({ Some: (n) => n, None: () => null })).toEqualTypeOf<number | null>();
  expectTypeOf(Some(Date.now).getOrElse(() => 2)).toEqualTypeOf<() => number>();
  // @ts-expect-error getOrElse never calls its argument
  option.getOrElse(() => 0);
  // @ts-expect-error the case for None is missing
  option.match({ Some: (n) => n });
  // @ts-expect-error it cannot hold a string
  option.contains("1");
});

it("keeps the shape in all", () => {
  expectTypeOf(Option.all([option, Some("a")])).toEqualTypeOf<Option<[number, string]>>();
  expectTypeOf(Option.all([1].map(Some))).toEqualTypeOf<Option<number[]>>();
  expectTypeOf(Option.all([])).toEqualTypeOf<Option<[]>>();
  expectTypeOf(Option.all(new Set([option]))).toEqualTypeOf<Option<number[]>>();
  expectTypeOf(Option.all({ a: option, b: Some("a") })).toEqualTypeOf<Option<{ a: number; b: string }>>();
  expectTypeOf(Option.traverse(["a"], (_, index) => Option(index))).toEqualTypeOf<Option<number[]>>();
  // @ts-expect-error a plain value is no Option
  Option.all([option, 1]);
});

it("takes a record that an interface describes", () => {
  interface Form {
    age: Option<number>;
  }
  expectTypeOf((form: Form) => Option.all(form)).returns.toEqualTypeOf<Option<{ age: number }>>();
});

it("is covariant", () => {
  expectTypeOf<Option<"a">>().toExtend<Option<string>>();
  expectTypeOf<Option<string>>().not.toExtend<Option<"a">>();
  expectTypeOf<Option<string>>().toExtend<OptionLike<string>>();
});

it("works in generic code", () => {
  const orDefault = <T>(given: Option<T>, fallback: T): T => given.getOrElse(fallback);
  const mapped = <T, U>(given: Option<T>, fn: (value: T) => U): Option<U> => given.map(fn);
  const chained = <T, U>(given: Option<T>, fn: (value: T) => Option<U>): Option<U> => given.flatMap(fn);
  const paired = <A, B>(a: Option<A>, b: Option<B>): Option<[A, B]> => Option.all([a, b]);
  const listed = <T>(options: Option<T>[]): Option<T[]> => Option.all(options);
  const flat = <T>(given: Option<Option<T>>): Option<T> => given.flatten();
  const has = <T>(given: Option<T>, value: T): boolean => given.contains(value);
  const upgraded = <T>(given: OptionLike<T>): Option<T> => Option.from(given);
  const narrowed = <T>(given: Option<T>): T[] => (given.isSome() ? [given.value] : []);
  expectTypeOf([orDefault, mapped, chained, paired, listed, flat, has, upgraded, narrowed]).items.toBeFunction();
});
