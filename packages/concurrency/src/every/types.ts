/** How to repeat. */
export interface EveryOptions {
  /** `"delay"`, the default, waits a period after each run. `"rate"` keeps to the grid, and skips missed ticks. */
  readonly mode?: "delay" | "rate" | undefined;
  /** Cancels the schedule for good. */
  readonly signal?: AbortSignal | undefined;
  /** Lets the process exit while the schedule only waits. */
  readonly unref?: boolean | undefined;
}
