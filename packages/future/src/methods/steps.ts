// What each derived future does with the result of its source.
import { type Callback, type Handler, isThenable, notContainer } from "@upshot/core/internal";
import { isRecoverable } from "../errors.js";
import { AT_A_FLAT_MAP } from "../runtime/turns.js";
import { resolve } from "../state/adopt.js";
import { FutureState, forward, type Step } from "../state/future-state.js";

export function mapStep(future: FutureState, source: FutureState, fn: Callback): void {
  if (source.status === "failed") forward(future, source);
  else resolve(future, fn(receive(source)));
}

export const flatMapStep: Step<Callback> = /* @__PURE__ */ Object.assign(
  (future: FutureState, source: FutureState, fn: Callback) => {
    if (source.status === "failed") forward(future, source);
    else resolve(future, checkThenable(fn(receive(source))));
  },
  { putOffAt: AT_A_FLAT_MAP },
);

/** Hands a failure to `handler`, and what that gives to `use`. Anything else passes on untouched. */
export function failureStep(
  handler: Handler,
  use: (future: FutureState, handled: unknown) => void,
): (future: FutureState, source: FutureState) => void {
  return (future, source) => {
    const handled = source.status === "failed" && isRecoverable(source.result) ? handler(receive(source)) : undefined;
    if (handled?.state === "held") use(future, handled.value);
    else forward(future, source);
  };
}

/** Fails with `error`, or with what it gives if it is a future or a promise. */
export function rejectWith(future: FutureState, error: unknown): void {
  if (!isThenable(error)) {
    future.reject(error);
    return;
  }
  const later = new FutureState();
  resolve(later, error);
  if (future.isCompleted) future.cancelChild(later);
  else future.listen(later, () => future.reject(receive(later)));
}

/** `later` makes up for `failure`. If its value may yet go back, its holder keeps the failure until the value is seen. */
export function overcome(failure: FutureState, later: FutureState): void {
  if (!later.isLent) failure.observe();
}

/** The result of a settled future, for the user's code. */
export function receive(source: FutureState): unknown {
  source.observe();
  return source.result;
}

export function checkThenable(value: unknown): unknown {
  if (!isThenable(value)) throw notContainer("a Future or a promise", value);
  return value;
}
