import { Left, Right } from "@upshot/either";
import { MatchError, match, P } from "@upshot/match";
import { expect, test, vi } from "vitest";

test("pattern, guard and captures", () => {
  const access = (result) =>
    match(result)
      .case(P.right({ role: "admin" }), () => "all")
      .case(
        P.right(),
        (r) => r.value.age >= 18,
        () => "adult",
      )
      .case(P.left(P.capture("why", String)), (_, { why }) => why)
      .else(() => "none");
  const results = [Right({ role: "admin" }), Right({ age: 18 }), Right({ age: 9 }), Left("banned"), Left(1)];
  expect(results.map(access)).toEqual(["all", "adult", "none", "banned", "none"]);
});

test("the first case wins, whatever it gives, and nothing after it runs", () => {
  const later = vi.fn(() => true);
  expect(
    match(1)
      .case(1, () => undefined)
      .case(P.when(later), later, later)
      .else(later),
  ).toBeUndefined();
  expect(later).not.toHaveBeenCalled();
});

test("the guard and the handler receive the value and the captures", () => {
  const [guard, handler] = [vi.fn(() => true), vi.fn()];
  match([7])
    .case([P.capture("n")], guard, handler)
    .exhaustive();
  expect(guard.mock.calls).toEqual([[[7], { n: 7 }]]);
  expect(handler.mock.calls).toEqual([[[7], { n: 7 }]]);
});

test("a match can be continued twice", () => {
  const started = match(2).case(1, () => "one");
  expect(started.case(2, () => "two").exhaustive()).toBe("two");
  expect(started.else((n) => n)).toBe(2);
});

test("exhaustive, forced past the compiler, throws MatchError with the value", () => {
  const forced = () =>
    match({ n: 2 })
      .case({ n: 1 }, () => 1)
      .exhaustive();
  expect(forced).toThrow(MatchError);
  expect(forced).toThrow(expect.objectContaining({ value: { n: 2 }, message: "No case matches { n: 2 }" }));
});

test("a MatchError from a handler is that handler's error", () => {
  expect(() =>
    match(1)
      .case(1, () => match(2).exhaustive())
      .else(() => "next"),
  ).toThrow("No case matches 2");
});

test("a missing guard or handler is refused, also in a case that is not reached", () => {
  expect(() => match(1).case(2, "two")).toThrow('Expected the handler to be a function, but got "two"');
  expect(() =>
    match(1)
      .case(1, () => 1)
      .case(2, true, () => 2),
  ).toThrow("the guard");
  expect(() =>
    match(1)
      .case(1, () => 1)
      .else("other"),
  ).toThrow(TypeError);
});
