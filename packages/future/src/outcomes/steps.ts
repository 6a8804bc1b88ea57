// This folder is what @upshot/future-either is made of: futures whose values have two sides. Telling the sides apart
// is not seeing a value, so a message or a permit in it can still go back.
import type { Callback, Handler } from "@upshot/core/internal";
import { derive, FutureImpl, futureOfWork } from "../methods/future-impl.js";
import { failureStep, receive } from "../methods/steps.js";
import { AT_A_FLAT_MAP } from "../runtime/turns.js";
import { resolve } from "../state/adopt.js";
import { type FutureState, forward } from "../state/future-state.js";

/** Tells the values of one side. It runs no code of the user's, and a throw fails the future. */
export type Side = (value: unknown) => boolean;

/** A future of `wrap(value)`, for a `wrap` that runs no code of the user's. `recover` is as on a Future. */
export function rewrap(returned: unknown, wrap: Callback, recover?: Handler): FutureImpl {
  const source = futureOfWork(returned);
  if (!recover) return new FutureImpl().listen(source, wrapStep, wrap);
  const onFailed = failureStep(recover, resolve);
  return derive(source, (future) => (source.status === "failed" ? onFailed : wrapStep)(future, source, wrap));
}

function wrapStep(future: FutureState, source: FutureState, wrap: Callback): void {
  if (source.status === "failed") forward(future, source);
  else resolve(future, wrap(source.result));
}

/** A future of what `fn` gives for a value of `side`. Any other passes on. Recursion runs in constant memory. */
export function mapSide(source: FutureImpl, side: Side, fn: Callback): FutureImpl {
  return derive(source, sideStep, { side, fn });
}

const sideStep = /* @__PURE__ */ Object.assign(
  (future: FutureState, source: FutureState, { side, fn }: { side: Side; fn: Callback }): void => {
    if (source.status === "failed" || !side(source.result)) forward(future, source);
    else resolve(future, fn(receive(source)));
  },
  { putOffAt: AT_A_FLAT_MAP },
);
