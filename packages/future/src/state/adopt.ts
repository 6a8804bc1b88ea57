// How a future goes on to the result of a thenable that its work or its callback gave.
import { isObject, kindOf } from "@upshot/core/internal";
import { enqueue } from "../runtime/queue.js";
import { bridge, type Followable } from "./bridge.js";
import type { Loan } from "./custody.js";
import { FutureState, forward } from "./future-state.js";
import { link } from "./relay.js";
import { type Kind, WORK } from "./stoppable.js";
import { afterCancels } from "./verdicts.js";

/** A future's claim on a wait, before its answer. */
export interface Borrowing extends Loan {
  /** Calls back once, perhaps now. `isHarmless` says that nothing is lost if nobody hears the error. */
  listen(onValue: (value: unknown) => void, onError: (thrown: unknown, isHarmless: boolean) => void): void;
}

/** The promise of a wait that can give back what it takes. It has the method until other code has awaited it. */
export interface Lender {
  readonly "upshot/borrow"?: (() => Borrowing) | undefined;
}

/** Succeeds with `value`, or goes on to its result if it is a future or a promise, which counts as `kind`. */
export function resolve(future: FutureState, value: unknown, kind: Kind = WORK): void {
  try {
    // Promises/A+ allows one read of `then`, as it may be a getter.
    const then = (isObject(value) || typeof value === "function") && (value as Promise<unknown>).then;
    if (typeof then !== "function") future.settle("succeeded", value);
    else if (value instanceof FutureState) follow(future, value);
    else if (value instanceof Promise) adoptPromise(future, value, kind);
    else if (kindOf(value) === "Future") follow(future, unwrapped(value) ?? bridge(value as Followable));
    else wait(future, new Promise(then.bind(value)), kind);
  } catch (thrown) {
    future.reject(thrown);
  }
}

/** The future of this copy that `value` is, or wraps as a FutureEither does. */
export function unwrapped(value: unknown): FutureState | undefined {
  if (value instanceof FutureState) return value;
  const inner = kindOf(value) === "Future" && (value as { "upshot/future-either"?: unknown })["upshot/future-either"];
  return inner instanceof FutureState ? inner : undefined;
}

function follow(future: FutureState, inner: FutureState): void {
  if (inner === future) throw new TypeError("A future cannot wait for itself");
  if (future.isCompleted) {
    // The callback that gave `inner` also cancelled its own future.
    future.letGo(new FutureState().listen(inner, forward));
  } else if (inner.isCompleted) {
    inner.noteLatecomer();
    future.take(inner);
    forward(future, inner);
  } else {
    link(future, inner);
  }
}

function adoptPromise(future: FutureState, promise: Promise<unknown> & Lender, kind: Kind): void {
  const loan = promise["upshot/borrow"]?.();
  if (!loan) {
    wait(future, promise, kind);
    return;
  }
  const answer = new FutureState();
  answer.openCustody().loan = loan;
  // A cancel that is on its way here came before the user's code could see the answer, and so goes first. Holding the
  // answer back any further down would part a race's letting go from the step that may race its losers again.
  loan.listen(
    (value) => afterCancels(() => resolve(answer, value)),
    (thrown, isHarmless) =>
      afterCancels(() => {
        if (isHarmless) answer.observe();
        if (!(isHarmless && answer.isCompleted)) answer.reject(thrown);
      }),
  );
  follow(future, answer);
}

/** The promises whose rejection some future has taken on. */
const answeredFor = /* @__PURE__ */ new WeakSet<object>();

function wait(future: FutureState, promise: Promise<unknown>, kind: Kind): void {
  // A promise cannot be cancelled, so it has stopped only when it has settled.
  promise.then(
    (value) => {
      future.end(undefined, kind);
      future.settle("succeeded", value);
    },
    (thrown) => {
      function reject(): void {
        future.end(undefined, kind);
        if (!future.isCompleted || !answeredFor.has(promise)) future.reject(thrown);
        answeredFor.add(promise);
      }
      // A late rejection comes behind the other futures of the same promise, as one of them may still deliver it.
      if (future.isCompleted) enqueue(reject);
      else reject();
    },
  );
  future.begin(kind);
}
