import type { Either } from "@upshot/either";
import type { CancelledError, TimeoutError } from "@upshot/future";
import { match, P } from "@upshot/match";
import { None, type Option, Some } from "@upshot/option";
import type { Try } from "@upshot/try";
import { expectTypeOf, test } from "vitest";

declare function a<T>(): T;
const ok = () => 0;

test("unions of literals, booleans and enums", () => {
  enum Level {
    Low,
    High,
  }
  const some = match(a<"a" | 1 | boolean | null | undefined>()).case("a", ok).case(1, ok).case(true, ok);
  expectTypeOf(some.case(P.nullish, ok).exhaustive.missing).toEqualTypeOf<false>();
  expectTypeOf(some.case(P.or(false, null, undefined), ok).exhaustive()).toEqualTypeOf<number>();
  // @ts-expect-error: false and the nullish values are missing
  some.exhaustive();
  expectTypeOf(match(a<Level>()).case(Level.Low, ok).exhaustive.missing).toEqualTypeOf<Level.High>();
  match(a<Level>()).case(Level.Low, ok).case(Level.High, ok).exhaustive();
  match(a<string | 1n>()).case("a", ok).case(String, ok).case(1n, ok).exhaustive();
});

test("unions of objects, nested", () => {
  type Event = { type: "key"; key: { code: "up" | "down" } | null } | { type: "click"; double: boolean };
  const keys = match(a<Event>())
    .case({ type: "key", key: null }, ok)
    .case({ key: { code: "up" } }, ok);
  expectTypeOf(keys.case({ type: "click" }, ok).exhaustive.missing).toEqualTypeOf<{
    type: "key";
    key: { code: "down" };
  }>();
  keys
    .case({ type: "key", key: { code: "down" } }, ok)
    .case({ double: true }, ok)
    .case({ double: false }, ok)
    .exhaustive();
  match(a<Event>())
    .case(P.not({ type: "key" }), ok)
    .case({ type: "key" }, ok)
    .exhaustive();
});

test("several fields at once", () => {
  const three = match(a<{ x: boolean; y: boolean }>())
    .case({ x: true, y: true }, ok)
    .case({ x: false, y: false }, ok)
    .case({ y: true, x: false }, ok);
  expectTypeOf(three.exhaustive.missing).toEqualTypeOf<{ x: true; y: false }>();
  three.case({ x: true, y: false }, ok).exhaustive();
});

test("tuples of unions", () => {
  const three = match([a<"on" | "off">(), a<boolean>()]).case(["on", true], ok).case(["off", P.any], ok);
  expectTypeOf(three.exhaustive.missing).toEqualTypeOf<readonly ["on", false]>();
  three.case([P.any, false], ok).exhaustive();
  match(a<[1, 2?]>()).case([1], ok).case([1, P.any], ok).exhaustive();
  // @ts-expect-error: the second item may be there
  match(a<[1, 2?]>()).case([1], ok).exhaustive();
});

test("arrays, readonly too, by their length", () => {
  const list = match(a<readonly boolean[]>());
  list.case([], ok).case([P.any, P.rest()], ok).exhaustive();
  list.case([], ok).case([P.rest(), true], ok).case([P.rest(), false], ok).exhaustive();
  list.case([], ok).case([P.any], ok).case([P.any, P.rest(), P.any], ok).exhaustive();
  list.case(P.array(Boolean), ok).exhaustive();
  list.case(Array, ok).exhaustive();
  expectTypeOf(list.case([P.any, P.rest()], ok).exhaustive.missing).toEqualTypeOf<readonly []>();
  // @ts-expect-error: an array may hold both
  list.case(P.array(true), ok).case(P.array(false), ok).exhaustive();
  match(a<string[] | number[]>())
    .case(P.not(P.array(Number)), ok)
    .case([Number, P.rest()], ok)
    // @ts-expect-error: an empty array of strings matches the inner pattern
    .exhaustive();
});

test("records, maps and sets", () => {
  match(a<Record<string, number> | ReadonlyMap<string, 1> | Set<1>>())
    .case(P.record(String, Number), ok)
    .case(P.set(1), ok)
    .case(P.map(String, Number), ok)
    .exhaustive();
  // @ts-expect-error: the key may be absent
  match(a<Record<string, number>>()).case({ id: Number }, ok).exhaustive();
  // @ts-expect-error: a Map is no Set
  match(a<Map<1, 1> | Set<1>>()).case(P.set(P.any), ok).exhaustive();
});

test("the absent case of an optional key must be handled", () => {
  const present = match(a<{ name?: string | undefined }>()).case({ name: String }, ok);
  // @ts-expect-error: the key may be absent
  present.exhaustive();
  // @ts-expect-error: undefined is not absent
  present.case({ name: undefined }, ok).exhaustive();
  // @ts-expect-error: P.any needs the key
  present.case({ name: P.any }, ok).exhaustive();
  present.case({ name: P.optional(undefined) }, ok).exhaustive();
  present.case({}, ok).exhaustive();
  match(a<{ n?: 1 | 2 }>())
    .case({ n: P.capture("n", P.optional(1)) }, ok)
    .case({ n: 2 }, ok)
    .exhaustive();
});

test("each error class of a union must be handled", () => {
  const timeout = match(a<TimeoutError | CancelledError>()).case(a<typeof TimeoutError>(), ok);
  // @ts-expect-error: CancelledError is missing
  timeout.exhaustive();
  expectTypeOf(timeout.exhaustive.missing).toEqualTypeOf<CancelledError>();
  timeout.case(a<typeof CancelledError>(), ok).exhaustive();
});

test("a class does not cover another of the same shape, at any depth", () => {
  class A extends Error {}
  class B extends Error {}
  class C extends Error {}
  class Coded extends Error {
    readonly code: number = 0;
  }
  // @ts-expect-error: B is missing
  match(a<A | B>()).case(A, ok).exhaustive();
  // @ts-expect-error: Coded only looks like a subclass of A
  match(a<A | Coded>()).case(A, ok).case(A, ok).exhaustive();
  // @ts-expect-error: an Error need not be a TypeError
  match(a<Error>()).case(TypeError, ok).exhaustive();
  match(a<A | B>()).case(A, ok).case(B, ok).exhaustive();
  match(a<A | B | Coded>()).case(Error, ok).exhaustive();
  const nested = match(a<Either<{ error: A | B | C }, never>>())
    .case(P.right(), ok)
    .case(P.left({ error: A }), ok);
  // @ts-expect-error: C is missing
  nested.case(P.left({ error: B }), ok).exhaustive();
  nested
    .case(P.left({ error: B }), ok)
    .case(P.left({ error: C }), ok)
    .exhaustive();
});

test("a base class covers its subclasses, and a generic class its instance", () => {
  abstract class Animal {
    readonly name: string = "";
  }
  class Cat extends Animal {
    readonly lives: number = 9;
  }
  class Box<T> {
    constructor(readonly put: (item: T) => T) {}
  }
  match(a<Cat | Box<number> | Date>()).case(Animal, ok).case(Box, ok).case(Date, ok).exhaustive();
  // @ts-expect-error: a plain object is no instance
  match(a<{ name: string; wild: true }>()).case(Animal, ok).exhaustive();
});

test("containers, nested in each other", () => {
  const most = match(a<Either<"gone" | "denied", Option<Try<boolean>>>>())
    .case(P.left("gone"), ok)
    .case(P.right(P.none), ok)
    .case(P.right(P.some(P.failure())), ok)
    .case(P.right(P.some(P.success(true))), ok)
    .case(P.left("denied"), ok);
  expectTypeOf(most.exhaustive.missing).toEqualTypeOf<{ Right: { Some: { Success: false } } }>();
  most.case(P.right(P.some(P.success(false))), ok).exhaustive();
  match([a<Option<1>>(), a<Option<2>>()])
    .case([P.some(), P.some()], ok)
    .case([None, P.any], ok)
    .case([P.any, P.none], ok)
    .exhaustive();
  match(a<Try<1>>()).case(P.success(), ok).case(P.failure(Error), ok).exhaustive();
  // @ts-expect-error: other errors are missing
  match(a<Try<1>>()).case(P.success(), ok).case(P.failure(TypeError), ok).exhaustive();
  // @ts-expect-error: other numbers are missing
  match(a<Option<number>>()).case(None, ok).case(Some(1), ok).exhaustive();
});

test("inside a generic function", () => {
  function orElse<T>(option: Option<T>, fallback: T): T {
    return match(option)
      .case(P.some(), (some) => some.value)
      .case(P.none, () => fallback)
      .exhaustive();
  }
  function unwrap<T, E>(result: { ok: true; value: T } | { ok: false; error: E }): T | E {
    return match(result)
      .case({ ok: true }, (r) => r.value)
      .case({ ok: false }, (r) => r.error)
      .exhaustive();
  }
  function reason<L, R>(either: Either<L, R>): L | undefined {
    return match(either)
      .case(P.left(P.capture("why")), (_, { why }) => why)
      .case(P.right(), () => undefined)
      .exhaustive();
  }
  expectTypeOf(orElse(a<Option<number>>(), 0)).toEqualTypeOf<number>();
  expectTypeOf(unwrap<1, 2>({ ok: true, value: 1 })).toEqualTypeOf<1 | 2>();
  expectTypeOf(reason(a<Either<string, 1>>())).toEqualTypeOf<string | undefined>();
});

test("what is in doubt is not covered", () => {
  const n = match(a<1 | 2>());
  // @ts-expect-error: a guard
  n.case(P.any, () => true, ok).exhaustive();
  n.case(
    P.when((value): value is 1 | 2 => value > 0),
    ok,
    // @ts-expect-error: a predicate, even one that narrows
  ).exhaustive();
  // @ts-expect-error: a range
  n.case(P.range(1, 2), ok).exhaustive();
  // @ts-expect-error: the opposite of a range
  n.case(P.not(P.range(1, 1)), ok).exhaustive();
  // @ts-expect-error: a variable holds only one of its values
  n.case(a<1 | 2>(), ok).exhaustive();
  // @ts-expect-error: the same, in a field
  match(a<{ on: boolean }>()).case({ on: a<boolean>() }, ok).exhaustive();
  // @ts-expect-error: a number is one number
  match(a<number>()).case(a<number>(), ok).exhaustive();
  // @ts-expect-error: a regular expression
  match(a<string>()).case(/.*/, ok).exhaustive();
  // @ts-expect-error: a date is one date
  match(a<Date>()).case(new Date(), ok).exhaustive();
  match(a<[1 | 2, 1 | 2]>())
    .case([P.capture("n"), P.capture("n")], ok)
    // @ts-expect-error: the items may differ
    .exhaustive();
  // @ts-expect-error: a string is no object
  match(a<string | string[]>()).case({ length: Number }, ok).exhaustive();
  // @ts-expect-error: anything may be missing
  match(a<unknown>()).case({}, ok).case(String, ok).exhaustive();
  match(a<{ l: 1 } | { r: 2 }>())
    .case(P.or({ l: P.capture("n") }, { r: P.capture("n") }), ok)
    .exhaustive();
  match(a<unknown>()).case(P.any, ok).exhaustive();
});
