// `defer`, for `Future.do` and for `scope`.
import { FatalError } from "@upshot/core";
import {
  checkFunction,
  type Exit,
  kindOf,
  type Release,
  runSteps,
  type Steps,
  suppress,
  toError,
  toThrown,
} from "@upshot/core/internal";
import { FutureImpl } from "../methods/future-impl.js";
import { Unobserved } from "../reports/unobserved.js";
import { inContext } from "../runtime/context.js";
import { type FutureState, forward } from "../state/future-state.js";
import { CLEAN_UP } from "../state/stoppable.js";

/** What a block or a scope has for its clean-up. */
export interface DeferContext {
  /**
   * Runs `cleanUp` when this has ended, however it ends, and what it cancelled has stopped. The last that was deferred
   * runs first. It may be async, and nothing interrupts it.
   */
  readonly defer: (cleanUp: () => unknown) => void;
}

/** The clean-ups of the block whose future is `future`. */
export class CleanUps {
  readonly #future: FutureState;
  readonly #stack: ((exit: Exit) => unknown)[] = [];
  /** What they have thrown, in order. */
  readonly #errors: Unobserved[] = [];
  /** Stands for the Left that ended the block. */
  #stopError: Error | undefined;
  /** Whether a Resource has been told of a success. A cancel then comes too late to make the others roll back. */
  #hasCommitted = false;
  #isOver = false;

  constructor(future: FutureState) {
    this.#future = future;
  }

  get isEmpty(): boolean {
    return this.#stack.length === 0;
  }

  readonly defer: DeferContext["defer"] = (cleanUp) => {
    checkFunction(cleanUp, "the argument of defer");
    if (this.#isOver) throw new TypeError("Expected defer to be called while its block runs, but it has ended");
    this.#stack.push(inContext(() => this.#perform(cleanUp)));
  };

  deferReleases(releases: Release[]): void {
    for (const release of releases) {
      const releaseAfter = (exit: Exit): unknown => {
        this.#hasCommitted ||= exit.state === "held";
        return this.runSteps(release(exit));
      };
      this.#stack.push(inContext(releaseAfter));
    }
  }

  /** Runs the set-up or the release of a Resource. The block has not stopped until a future that it gives has. */
  runSteps(steps: Steps): unknown {
    return runSteps(steps, (awaited) => (kindOf(awaited) === "Future" ? this.#perform(() => awaited) : awaited));
  }

  /** Runs them, last first. Each hears how things stand: as `outcome` ended or stopped, until a throw or a cancel. */
  async run(outcome: FutureState, onDone: () => void, stopError?: Error): Promise<void> {
    const future = this.#future;
    if (outcome.status === "succeeded") this.#stopError = stopError;
    let exit: Exit = this.#stopError ? { state: "stopped", reason: this.#stopError } : exitOf(outcome);
    future.whenSettled(() => {
      if (!this.#hasCommitted) exit = exitOf(future);
      this.#giveUpErrors();
    });
    for (let cleanUp = this.#stack.pop(); cleanUp; cleanUp = this.#stack.pop()) {
      const told = exit;
      try {
        await cleanUp(told);
      } catch (thrown) {
        // A generator that lets the error pass through has no error of its own.
        if (told.state === "stopped" && Object.is(thrown, told.reason)) continue;
        exit = { state: "stopped", reason: exit.state === "held" ? thrown : suppress(thrown, exit.reason) };
        this.#errors.push(new Unobserved(toError(thrown), true));
        if (future.isCompleted) this.#giveUpErrors();
      }
    }
    this.#isOver = true;
    onDone();
  }

  /** Settles the future as `outcome`, which it has taken, joined with what the clean-ups threw. A value goes through `wrap`. */
  settleAs(outcome: FutureState, wrap?: (value: unknown) => unknown): void {
    const future = this.#future;
    this.#isOver = true;
    if (this.#errors.length === 0 || outcome.isInterrupted) {
      if (wrap && outcome.status === "succeeded") future.settle("succeeded", wrap(outcome.result));
      else forward(future, outcome);
      return;
    }
    const own = outcome.status === "failed" ? [outcome.result as Error] : this.#stopError ? [this.#stopError] : [];
    const errors = [...new Set([...own, ...this.#errors.map(({ error }) => error)])];
    // A FatalError must not hide in another error, where a `recover` would catch it. The others are then reported.
    const fatal = errors.find((error) => error instanceof FatalError);
    for (const kept of this.#errors) if (!fatal || kept.error === fatal) kept.claim();
    if (!fatal && own.length > 0) outcome.observe();
    future.reject(fatal ?? errors.map(toThrown).reduce((earlier, later) => suppress(later, earlier)));
  }

  /** What comes next waits for the clean-up of a future that `cleanUp` returns, and `stopped` for all of it. */
  #perform(cleanUp: () => unknown): Promise<unknown> {
    // It is sure to be awaited.
    const done = new FutureImpl().ignore();
    done.perform(() => cleanUp(), undefined);
    return new Promise((resolve) =>
      done.whenSettled(() => {
        this.#future.inherit(done);
        done.whenIdle(() => resolve(done), CLEAN_UP);
      }),
    );
  }

  #giveUpErrors(): void {
    for (const kept of this.#errors.splice(0)) if (kept.claim()) this.#future.addLate(kept.error);
  }
}

function exitOf({ status, result }: FutureState): Exit {
  return status === "failed"
    ? { state: "stopped", reason: toThrown(result as Error) }
    : { state: "held", value: result };
}
