// How work is started, and what it receives.
import { isOutcome } from "@upshot/core";
import { checkFunction, errorOf, isThenable, misuse, viewOf } from "@upshot/core/internal";
import type { Cell, Status } from "./cell.js";
import { Chain, chainOf } from "./chain.js";
import { type Context, captureContext } from "./context.js";
import type { WorkContext } from "./future.js";
import { checkLimits, type Limits } from "./limits.js";
import { checkTime, startTimer } from "./timer.js";
import { report } from "./unobserved.js";

/** Gives work its signal. A signal costs microseconds, so it is made only when the work asks. */
export class Signalled implements WorkContext {
  readonly #cell: Cell;
  #signal: AbortSignal | undefined;

  constructor(cell: Cell) {
    this.#cell = cell;
  }

  get signal(): AbortSignal {
    if (!this.#signal) {
      const cell = this.#cell;
      const controller = new AbortController();
      this.#signal = controller.signal;
      cell.whenSettled(() => cell.isInterrupted && controller.abort(cell.result));
    }
    return this.#signal;
  }
}

let ready: Cell | undefined;

/** Runs `step` for `chain` in a microtask, in `context`, unless the chain has settled by then. */
export function soon(chain: Chain, context: Context, step: (cell: Cell) => void): Chain {
  ready ??= chainOf(undefined);
  return chain.listen(ready, step, undefined, context);
}

export function start(work: (context: WorkContext) => unknown): Chain {
  return soon(new Chain(), captureContext(), (cell) => cell.perform(work, new Signalled(cell)));
}

/** The two ways to complete a future by hand. Each says whether it was the first. */
export interface Completion<T> {
  /** Succeeds with `value`, or goes on to its result if it is a future or a promise. */
  readonly succeed: (value: T | PromiseLike<T>) => boolean;
  /** Fails with `error`. */
  readonly fail: (error: unknown) => boolean;
}

export class Completer extends Signalled implements Completion<unknown> {
  #isClaimed = false;
  readonly #cell: Cell;

  constructor(cell: Cell) {
    super(cell);
    this.#cell = cell;
  }

  /** True from the first completion on, even while that still waits for a thenable. */
  get isCompleted(): boolean {
    return this.#isClaimed || this.#cell.isCompleted;
  }

  get succeed(): Completion<unknown>["succeed"] {
    return (value) => this.#claim("succeeded", value);
  }

  get fail(): Completion<unknown>["fail"] {
    return (error) => this.#claim("failed", error);
  }

  #claim(status: Status, result: unknown): boolean {
    if (this.isCompleted) return false;
    this.#isClaimed = true;
    if (status === "failed") this.#cell.reject(result);
    else this.#cell.resolve(result);
    return true;
  }
}

export function create(setUp: (completer: Completer) => unknown, limits?: Limits): Chain {
  checkFunction(setUp, "the argument of Future.create");
  checkLimits(limits);
  const chain = new Chain().limit(limits);
  const completer = new Completer(chain);
  // What `setUp` throws after a completion is late, and is reported.
  const onThrow = (thrown: unknown): unknown =>
    completer.fail(thrown) || (chain.isCompleted ? chain.reject(thrown) : report(thrown));
  try {
    const returned = chain.isCompleted || setUp(completer);
    if (returned instanceof Promise) returned.catch(onThrow);
  } catch (thrown) {
    onThrow(thrown);
  }
  return chain;
}

export function failed(error: unknown): Chain {
  const chain = new Chain();
  chain.reject(error);
  return chain;
}

export function from(source: unknown): Chain {
  if (isThenable(source)) return chainOf(source);
  if (!isOutcome(source)) throw misuse("a promise or an outcome", source);
  const view = viewOf(source);
  return view.state === "held" ? chainOf(view.value) : failed(errorOf(view));
}

export function sleep(ms: number, limits?: Limits): Chain {
  checkTime(ms, "the time to sleep");
  checkLimits(limits);
  const chain = new Chain();
  chain.whenSettled(startTimer(ms, () => chain.resolve(undefined)));
  return chain.limit(limits);
}
