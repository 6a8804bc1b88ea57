import { checkFunction, misuse } from "@upshot/core/internal";
import type { WorkContext } from "@upshot/future";
import { checkLimits, checkTime } from "@upshot/future/internal";
import { Schedule } from "./schedule.js";
import type * as Types from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export type { EveryOptions } from "./types.js";

/** Work that repeats, and never overlaps itself. */
export type Every<T> = Types.Every<T>;

/**
 * Runs `work` now, and then again every `ms` milliseconds until it is cancelled. A run that fails stops nothing.
 *
 * @example
 * using health = Every(5_000, ({ signal }) => fetch(url, { signal }));
 * await health.next();
 */
export function Every<T>(
  ms: number,
  work: (context: WorkContext) => T,
  options: Types.EveryOptions = {},
): Every<Awaited<T>> {
  checkTime(ms, "the period");
  checkFunction(work, "work");
  checkLimits(options);
  const { mode = "delay" } = options;
  if (mode !== "delay" && mode !== "rate") throw misuse('mode to be "delay" or "rate"', mode, RangeError);
  return new Schedule(ms, work, options);
}
