// The methods that track coverage read it from `this`. So their signatures are the same on every partial function, and
// one is assignable to another by its input and output alone.
import type { PartialLike } from "@upshot/core";
import type { Captures } from "./captures.js";
import type { Outline } from "./containers.js";
import type { Answer, Guard, Handler, Joined, MissingCase, TypeGuard } from "./match.js";
import type { CasePattern, Given, Wildcard } from "./pattern.js";
import type { Matched, Unmatched, UnmatchedByAll } from "./split.js";
import type { List } from "./util.js";

/**
 * What the compiler knows of a partial function's cases: what they leave, the patterns that `orElse` can apply to what
 * another function left, and whether the output is fixed.
 *
 * @example
 * type Half = PartialFunction<"a" | "b", number, Coverage<"b", ["a"]>>;
 */
export interface Coverage<Left = unknown, Pats = List, IsFixed = boolean> {
  readonly left: Left;
  readonly patterns: Pats;
  readonly isFixed: IsFixed;
}

interface Covering<Covers = Coverage> {
  /** For the compiler alone. */
  readonly "upshot/coverage"?: Covers;
}

type InOf<Self> = Self extends PartialLike<infer In, unknown> ? In : never;
type OutOf<Self> = Self extends PartialLike<never, infer Out> ? Out : never;
type CoverageOf<Self> = Self extends Covering<infer Covers extends Coverage> ? Covers : Coverage;
type PatternsOf<Self> = CoverageOf<Self>["patterns"];

/** What no case covers. Where that is not on record, as after an annotation, it is the whole input. */
type LeftOf<Self> = unknown extends CoverageOf<Self>["left"] ? InOf<Self> : CoverageOf<Self>["left"];

type PatternFor<Self> = CasePattern<InOf<Self>, LeftOf<Self>>;

/** What a handler may give. `Out` stands by itself, so that a literal answer is not widened before `Self` is known. */
type AnswerFor<Self, Out, Result> = Out | Answer<never, CoverageOf<Self>["isFixed"], Result>;

/** `Self` with cases that give `Result`, leave `Left`, and cover what `Pats` match. */
type Extended<Self, Result, Left = LeftOf<Self>, Pats = []> = Detached<
  InOf<Self>,
  Joined<OutOf<Self>, CoverageOf<Self>["isFixed"], Result>,
  Left,
  Prepend<Pats, PatternsOf<Self>>,
  CoverageOf<Self>["isFixed"]
>;

/** Built where `Self` is out of scope. Else each function refers to the one before, too deep after 100 cases. */
type Detached<In, Out, Left, Pats, IsFixed> = Pats extends List
  ? PartialFunction<In, Out, Coverage<Left, Pats, IsFixed>>
  : never;

/** `Pats` after the known patterns of `Others`. Both may end in any number of unknown ones. */
type Prepend<Others, Pats extends List> = Others extends readonly [infer First, ...infer More]
  ? Prepend<More, [First, ...Pats]>
  : Pats;

/** A demand that `Self` cannot meet while a case is missing, so that the compiler's error names the case. */
type Complete<Self> = [LeftOf<Self>] extends [never] ? unknown : MissingCase<Outline<LeftOf<Self>>>;

/**
 * A function that is defined for some of `In`. It is immutable. An annotation leaves out `Covers`, and so forgets
 * which cases are covered.
 *
 * @example
 * const fib: PartialFunction<number, number> = matcher<number, number>()
 *   .case(P.or(0, 1), (n) => n)
 *   .case(P.range(2, Infinity), (n) => fib(n - 1) + fib(n - 2));
 */
export interface PartialFunction<in In, out Out, out Covers = Coverage> extends PartialLike<In, Out>, Covering<Covers> {
  /** The answer of the first case that matches. Without one it throws `MatchError`. */
  (input: In): Out;
  /** Whether a case matches. It runs guards, and no handler but one whose answer `andThen` must test. */
  readonly isDefinedAt: (input: In) => boolean;
  /** The answer of the first case that matches, or else that of `fallback`. Each guard runs once at most. */
  applyOrElse<Input extends In, Result>(input: Input, fallback: (input: Input) => Result): Out | Result;
  /** This function with one more case. */
  case<Self, const Pat extends PatternFor<Self>, Result>(
    this: Self,
    pattern: Given<Pat, PatternFor<Self>>,
    handler: Handler<LeftOf<Self>, Pat, AnswerFor<Self, Out, Result>>,
  ): Extended<Self, Result, Unmatched<LeftOf<Self>, Pat>, [Pat]>;
  /** One more case that must also pass a type guard, which narrows. It does not count toward exhaustiveness. */
  case<Self, const Pat extends PatternFor<Self>, Narrowed extends Matched<LeftOf<Self>, Pat>, Result>(
    this: Self,
    pattern: Given<Pat, PatternFor<Self>>,
    guard: TypeGuard<LeftOf<Self>, Pat, Narrowed>,
    handler: (value: Narrowed, captures: Captures<LeftOf<Self>, Pat>) => AnswerFor<Self, Out, Result>,
  ): Extended<Self, Result>;
  /** One more case that must also pass `guard`. It does not count toward exhaustiveness. */
  case<Self, const Pat extends PatternFor<Self>, Result>(
    this: Self,
    pattern: Given<Pat, PatternFor<Self>>,
    guard: Guard<LeftOf<Self>, Pat>,
    handler: Handler<LeftOf<Self>, Pat, AnswerFor<Self, Out, Result>>,
  ): Extended<Self, Result>;
  /** This function, and `other` where this one is not defined. What either covers counts as covered. */
  orElse<Self, Result, Others = []>(
    this: Self,
    other: PartialLike<InOf<Self>, AnswerFor<Self, Out, Result>> & Covering<Coverage<unknown, Others>>,
  ): Extended<Self, Result, UnmatchedByAll<LeftOf<Self>, Others>, Others>;
  /** Passes each answer to a partial function, and is defined only where that one is. */
  andThen<Result>(next: PartialLike<Out, Result>): PartialFunction<In, Result>;
  /** Passes each answer to `next`. */
  andThen<Self, Result>(
    this: Self,
    next: (answer: Out) => Result,
  ): PartialFunction<In, Result, Coverage<LeftOf<Self>, PatternsOf<Self>>>;
  /** A total function, which gives `handler` what no case matches. */
  else<Self, Result>(
    this: Self,
    handler: (value: LeftOf<Self>) => AnswerFor<Self, Out, Result>,
  ): Extended<Self, Result, never, [Wildcard]>;
  /** A total function. It does not compile while a case is missing, and if forced its result throws `MatchError`. */
  exhaustive<Self>(this: Self & Complete<Self>): Extended<Self, never, never, [Wildcard]>;
}
