import { type Bind, type Bindable, Bound, suspend } from "./internal/bind.js";
import { isThenable } from "./internal/guards.js";
import { misuse } from "./internal/misuse.js";
import { type Kinded, kindOf } from "./kinds.js";
import { isOutcome, type Outcome, type ReasonOf, type ValueOf } from "./outcome.js";

/**
 * Makes a foreign outcome, an array (in `comprehension`) or a promise (in `Future.do`) bindable with `yield*`.
 * Upshot's own types need no `$`, and pass through it. A FutureEither may be declared as a promise of an Either, so
 * through `$` it binds as one.
 *
 * @example
 * comprehension(function* () {
 *   return (yield* $([1, 2])) * 10;
 * }); // [10, 20]
 */
export function $<F>(futureEither: { readonly "upshot/future-either": F }): F;
export function $<Ours extends Kinded & (Iterable<unknown> | AsyncIterable<unknown>)>(ours: Ours): Ours;
export function $<O extends Outcome>(outcome: O): Bindable<Bind<"outcome", ReasonOf<O>>, ValueOf<O>>;
export function $<T>(array: readonly T[]): Bindable<Bind<"array">, T>;
export function $<T>(promise: PromiseLike<T>): Bindable<Bind<"future">, T>;
export function $(subject: unknown): unknown {
  if (kindOf(subject)) return (subject as { "upshot/future-either"?: unknown })["upshot/future-either"] ?? subject;
  if (isOutcome(subject)) return { [Symbol.iterator]: () => bindOutcome(subject) };
  if (Array.isArray(subject) || isThenable(subject)) return { [Symbol.iterator]: () => suspend(subject) };
  throw misuse("an outcome, an array or a promise", subject);
}

/** The iterator through which `yield*` binds any outcome. */
function bindOutcome(outcome: Outcome): Iterator<unknown, unknown, unknown> {
  const view = outcome["upshot/outcome"]();
  return view.state === "held" ? new Bound(view.value) : suspend(outcome);
}
