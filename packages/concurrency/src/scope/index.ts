import { checkFunction } from "@upshot/core/internal";
import type { Future, Limits } from "@upshot/future";
import { checkLimits, FutureImpl } from "@upshot/future/internal";
import { Scope, type ScopeBlockContext } from "./scope.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export type { ScopeBlockContext, ScopeContext } from "./scope.js";

/**
 * Runs `body`, and ends only when it and all that it spawned have really stopped. A failure, the `signal` or the
 * `timeout` cancels the rest; the scope then fails with that error, or an `AggregateError` if there were several.
 *
 * @example
 * await scope(({ spawn }) => {
 *   for (const url of urls) spawn(({ signal }) => fetch(url, { signal }));
 * });
 */
export function scope<T>(body: (context: ScopeBlockContext) => T, limits: Limits = {}): Future<Awaited<T>> {
  checkFunction(body, "the body");
  checkLimits(limits);
  return (limits.signal?.aborted ? new FutureImpl().limit(limits) : new Scope(body, limits).future).typed();
}
