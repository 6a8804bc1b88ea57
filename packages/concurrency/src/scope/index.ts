import { FatalError } from "@upshot/core";
import { aggregate, checkFunction } from "@upshot/core/internal";
import type { Future, Limits, WorkContext } from "@upshot/future";
import { armLimits, Chain, cancellation, checkLimits, forward, Signalled, start } from "@upshot/future/internal";

export { CancelledError, TimeoutError } from "@upshot/future";

/** What the body of a scope receives. */
export interface ScopeContext extends WorkContext {
  /** Starts `work` as a child of the scope. Once the scope has ended, it throws. */
  readonly spawn: <T>(work: (context: WorkContext) => T, limits?: Limits) => Future<Awaited<T>>;
}

class Scope {
  readonly result = new Chain();
  /** Pending until the scope cancels its children, and then failed with what it cancels them with. */
  readonly #calm = new Chain();
  readonly #children = new Set<Chain>();
  /** A set, because a body that awaits a failed child throws the same error again. */
  readonly #failures = new Set<Error>();
  readonly #body: Chain;
  readonly #disarm: () => void;

  constructor(body: (context: ScopeContext) => unknown, limits: Limits) {
    const spawn: ScopeContext["spawn"] = (work, options) => this.#spawn(work, options).typed();
    this.result.begin();
    this.#body = this.#adopt(start(() => body(Object.assign(new Signalled(this.#calm), { spawn }))));
    this.#body.whenSettled(() => this.#body.isCancelled && this.#cancelAll(this.#body.cancellation()));
    this.#disarm = armLimits(
      limits,
      (reason) => this.#cancelAll(cancellation(reason)),
      (timeout) => this.#calm.isCompleted || this.#fail(timeout),
    );
    this.result.whenSettled(() => this.#children.size > 0 && this.#cancelAll(this.result.cancellation()));
  }

  #spawn(work: (context: WorkContext) => unknown, limits: Limits | undefined): Chain {
    checkFunction(work, "work");
    checkLimits(limits);
    if (this.#children.size === 0)
      throw new TypeError("Expected spawn to be called while its scope runs, but it has ended");
    const child = this.#adopt(start(work).limit(limits));
    if (this.#calm.isCompleted) child.interrupt(this.#calm.cancellation());
    return child;
  }

  #adopt(child: Chain): Chain {
    this.#children.add(child.ignore());
    child.whenSettled(() => child.status === "failed" && !child.isCancelled && this.#fail(child.result as Error));
    child.whenStopped((lateErrors) => {
      for (const error of lateErrors.splice(0)) this.#fail(error);
      this.#children.delete(child);
      if (this.#children.size === 0) this.#end();
    });
    return child;
  }

  #fail(error: Error): void {
    this.#failures.add(error);
    if (!this.#calm.isCompleted) this.#cancelAll(cancellation(error));
  }

  #cancelAll(error: Error): void {
    if (this.#calm.interrupt(error)) for (const child of this.#children) child.interrupt(error);
  }

  #end(): void {
    this.#disarm();
    const failures = [...this.#failures];
    // A FatalError must not hide in an AggregateError, where a `recover` would catch it.
    const fatal = failures.find((error) => error instanceof FatalError);
    if (this.result.isCompleted || fatal) {
      const delivered = fatal && this.result.settle("failed", fatal);
      this.result.end(failures.filter((error) => !(delivered && error === fatal)));
      return;
    }
    this.result.end();
    if (failures.length > 0) this.result.reject(failures.length > 1 ? aggregate(failures) : failures[0]);
    else forward(this.result, this.#calm.isCompleted ? this.#calm : this.#body);
  }
}

/**
 * Runs `body`, and ends only when it and all that it spawned have really stopped. A failure, the `signal` or the
 * `timeout` cancels the rest; the scope then fails with that error, or an `AggregateError` if there were several.
 *
 * @example
 * await scope(({ spawn }) => {
 *   for (const url of urls) spawn(({ signal }) => fetch(url, { signal }));
 * });
 */
export function scope<T>(body: (context: ScopeContext) => T, limits: Limits = {}): Future<Awaited<T>> {
  checkFunction(body, "the body");
  checkLimits(limits);
  return (limits.signal?.aborted ? new Chain().limit(limits) : new Scope(body, limits).result).typed();
}
