import { checkFunction, misuse } from "@upshot/core/internal";
import type { Limits, WorkContext } from "@upshot/future";
import { checkLimits, checkTime } from "@upshot/future/internal";
import type { Option } from "@upshot/option";
import type { Try } from "@upshot/try";
import { EveryImpl } from "./every-impl.js";
import type { EveryOptions } from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export type { EveryOptions } from "./types.js";

/** Work that repeats, and never overlaps itself. */
export interface Every<T> {
  /** The result of the last run that ended. */
  readonly latest: Option<Try<T>>;
  /** Whether `next` would have to wait, because there is no result that has not been read. */
  readonly isStale: boolean;
  /** Whether the schedule goes on, during a run or between two. */
  readonly isRunning: boolean;
  /** When the last run started. */
  readonly calledAt: Option<Date>;
  /** When the schedule was cancelled. */
  readonly cancelledAt: Option<Date>;
  /** Milliseconds to the next run, while the schedule waits for it. */
  readonly nextIn: Option<number>;
  /** A wait for a result that has not been read. It rejects with that run's error, and the schedule goes on. */
  next(limits?: Limits): Promise<T>;
  /** Changes the period, counting from now. */
  reschedule(ms: number): void;
  /** Starts the schedule anew, also after a `cancel`. The first run follows as soon as the last has stopped. */
  restart(): void;
  /** Aborts the current run, fails every `next` with `CancelledError` and ends every loop. Says whether it did. */
  cancel(reason?: unknown): boolean;
  /** A Try for each run; only the newest, if the reader is slow. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Try<T>>;
  /** `cancel`, for a `using` declaration. */
  [Symbol.dispose](): void;
}

/**
 * Runs `work` now, and then again every `ms` milliseconds until it is cancelled. A run that fails stops nothing.
 *
 * @example
 * using health = Every(5_000, ({ signal }) => fetch(url, { signal }));
 * await health.next();
 */
export function Every<T>(ms: number, work: (context: WorkContext) => T, options: EveryOptions = {}): Every<Awaited<T>> {
  checkTime(ms, "the period");
  checkFunction(work, "work");
  checkLimits(options);
  const { mode = "delay" } = options;
  if (mode !== "delay" && mode !== "rate") throw misuse('mode to be "delay" or "rate"', mode, RangeError);
  return new EveryImpl(ms, work, options);
}
