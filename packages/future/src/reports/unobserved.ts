// Failures that nobody has looked at yet. Each is reported once, at the first of these:
//
// - Its owner gives it up.
// - The handler's patience runs out, unless it is held for a consumer that is still to get it.
// - Its owner is collected, or the process exits.
import { isError } from "@upshot/core/internal";
import { afterRealTime, watchExit } from "../runtime/host.js";
import { noteExit, patience, raise, report, setHandler, tell, type UnobservedFailureOptions } from "./handler.js";

/** What the copies of one failure share. */
export interface Origin {
  isReported: boolean;
  /** A FatalError is printed on time like any other, but raised only when nobody can await it any more. */
  mustBeRaised?: boolean;
}

/** What outlives a failure's owner, and so must not refer to it. */
interface Entry {
  readonly error: Error;
  readonly origin: Origin;
  isHeld: boolean;
}

const entries = /* @__PURE__ */ new Set<Entry>();
let registry: FinalizationRegistry<Entry> | undefined;
/** Most failures are looked at within a few microtasks, and never need a timer or the collector. */
let newcomers: Map<Unobserved, Entry> | undefined;

/** A failure that is reported unless it is claimed first. Only its owner refers to this object. */
export class Unobserved {
  readonly #entry: Entry;

  constructor(error: Error, isHeld = false, origin: Origin = { isReported: false }) {
    this.#entry = { error, origin, isHeld };
    if (entries.add(this.#entry).size === 1) watchExit(reportAll, true);
    if (!newcomers) watchNewcomers();
    newcomers ??= new Map();
    newcomers.set(this, this.#entry);
  }

  get error(): Error {
    return this.#entry.error;
  }

  hold(): void {
    this.#entry.isHeld = true;
  }

  /** Someone has received it, or answers for it from now on. Says whether it was still unreported. */
  claim(): boolean {
    return forget(this.#entry) && !this.#entry.origin.isReported;
  }

  /** Nobody will receive it. */
  report(): void {
    reportOnce(this.#entry);
  }
}

export function onUnobservedFailure(
  handler: (error: Error) => unknown,
  options?: UnobservedFailureOptions,
): () => void {
  const restore = setHandler(handler, options);
  reportInTime([...entries]);
  return () => {
    restore();
    reportInTime([...entries]);
  };
}

async function watchNewcomers(): Promise<void> {
  await undefined;
  const batch = newcomers ?? [];
  newcomers = undefined;
  // An `await` subscribes, and then hears.
  for (let microtasks = 0; microtasks < 3; microtasks++) await undefined;
  const unclaimed = [...batch].filter(([, entry]) => entries.has(entry));
  for (const [owner, entry] of unclaimed) {
    releaseFrames(entry.error);
    registry ??= globalThis.FinalizationRegistry && new FinalizationRegistry(reportOnce);
    registry?.register(owner, entry, entry);
  }
  reportInTime(unclaimed.map(([, entry]) => entry));
}

/** Until its stack is read, an error holds the frames that it was made in, and they may hold its owner. */
function releaseFrames(error: Error): void {
  const errors = new Set<unknown>([error]);
  try {
    for (const link of errors) {
      if (isError(link) && link.stack)
        for (const part of [link.cause, (link as AggregateError).errors].flat()) errors.add(part);
    }
  } catch {
    // A getter of the error's own threw. At worst the report waits for the exit.
  }
}

function reportInTime(batch: Entry[]): void {
  const ms = patience();
  if (ms === Infinity || batch.every(({ isHeld }) => isHeld)) return;
  afterRealTime(ms, () => {
    // Another handler has timers of its own.
    if (patience() !== ms) return;
    for (const entry of batch) {
      if (!entries.has(entry) || entry.isHeld) continue;
      if (isFirstReport(entry)) entry.origin.mustBeRaised = tell(entry.error);
      if (!entry.origin.mustBeRaised) forget(entry);
    }
  });
}

/** Says whether the entry was still there. */
function forget(entry: Entry): boolean {
  if (!entries.delete(entry)) return false;
  registry?.unregister(entry);
  if (entries.size === 0) watchExit(reportAll, false);
  return true;
}

function reportOnce(entry: Entry): void {
  if (!forget(entry)) return;
  if (isFirstReport(entry)) report(entry.error);
  else if (entry.origin.mustBeRaised) raise(entry.error);
  entry.origin.mustBeRaised = false;
}

function isFirstReport({ origin }: Entry): boolean {
  const isFirst = !origin.isReported;
  origin.isReported = true;
  return isFirst;
}

function reportAll(isFinal: boolean): void {
  if (isFinal) noteExit();
  entries.forEach(reportOnce);
}
