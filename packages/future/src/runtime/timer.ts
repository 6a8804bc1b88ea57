import { endRun } from "./turns.js";

// A longer delay overflows `setTimeout`, which then fires at once.
const LONGEST_DELAY = 2 ** 31 - 1;

/** Calls `fire` after `ms`, however long that is, and returns the way to stop it. `Infinity` never fires. */
export function startTimer(ms: number, fire: () => void, unref?: boolean): () => void {
  let handle: ReturnType<typeof setTimeout> | undefined;
  function onTime(): void {
    endRun();
    fire();
  }
  function arm(left: number): void {
    handle = left > LONGEST_DELAY ? setTimeout(arm, LONGEST_DELAY, left - LONGEST_DELAY) : setTimeout(onTime, left);
    if (unref) handle.unref?.();
  }
  if (ms < Infinity) arm(ms);
  return () => clearTimeout(handle);
}
