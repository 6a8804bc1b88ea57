// The ways in which a result leaves the world of futures: as a Try, a promise, a wait or a callback.
import { toHandler, toThrown } from "@upshot/core/internal";
import { Failure, Success, type Try } from "@upshot/try";
import type { Cell, Status } from "./cell.js";
import { detach, Watcher } from "./consumers.js";
import { captureContext } from "./context.js";
import { type Limits, Waiter } from "./limits.js";
import { report } from "./unobserved.js";

/** Looks at the result of a settled cell. */
export function resultOf(cell: Cell): Try<unknown> {
  cell.observe();
  return cell.status === "failed" ? Failure(cell.result) : Success(cell.result);
}

export function toPromise(cell: Cell): Promise<unknown> {
  return new Promise((resolve, reject) => new Watcher(cell, fulfil, { resolve, reject }));
}

function fulfil(cell: Cell, promise: { resolve(value: unknown): void; reject(thrown: unknown): void }): void {
  cell.observe();
  if (cell.status === "failed") promise.reject(toThrown(cell.result as Error));
  else promise.resolve(cell.result);
}

class SettleWaiter extends Waiter<Try<unknown>> {
  readonly #watcher: Watcher;

  constructor(cell: Cell) {
    super();
    this.#watcher = new Watcher(cell, () => this.resolve(resultOf(cell)));
  }

  protected withdraw(): void {
    detach(this.#watcher);
  }
}

export function waitFor(cell: Cell, limits: Limits | undefined): Promise<Try<unknown>> {
  return new SettleWaiter(cell).wait(limits);
}

/** Gives `input()` to a function or a partial function when `cell` settles, or `only` when it settles that way. */
export function callBack<C extends Cell>(
  cell: C,
  callback: unknown,
  only: Status | undefined,
  input: () => unknown,
): C {
  const handler = toHandler(callback);
  const context = captureContext();
  new Watcher(cell, () => {
    if (only && only !== cell.status) return;
    try {
      const called = context.runInAsyncScope(handler, undefined, input());
      if (called.state === "held" && called.value instanceof Promise) called.value.catch(report);
    } catch (thrown) {
      report(thrown);
    }
  });
  return cell;
}
