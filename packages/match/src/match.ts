import { MatchError } from "@upshot/core";
import { checkFunction } from "@upshot/core/internal";
import { type Bindings, NO_BINDINGS } from "./protocol.js";
import { test } from "./step.js";
import type { Match } from "./types/match.js";

/** A guard or a handler. */
export type Callback = (value: unknown, captures: Bindings) => unknown;

/** A match that no case has taken yet. It never changes, so it can be continued twice. */
class Undecided {
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
  case(pattern: unknown, first: Callback, second?: Callback): Undecided {
    checkCase(first, second);
    const captures = test(pattern, this.value, NO_BINDINGS);
    if (!captures || (second && !first(this.value, captures))) return this;
    return new Decided((second ?? first)(this.value, captures));
  }
  else(handler: (value: unknown) => unknown): unknown {
    checkCase(handler);
    return handler(this.value);
  }
  exhaustive(): unknown {
    throw new MatchError(this.value);
  }
}

/** A match whose `value` is the answer of the case that took it. */
class Decided extends Undecided {
  override case(_pattern: unknown, first: Callback, second?: Callback): this {
    checkCase(first, second);
    return this;
  }
  override else(handler: unknown): unknown {
    checkCase(handler);
    return this.value;
  }
  override exhaustive(): unknown {
    return this.value;
  }
}

/** Checks what follows the pattern in a case: a handler, or a guard and a handler. */
export function checkCase(first: unknown, second?: unknown): void {
  checkFunction(first, second === undefined ? "the handler" : "the guard");
  if (second !== undefined) checkFunction(second, "the handler");
}

/**
 * Matches `value` now. The first case that matches wins, and `.else` or `.exhaustive` gives its answer.
 *
 * @example
 * match(reply).case({ ok: true }, (r) => r.body).case({ ok: false }, (r) => r.error).exhaustive();
 */
export function match<const In>(value: In): Match<In>;
/**
 * Matches `value` now, with handlers that must all give an `Out`.
 *
 * @example
 * match<number, "zero" | "other">(n).case(0, () => "zero").else(() => "other");
 */
export function match<In, Out>(value: In): Match<In, Out, true>;
export function match(value: unknown): unknown {
  return new Undecided(value);
}
