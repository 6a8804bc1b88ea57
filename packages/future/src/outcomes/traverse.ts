// A traversal has at most one item that it has pulled and not started. It pulls the next as that one starts, or as
// another stops, so an executor's queue holds one of its tasks, and an endless source is never read ahead.
import { checkFunction } from "@upshot/core/internal";
import { checkCount } from "../limits/checks.js";
import { checkLimits } from "../limits/limits.js";
import { FutureImpl } from "../methods/future-impl.js";
import { enqueue } from "../runtime/queue.js";
import { Intake, type OnItem } from "../sources/intake.js";
import { checkSource, type Source } from "../sources/source.js";
import { type FutureState, forward } from "../state/future-state.js";
import { type FutureOptions, failed, run } from "../statics/work.js";
import type { WorkContext } from "../statics/work-context.js";
import { concludeWith, type Gathering } from "./gather.js";

/** How to run the items of a traversal. */
export interface TraverseOptions {
  /** How many run at once. The default is one, or as many as the executor lets in. */
  readonly concurrency?: number | undefined;
  /** What runs each item, such as a Pool. */
  readonly executor?: FutureOptions["executor"];
  /** Cancels the items that run, and closes the source. */
  readonly signal?: AbortSignal | undefined;
}

/** What the function of a traversal receives with one item. */
export interface ItemContext extends WorkContext {
  /** Which item this is, from 0. */
  readonly index: number;
}

type Work = (item: unknown, context: ItemContext) => unknown;

/** Runs `work` on each item. The first failure, or the first value of the side that prevails, cancels the rest. */
export function traverse(
  items: Source<unknown>,
  work: Work,
  options: TraverseOptions = {},
  gathering: Pick<Gathering, "side" | "conclude">,
): FutureImpl {
  checkSource(items);
  checkLimits(options);
  const { executor, signal, concurrency = executor ? Infinity : 1 } = options;
  checkCount(concurrency, "concurrency", 1);
  if (executor !== undefined) checkFunction(executor?.run, "executor.run");

  const future = new FutureImpl().limit({ signal });
  const intake = new Intake(finishIfDone, (thrown) => future.reject(thrown));
  const unsettled = new Set<FutureState>();
  let values: unknown[] = [];
  let running = 0;
  let isOneOnItsWay = false;

  function pull(): void {
    if (isOneOnItsWay || !intake.mayHaveMore() || running >= concurrency) return;
    isOneOnItsWay = true;
    intake.pull(launch);
  }

  const launch: OnItem = (item, index, giveBack) => {
    if (future.isCompleted) return giveBack?.();
    let hasStarted = false;
    function begin(context: WorkContext): unknown {
      // An executor that gives a bare promise knows of no cancel.
      if (future.isCompleted) throw future.cancellation();
      hasStarted = true;
      // Behind this step, which may end the traversal.
      enqueue(() => {
        isOneOnItsWay = false;
        pull();
      });
      return work(item, withIndex(context, index));
    }
    const task = submit(begin, executor);
    running++;
    values.push(undefined);
    unsettled.add(task);
    task.whenSettled(() => {
      if (!hasStarted) giveBack?.();
      onSettled(task, index);
    });
    task.whenStopped(() => {
      running--;
      pull();
    });
  };

  function onSettled(task: FutureState, index: number): void {
    unsettled.delete(task);
    if (future.isCompleted) return;
    future.take(task);
    if (task.status === "failed") forward(future, task);
    else if (gathering.side(task.result)) concludeWith(future, [task], gathering);
    else values[index] = task.result;
    finishIfDone();
  }

  function finishIfDone(): void {
    if (!future.isCompleted && intake.isEnded && unsettled.size === 0)
      future.settle("succeeded", gathering.conclude(values));
  }

  if (future.isCompleted) return future;
  future.whenSettled(() => {
    values = [];
    // First, so that a pending read does not take what a task gives back.
    future.resolve(intake.close());
    for (const task of unsettled) future.cancelChild(task);
  });
  // An array is copied, so that a caller may reuse it at once.
  intake.open(Array.isArray(items) ? items.slice() : items);
  pull();
  return future;
}

/** An executor that throws has refused the task. */
function submit(work: (context: WorkContext) => unknown, executor: FutureOptions["executor"]): FutureImpl {
  try {
    return run(work, { executor });
  } catch (thrown) {
    return failed(thrown);
  }
}

/** The signal is still made only if it is asked for. */
function withIndex(context: WorkContext, index: number): ItemContext {
  return {
    index,
    get signal(): AbortSignal {
      return context.signal;
    },
  };
}
