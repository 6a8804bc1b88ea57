// When to decide whether a future that was let go is still wanted. `await` subscribes one microtask late, so a verdict
// waits two. It also waits for the steps that its own run has put off, as one of them may be the consumer to come.
import { enqueue, JobList, microtask } from "../runtime/queue.js";
import { afterOwnSteps } from "../runtime/turns.js";

/** The verdicts that have not waited yet. */
let fresh: JobList | undefined;
/** The verdicts that are being given. What they cancel lets go in turn and joins them, having waited just as long. */
let due: JobList | undefined;
let openBatches = 0;

export function awaitVerdict(verdict: () => void): void {
  (due ?? fresh ?? openBatch()).add({ next: undefined, run: verdict });
}

export function isVerdictPending(): boolean {
  return openBatches > 0;
}

/** Calls back behind the verdicts that are pending, and those that they lead to. */
export function afterVerdicts(callback: () => void): void {
  inTwoMicrotasks(() => enqueue(callback));
}

function openBatch(): JobList {
  const batch = new JobList();
  function give(): void {
    due = batch;
    while (batch.first) batch.runFirst();
    due = undefined;
  }
  fresh = batch;
  openBatches++;
  microtask(() => {
    fresh = undefined;
    microtask(() => {
      if (!afterOwnSteps(() => inTwoMicrotasks(give))) give();
      openBatches--;
    });
  });
  return batch;
}

function inTwoMicrotasks(callback: () => void): void {
  microtask(() => microtask(callback));
}
