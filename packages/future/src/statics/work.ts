// How work is started, and the other futures that have no source.
import { isOutcome } from "@upshot/core";
import { checkFunction, errorOf, isThenable, misuse, viewOf } from "@upshot/core/internal";
import { checkTime } from "../limits/checks.js";
import { checkLimits, type Limits } from "../limits/limits.js";
import { FutureImpl, futureOf, futureOfWork } from "../methods/future-impl.js";
import { catchRejection, report } from "../reports/handler.js";
import { type Context, captureContext } from "../runtime/context.js";
import { startTimer } from "../runtime/timer.js";
import { currentRound, type StartingLine } from "../runtime/turns.js";
import type { FutureState } from "../state/future-state.js";
import { Completer, type WorkContext, WorkContextImpl } from "./work-context.js";

/** How to run work. */
export interface FutureOptions extends Limits {
  /** What runs the work, such as a Pool. `timeout` then counts from when the work starts. */
  readonly executor?:
    | { run(work: (context: WorkContext) => unknown, limits?: Limits): PromiseLike<unknown> }
    | undefined;
}

let ready: FutureImpl | undefined;

/** Starts `future` with `step`, in `context`, unless it has settled by then. That is in a microtask, or put off. */
export function soon(
  future: FutureImpl,
  context: Context,
  step: (future: FutureImpl) => void,
  line?: StartingLine,
): FutureImpl {
  ready ??= futureOf(undefined);
  // A step receives the future that listens.
  return future.listen(ready, step as (future: FutureState) => void, line, context, line ? -1 : -currentRound());
}

export function start(work: (context: WorkContext) => unknown): FutureImpl {
  return soon(new FutureImpl(), captureContext(), (future) => future.perform(work, new WorkContextImpl(future)));
}

export function run(work: (context: WorkContext) => unknown, options?: FutureOptions): FutureImpl {
  checkFunction(work, "work");
  checkLimits(options);
  if (options?.executor === undefined) return start(work).limit(options);
  const { executor, signal, timeout } = options;
  checkFunction(executor?.run, "executor.run");
  return futureOfWork(executor.run(work, { signal, timeout }));
}

export function create(setUp: (completer: Completer) => unknown, limits?: Limits): FutureImpl {
  checkFunction(setUp, "the argument of Future.create");
  checkLimits(limits);
  const future = new FutureImpl().limit(limits);
  const completer = new Completer(future);
  // What `setUp` throws after a completion is late, and is reported.
  const onThrow = (thrown: unknown): unknown =>
    completer.fail(thrown) || (future.isCompleted ? future.reject(thrown) : report(thrown));
  try {
    if (!future.isCompleted) catchRejection(setUp(completer), onThrow);
  } catch (thrown) {
    onThrow(thrown);
  }
  return future;
}

export function failed(error: unknown): FutureImpl {
  const future = new FutureImpl();
  future.reject(error);
  return future;
}

export function from(source: unknown): FutureImpl {
  if (isThenable(source)) return futureOf(source);
  if (!isOutcome(source)) throw misuse("a promise or an outcome", source);
  const view = viewOf(source);
  return view.state === "held" ? futureOf(view.value) : failed(errorOf(view));
}

export function sleep(ms: number, limits?: Limits): FutureImpl {
  checkTime(ms, "the time to sleep");
  checkLimits(limits);
  const future = new FutureImpl();
  future.whenSettled(startTimer(ms, () => future.resolve(undefined)));
  return future.limit(limits);
}
