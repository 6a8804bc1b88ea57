// One queue for the callbacks of all futures, drained in a microtask. It never pauses, so a result that exists reaches
// its consumers before any timer or I/O. What lets those in is in turns.ts.

/** Something to run soon. */
export interface Job {
  next: Job | undefined;
  run(): void;
}

/** Jobs in order, linked through themselves. */
export class JobList {
  first: Job | undefined;
  last: Job | undefined;

  /** Appends the jobs that are linked from `head` to `tail`. */
  add(head: Job, tail: Job = head): void {
    if (this.last) this.last.next = head;
    else this.first = head;
    this.last = tail;
  }

  /** Runs the first job. One that throws holds up no other. */
  runFirst(): void {
    const job = this.first as Job;
    this.first = job.next;
    if (!this.first) this.last = undefined;
    job.next = undefined;
    try {
      job.run();
    } catch (thrown) {
      throwUncaught(thrown);
    }
  }
}

const queue = /* @__PURE__ */ new JobList();
const resolved = /* @__PURE__ */ Promise.resolve();
let isDrainDue = false;

/** Runs `callback` in a microtask. `queueMicrotask` is slower, and fake timers may replace it. */
export function microtask(callback: () => void): void {
  resolved.then(callback);
}

/** Hands an error to the runtime, without unwinding the caller. */
export function throwUncaught(thrown: unknown): void {
  queueMicrotask(() => {
    throw thrown;
  });
}

/** Queues the jobs that are linked from `head` to `tail`. */
export function schedule(head: Job, tail?: Job): void {
  queue.add(head, tail);
  if (isDrainDue) return;
  isDrainDue = true;
  microtask(drain);
}

export function enqueue<T = undefined>(run: (input: T) => void, input?: T): void {
  schedule({ next: undefined, run: () => run(input as T) });
}

function drain(): void {
  while (queue.first) queue.runFirst();
  isDrainDue = false;
}
