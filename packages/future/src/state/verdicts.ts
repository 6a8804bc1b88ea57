// When to decide whether a future that was let go is still wanted. `await` subscribes one microtask late, so a verdict
// waits two.
import { enqueue, JobList, microtask } from "../runtime/queue.js";
import { spendExcuse } from "../runtime/turns.js";

/** The verdicts that have not waited yet. */
let fresh: JobList | undefined;
/** The verdicts that are being given. What they cancel lets go in turn and joins them, having waited just as long. */
let due: JobList | undefined;
let openBatches = 0;
let isBehindVerdicts = false;

export function awaitVerdict(verdict: () => void): void {
  (due ?? fresh ?? openBatch()).add({ next: undefined, run: verdict });
}

export function isVerdictPending(): boolean {
  return openBatches > 0;
}

/** Calls back behind the verdicts that are pending, and those that they lead to. */
export function afterVerdicts(callback: () => void): void {
  function run(): void {
    isBehindVerdicts = true;
    try {
      callback();
    } finally {
      isBehindVerdicts = false;
    }
  }
  microtask(() => microtask(() => enqueue(run)));
}

/** Calls back once a cancel that has been made by the end of this microtask has arrived. It waits only once. */
export function afterCancels(callback: () => void): void {
  if (isBehindVerdicts) callback();
  else enqueue(() => (isVerdictPending() ? afterVerdicts(callback) : callback()));
}

function openBatch(): JobList {
  const batch = new JobList();
  fresh = batch;
  openBatches++;
  spendExcuse();
  microtask(() => {
    fresh = undefined;
    microtask(() => {
      due = batch;
      while (batch.first) batch.runFirst();
      due = undefined;
      openBatches--;
    });
  });
  return batch;
}
