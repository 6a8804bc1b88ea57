// A scope goes through these steps, in order:
//
// 1. Its children run. The first failure, its limits or a cancel of its future cancels them all.
// 2. When their work has stopped, its clean-ups run.
// 3. When the promises that they wait for have settled too, its future settles, unless a cancel has settled it.
//
// It holds each failure until then, and passes them on as late errors if it is cancelled.
import { FatalError } from "@upshot/core";
import { aggregate, checkFunction } from "@upshot/core/internal";
import { CancelledError, type Future, type Limits, type WorkContext } from "@upshot/future";
import {
  armLimits,
  CLEAN_UP,
  CleanUps,
  cancellation,
  checkLimits,
  type DeferContext,
  FutureImpl,
  failed,
  Sieve,
  start,
  Unobserved,
  WORK,
  WorkContextImpl,
} from "@upshot/future/internal";

/** What the body of a scope receives, as far as others may stand in for it. */
export interface ScopeContext extends WorkContext {
  /** Starts `work` as a child of the scope. Once the scope has ended, it throws. */
  readonly spawn: <T>(work: (context: WorkContext) => T, limits?: Limits) => Future<Awaited<T>>;
}

/** All that the body of a scope receives. */
export interface ScopeBlockContext extends ScopeContext, DeferContext {}

export class Scope {
  readonly future = new FutureImpl();
  /** Pending until the scope cancels its children, and then failed with what it cancels them with. */
  readonly #cancelling = new FutureImpl();
  /** Those that have not stopped, and how many of them still have work running. */
  readonly #children = new Set<FutureImpl>();
  #working = 0;
  /** By their error, because a body that awaits a failed child throws the same error again. */
  readonly #failures = new Map<Error, Unobserved>();
  /** The cancellations that were aimed at a child. */
  readonly #aimed = new WeakSet<Error>();
  /** Children that have succeeded with a message or a permit, which goes back if the scope is cancelled first. */
  readonly #lenders = new Sieve<FutureImpl>(({ isLent }) => isLent);
  readonly #cleanUps = new CleanUps(this.future);
  #cleanUp: "due" | "running" | "done" = "due";
  /** Ends what a cancelled scope counts as running until its clean-ups have run. */
  #onCleanedUp: (() => void) | undefined;
  readonly #body: FutureImpl;
  readonly #disarm: () => void;

  constructor(body: (context: ScopeBlockContext) => unknown, limits: Limits) {
    const spawn: ScopeContext["spawn"] = (work, options) => this.#spawn(work, options).typed();
    const context = Object.assign(new WorkContextImpl(this.#cancelling), { spawn, defer: this.#cleanUps.defer });
    this.future.whenSettled(() => this.#onSettled());
    this.#body = start(() => body(context));
    this.#body.whenSettled(() => {
      this.future.take(this.#body);
      if (this.#body.isCancelled) this.#cancelAll(this.#body.cancellation());
    });
    this.#adopt(this.#body, true);
    this.#disarm = armLimits(
      limits,
      (reason) => this.#cancelAll(cancellation(reason)),
      (timeout) => this.#cancelling.isCompleted || this.#fail(timeout),
    );
  }

  #spawn(work: (context: WorkContext) => unknown, limits: Limits | undefined): FutureImpl {
    checkFunction(work, "work");
    checkLimits(limits);
    if (this.#children.size === 0 || this.#cleanUp !== "due") {
      throw new TypeError("Expected spawn to be called while its scope runs, but it has ended");
    }
    const child = start(work);
    this.#adopt(child, false);
    if (this.#cancelling.isCompleted) child.interrupt(this.#cancelling.cancellation());
    return child.limit(limits);
  }

  #adopt(child: FutureImpl, isBody: boolean): void {
    this.#children.add(child.ignore());
    this.#working++;
    child.supervise((error) => this.#fail(error));
    child.whenSettled(() => {
      const error = child.result as Error;
      if (!child.isCancelled) {
        if (child.status === "failed") this.#fail(error);
        else if (child.isLent && !isBody) this.#lenders.add(child);
      } else if (child.isInterrupted) this.#aimed.add(error);
      else if (!isBody && !this.#wasAimed(error)) this.#fail(error);
      child.whenIdle(() => this.#onWorkEnded(), WORK);
      child.whenIdle(() => this.#onStopped(child));
    });
  }

  /** A cancellation that reaches other work through a signal is the cause of that work's own. */
  #wasAimed(error: unknown): boolean {
    const causes = new Set([error]);
    for (const cause of causes) {
      if (!(cause instanceof CancelledError)) return false;
      if (this.#aimed.has(cause)) return true;
      causes.add(cause.cause);
    }
    return false;
  }

  #fail(error: Error): void {
    if (!this.#failures.has(error)) this.#failures.set(error, new Unobserved(error, true));
    if (this.future.isCompleted) this.#giveUp(error);
    if (!this.#cancelling.isCompleted) this.#cancelAll(cancellation(error));
  }

  #giveUp(error: Error): void {
    if (this.#failures.get(error)?.claim()) this.future.addLate(error);
  }

  #cancelAll(error: Error): void {
    if (!this.#cancelling.interrupt(error)) return;
    for (const child of this.#children) child.interrupt(error);
    for (const child of this.#lenders.items) child.drop(() => error);
  }

  #onSettled(): void {
    const { future } = this;
    this.#disarm();
    for (const error of this.#failures.keys()) this.#giveUp(error);
    if (!future.isInterrupted) return;
    if (this.#working > 0 || this.#cleanUp === "running") {
      const kind = this.#cleanUps.isEmpty && this.#cleanUp === "due" ? WORK : CLEAN_UP;
      future.begin(kind);
      this.#onCleanedUp = () => future.end(undefined, kind);
    }
    this.#cancelAll(future.cancellation());
    for (const child of this.#children) future.inherit(child);
  }

  #onWorkEnded(): void {
    if (--this.#working > 0) return;
    if (this.#cleanUps.isEmpty) {
      this.#afterCleanUp();
      return;
    }
    this.#cleanUp = "running";
    this.#cleanUps.run(this.#body, () => {
      this.#cleanUp = "done";
      this.#afterCleanUp();
      this.#endIfStopped();
    });
  }

  #afterCleanUp(): void {
    this.#onCleanedUp?.();
    this.#onCleanedUp = undefined;
  }

  #onStopped(child: FutureImpl): void {
    this.#children.delete(child);
    this.#endIfStopped();
  }

  #endIfStopped(): void {
    if (this.#children.size > 0 || this.#cleanUp === "running") return;
    const ending = this.#cancelling.isCompleted ? this.#cancelling : this.#body;
    this.#cleanUps.settleAs(this.#failures.size > 0 && !this.future.isCompleted ? this.#gatherFailures() : ending);
  }

  #gatherFailures(): FutureImpl {
    const errors = [...this.#failures.keys()];
    // A FatalError must not hide in an AggregateError, where a `recover` would catch it. The others are then reported.
    const fatal = errors.find((error) => error instanceof FatalError);
    for (const [error, held] of this.#failures) if (!fatal || error === fatal) held.claim();
    const outcome = failed(fatal ?? (errors.length > 1 ? aggregate(errors) : errors[0]));
    this.future.take(outcome);
    return outcome;
  }
}
