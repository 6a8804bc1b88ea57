// The ways in which a result leaves the world of futures: as a Try, a promise or a callback.
import { toHandler, toThrown } from "@upshot/core/internal";
import { Failure, Success, type Try } from "@upshot/try";
import { catchRejection, report } from "../reports/handler.js";
import { captureContext } from "../runtime/context.js";
import {
  currentRound,
  enterRound,
  isStarving,
  leaveRound,
  mustRoundWait,
  putOff,
  WITHIN_A_ROUND,
} from "../runtime/turns.js";
import { Watcher } from "../state/consumers.js";
import type { FutureState, Status } from "../state/future-state.js";

export function toTry(future: FutureState): Try<unknown> {
  return future.status === "failed" ? Failure(future.result) : Success(future.result);
}

/** Looks at the result of a settled future. */
export function resultOf(future: FutureState): Try<unknown> {
  future.observe();
  return toTry(future);
}

export function toPromise(future: FutureState): Promise<unknown> {
  if (future.isCompleted && isStarving()) {
    future.observe();
    return new Promise((resolve) => putOff(() => fulfil(future, resolve)));
  }
  // Without `reject`, so that each of many pending `await`s holds one function less.
  return new Promise((resolve) => new Watcher(future, fulfil, resolve));
}

function fulfil(future: FutureState, resolve: (value: unknown) => void): void {
  future.observe();
  resolve(future.status === "failed" ? Promise.reject(toThrown(future.result as Error)) : future.result);
}

/** Gives `input()` to a function or a partial function when `future` settles, or `only` when it settles that way. */
export function callBack<F extends FutureState>(
  future: F,
  callback: unknown,
  only: Status | undefined,
  input: () => unknown,
): F {
  const handler = toHandler(callback);
  const context = captureContext();
  const round = currentRound();
  function call(): void {
    const outer = enterRound(round);
    try {
      const called = handler(input());
      // A partial function that is not defined for a failure has not looked at it.
      if (called.state === "empty") return;
      future.observe();
      catchRejection(called.value);
    } catch (thrown) {
      future.observe();
      report(thrown);
    } finally {
      leaveRound(outer);
    }
  }
  const run = (): void => context.runInAsyncScope(call, undefined);
  new Watcher<FutureState>(future, () => {
    if (only && only !== future.status) return;
    // What may go back is seen now, as nothing holds it any longer.
    if (!future.isLent && mustRoundWait(round, WITHIN_A_ROUND)) putOff(run);
    else run();
  });
  return future;
}
