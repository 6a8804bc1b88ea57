// The ways in which a result leaves the world of futures: as a Try, a promise, a wait or a callback.
import { toHandler, toThrown } from "@upshot/core/internal";
import { Failure, Success, type Try } from "@upshot/try";
import type { Cell, Status } from "./cell.js";
import { detach, Watcher } from "./consumers.js";
import { captureContext } from "./context.js";
import { type Limits, Waiter } from "./limits.js";
import { report } from "./unobserved.js";

export function toTry(cell: Cell): Try<unknown> {
  return cell.status === "failed" ? Failure(cell.result) : Success(cell.result);
}

/** Looks at the result of a settled cell. */
export function resultOf(cell: Cell): Try<unknown> {
  cell.observe();
  return toTry(cell);
}

export function toPromise(cell: Cell): Promise<unknown> {
  // Without `reject`, so that each of many pending `await`s holds one function less.
  return new Promise((resolve) => new Watcher(cell, fulfil, resolve));
}

function fulfil(cell: Cell, resolve: (value: unknown) => void): void {
  cell.observe();
  resolve(cell.status === "failed" ? Promise.reject(toThrown(cell.result as Error)) : cell.result);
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
      // A partial function that is not defined for a failure has not looked at it.
      if (called.state === "empty") return;
      if (called.value instanceof Promise) called.value.catch(report);
    } catch (thrown) {
      report(thrown);
    }
    cell.observe();
  });
  return cell;
}
