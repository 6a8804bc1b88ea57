import type { Captures } from "./captures.js";
import type { Outline } from "./containers.js";
import type { CasePattern, Given } from "./pattern.js";
import type { Matched, Unmatched } from "./split.js";

/** Gives the answer of a case. */
export type Handler<T, Pat, Result> = (value: Matched<T, Pat>, captures: Captures<T, Pat>) => Result;

/** Lets a case go ahead by giving something truthy. */
export type Guard<T, Pat> = Handler<T, Pat, unknown>;

/** A guard that narrows. */
export type TypeGuard<T, Pat, Narrowed extends Matched<T, Pat>> = (
  value: Matched<T, Pat>,
  captures: Captures<T, Pat>,
) => value is Narrowed;

/** What a handler may give: the output if that is fixed, else whatever it likes. */
export type Answer<Out, IsFixed, Result> = [IsFixed] extends [true] ? Out : Result;

/** The output, once a handler that gives `Result` has joined. */
export type Joined<Out, IsFixed, Result> = [IsFixed] extends [true] ? Out : Out | Result;

/** Stands in for `exhaustive` while `Value` has no case, so that the compiler's error names it. */
export interface MissingCase<Value> {
  /** A value that no case covers. */
  readonly missing: Value;
}

/**
 * A match of an `In` under way. Its handlers give an `Out`, and `Left` is what no case covers yet.
 *
 * @example
 * const started: Match<number> = match(Math.random());
 */
export interface Match<In, Out = never, IsFixed extends boolean = false, Left = In> {
  /** Runs `handler` if no case has matched yet and `pattern` does. */
  case<const Pat extends CasePattern<In, Left>, Result>(
    pattern: Given<Pat, CasePattern<In, Left>>,
    handler: Handler<Left, Pat, Answer<Out, IsFixed, Result>>,
  ): Match<In, Joined<Out, IsFixed, Result>, IsFixed, Unmatched<Left, Pat>>;
  /** A case that must also pass a type guard, which narrows the value. It does not count toward exhaustiveness. */
  case<const Pat extends CasePattern<In, Left>, Narrowed extends Matched<Left, Pat>, Result>(
    pattern: Given<Pat, CasePattern<In, Left>>,
    guard: TypeGuard<Left, Pat, Narrowed>,
    handler: (value: Narrowed, captures: Captures<Left, Pat>) => Answer<Out, IsFixed, Result>,
  ): Match<In, Joined<Out, IsFixed, Result>, IsFixed, Left>;
  /** A case that must also pass `guard`. It does not count toward exhaustiveness. */
  case<const Pat extends CasePattern<In, Left>, Result>(
    pattern: Given<Pat, CasePattern<In, Left>>,
    guard: Guard<Left, Pat>,
    handler: Handler<Left, Pat, Answer<Out, IsFixed, Result>>,
  ): Match<In, Joined<Out, IsFixed, Result>, IsFixed, Left>;
  /** The answer of the case that matched, or else that of `handler`. */
  else<Result>(handler: (value: Left) => Answer<Out, IsFixed, Result>): Joined<Out, IsFixed, Result>;
  /** The answer of the case that matched. With a case missing it does not compile, or throws `MatchError`. */
  readonly exhaustive: [Left] extends [never] ? () => Out : MissingCase<Outline<Left>>;
}
