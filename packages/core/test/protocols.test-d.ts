import {
  $,
  Const,
  comprehension,
  FatalError,
  type Held,
  Identity,
  type MatchError,
  type NoSuchElementError,
  type Outcome,
  type Stopped,
  type ThrownError,
} from "@upshot/core";
import { Either } from "@upshot/either";
import { Option } from "@upshot/option";
import { expectTypeOf, it } from "vitest";

declare class Verdict<T> implements Outcome<T, "refused"> {
  "upshot/outcome"(): Held<T> | Stopped<"refused">;
}

it("converts and binds a foreign outcome", () => {
  const verdict = new Verdict<number>();
  expectTypeOf(Either.from(verdict)).toEqualTypeOf<Either<"refused", number>>();
  const result = Either.do(function* () {
    yield* Const(false);
    return (yield* $(verdict)) + (yield* $(Option(1))) + (yield* Identity(1));
  });
  expectTypeOf(result).toEqualTypeOf<Either<boolean | "refused" | NoSuchElementError, number>>();
  // @ts-expect-error a plain value cannot be bound
  $(1);
});

it("types a comprehension", () => {
  const result = comprehension(function* () {
    return (yield* $(["a"])).repeat(yield* Option(1));
  });
  expectTypeOf(result).toEqualTypeOf<string[]>();
  // @ts-expect-error an array needs $
  comprehension(function* () {
    yield* [1];
  });
});

it("types Identity and Const", () => {
  expectTypeOf(Identity(1).map(String)).toEqualTypeOf<Identity<string>>();
  expectTypeOf(Identity(1).flatMap((n) => Const(n))).toEqualTypeOf<Const<number>>();
  expectTypeOf(Const("no").map(String)).toEqualTypeOf<Const<string>>();
});

it("gives each error a literal name, but for FatalError", () => {
  class Corrupt extends FatalError {
    override readonly name = "Corrupt";
  }
  expectTypeOf<(NoSuchElementError | MatchError | ThrownError | Corrupt)["name"]>().toEqualTypeOf<
    "NoSuchElementError" | "MatchError" | "ThrownError" | "Corrupt"
  >();
  expectTypeOf<Error>().not.toExtend<FatalError>();
});
