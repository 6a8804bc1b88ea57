// One queue for the callbacks of all futures, drained in a microtask. When a drain has kept the event loop waiting for
// a few milliseconds, it pauses for a turn, so that an endless chain cannot starve the timer that would cancel it.

/** Something to run soon. `run` never throws. */
export interface Job {
  next: Job | undefined;
  run(): void;
}

const SLICE_MS = 4;
const JOBS_PER_CLOCK_READING = 32;

let first: Job | undefined;
let last: Job | undefined;
let phase: "idle" | "draining" | "paused" = "idle";
let jobsRun = 0;
/** When this turn of the event loop was first seen busy. */
let sliceStart: number | undefined;

function turnScheduler(): (callback: () => void) => unknown {
  return globalThis.setImmediate ?? setTimeout;
}

// Taken at load, so that a user's fake timers do not count the marker as a timer of theirs.
const markTurn = /* @__PURE__ */ turnScheduler();
const resolved = /* @__PURE__ */ Promise.resolve();

/** Runs `callback` in a microtask. `queueMicrotask` is slower, and fake timers may replace it. */
export function microtask(callback: () => void): void {
  resolved.then(callback);
}

/** Queues the jobs that are linked from `head` to `tail`. */
export function schedule(head: Job, tail: Job = head): void {
  if (last) last.next = head;
  else first = head;
  last = tail;
  if (phase !== "idle") return;
  phase = "draining";
  microtask(drain);
}

export function defer<T = undefined>(run: (input: T) => void, input?: T): void {
  schedule({ next: undefined, run: () => run(input as T) });
}

function drain(): void {
  phase = "draining";
  for (let job = first; job; job = first) {
    if (++jobsRun % JOBS_PER_CLOCK_READING === 0 && isSliceSpent()) {
      phase = "paused";
      // The marker resumes the drain, unless this module was loaded under fake timers that are gone by now.
      if (turnScheduler() !== markTurn) turnScheduler()(endTurn);
      return;
    }
    first = job.next;
    if (!first) last = undefined;
    job.next = undefined;
    job.run();
  }
  phase = "idle";
}

function isSliceSpent(): boolean {
  const now = performance.now();
  if (sliceStart === undefined) {
    sliceStart = now;
    markTurn(endTurn);
  }
  return now - sliceStart > SLICE_MS;
}

function endTurn(): void {
  sliceStart = undefined;
  if (phase === "paused") drain();
}
