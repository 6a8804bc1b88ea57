import { type Empty, type Held, MatchError, type PartialLike } from "@upshot/core";
import { checkFunction, checkList, checkPartial, isPartial } from "@upshot/core/internal";
import { type Attempt, type Case, DECLINED, dispatch } from "./dispatch.js";
import { type Callback, checkCase } from "./match.js";
import { any } from "./patterns/values.js";
import { checkPattern } from "./survey.js";
import type { Captures } from "./types/captures.js";
import type { Guard, Handler, TypeGuard } from "./types/match.js";
import type { Coverage, PartialFunction } from "./types/partial-function.js";
import type { Given, Pattern } from "./types/pattern.js";
import type { Matched, Unmatched } from "./types/split.js";

/** The last case of a partial function. Those before it are shared with the function that it was made from. */
interface Link extends Case {
  readonly previous?: Link | undefined;
  /** For a handler that may decline: whether it would answer, found out with as little work as can be. */
  readonly isDefinedAt?: (input: unknown) => boolean;
}

type Unary = (input: unknown) => unknown;

function casesUpTo(last: Link | undefined): Link[] {
  const cases: Link[] = [];
  for (let link = last; link; link = link.previous) cases.push(link);
  return cases.reverse();
}

/** The same case, but one that only says whether it would answer. */
function withoutHandler(link: Link): Case {
  const { isDefinedAt = (): boolean => true } = link;
  return { ...link, handler: (input) => isDefinedAt(input) || DECLINED };
}

function attemptPartial(partial: PartialLike<unknown, unknown>, input: unknown): unknown {
  const answer = partial["upshot/partial"](input);
  return answer.state === "held" ? answer.value : DECLINED;
}

/** The protocol alone cannot tell without applying the function. Ours, of any copy, can. */
function isInDomain(partial: PartialLike<unknown, unknown> & Pick<Link, "isDefinedAt">, input: unknown): boolean {
  return partial.isDefinedAt ? partial.isDefinedAt(input) : attemptPartial(partial, input) !== DECLINED;
}

function refuse(input: unknown): never {
  throw new MatchError(input);
}

function toLink(previous: Link | undefined, pattern: unknown, first: Callback, second?: Callback): Link {
  checkPattern(pattern);
  checkCase(first, second);
  return { previous, pattern, guard: second && first, handler: second ?? first };
}

/** The partial function of the cases that end in `last`. */
function partialFunction(last: Link | undefined): unknown {
  // Built on first use, since most partial functions are only a step on the way to a longer one.
  let compiled: Attempt | undefined;
  let probe: Attempt | undefined;

  function attempt(input: unknown): unknown {
    compiled ??= dispatch(casesUpTo(last));
    return compiled(input);
  }
  function isDefinedAt(input: unknown): boolean {
    probe ??= dispatch(casesUpTo(last).map(withoutHandler));
    return probe(input) !== DECLINED;
  }
  function apply(input: unknown): unknown {
    const answer = attempt(input);
    return answer === DECLINED ? refuse(input) : answer;
  }

  apply["upshot/partial"] = (input: unknown): Held<unknown> | Empty => {
    const value = attempt(input);
    return value === DECLINED ? { state: "empty" } : { state: "held", value };
  };
  apply.isDefinedAt = isDefinedAt;
  apply.applyOrElse = (input: unknown, fallback: Unary): unknown => {
    checkFunction(fallback, "the fallback");
    const answer = attempt(input);
    return answer === DECLINED ? fallback(input) : answer;
  };
  apply.case = (pattern: unknown, first: Callback, second?: Callback): unknown =>
    partialFunction(toLink(last, pattern, first, second));
  apply.else = (handler: Unary): unknown => {
    checkCase(handler);
    return partialFunction({ previous: last, pattern: any, handler: (input) => handler(input) });
  };
  apply.exhaustive = (): unknown => apply.else(refuse);
  apply.orElse = (other: unknown): unknown => {
    checkPartial(other);
    return partialFunction({
      previous: last,
      pattern: any,
      handler: (input) => attemptPartial(other, input),
      isDefinedAt: (input) => isInDomain(other, input),
    });
  };
  apply.andThen = (next: Unary | PartialLike<unknown, unknown>): unknown => {
    if (!isPartial(next)) checkFunction(next, "what follows");
    const after = <R>(input: unknown, then: (answer: unknown) => R, otherwise: R): R => {
      const answer = attempt(input);
      return answer === DECLINED ? otherwise : then(answer);
    };
    return partialFunction(
      isPartial(next)
        ? {
            pattern: any,
            handler: (input) => after(input, (answer) => attemptPartial(next, answer), DECLINED),
            isDefinedAt: (input) => after(input, (answer) => isInDomain(next, answer), false),
          }
        : { pattern: any, handler: (input) => after(input, next, DECLINED), isDefinedAt },
    );
  };
  return apply;
}

/**
 * A partial function with no cases yet. It is immutable: each `.case` gives a new one.
 *
 * @example
 * const sign = matcher<number>().case(0, () => "zero").case(P.range(1, Infinity), () => "plus");
 */
export function matcher<In>(): PartialFunction<In, never>;
/**
 * A partial function with no cases yet, whose handlers must all give an `Out`.
 *
 * @example
 * const parity = matcher<number, "even" | "odd">().case(P.when((n) => n % 2 === 0), () => "even").else(() => "odd");
 */
export function matcher<In, Out>(): PartialFunction<In, Out, Coverage<unknown, [], true>>;
export function matcher(): unknown {
  return partialFunction(undefined);
}

/**
 * A partial function of one case. Its input type comes from where it is used, and is otherwise `unknown`.
 *
 * @example
 * collect([1, "a", 2], partial(Number, (n) => n * 2)); // [2, 4]
 */
export function partial<In, const Pat extends Pattern<In>, Out>(
  pattern: Given<Pat, Pattern<In>>,
  handler: Handler<In, Pat, Out>,
): PartialFunction<In, Out, Coverage<Unmatched<In, Pat>, [Pat]>>;
/** A partial function of one case, whose guard narrows the value further. */
export function partial<In, const Pat extends Pattern<In>, Narrowed extends Matched<In, Pat>, Out>(
  pattern: Given<Pat, Pattern<In>>,
  guard: TypeGuard<In, Pat, Narrowed>,
  handler: (value: Narrowed, captures: Captures<In, Pat>) => Out,
): PartialFunction<In, Out>;
/** A partial function of one case, for the values that also pass `guard`. */
export function partial<In, const Pat extends Pattern<In>, Out>(
  pattern: Given<Pat, Pattern<In>>,
  guard: Guard<In, Pat>,
  handler: Handler<In, Pat, Out>,
): PartialFunction<In, Out>;
export function partial(pattern: unknown, first: unknown, second?: unknown): unknown {
  // `toLink` checks that both are functions.
  return partialFunction(toLink(undefined, pattern, first as Callback, second as Callback | undefined));
}

/**
 * The answers of `partial` for the items where it is defined, in order. Each guard runs once for an item.
 *
 * @example
 * collect([Some(1), None], partial(P.some(), (some) => some.value)); // [1]
 */
export function collect<In, Out>(items: Iterable<In>, partial: PartialLike<In, Out>): Out[] {
  checkList(items);
  checkPartial(partial);
  const answers: Out[] = [];
  for (const item of items) {
    const answer = partial["upshot/partial"](item);
    if (answer.state === "held") answers.push(answer.value);
  }
  return answers;
}
