import { misuse } from "@upshot/core/internal";

// A longer delay overflows `setTimeout`, which then fires at once.
const LONGEST_DELAY = 2 ** 31 - 1;

export function checkTime(ms: number, name: string): void {
  if (typeof ms !== "number") throw misuse(`${name} to be a number`, ms);
  if (!(ms >= 0)) throw misuse(`${name} to be 0 ms or more`, ms, RangeError);
}

/** Calls `fire` after `ms`, however long that is, and returns the way to stop it. `Infinity` never fires. */
export function startTimer(ms: number, fire: () => void, unref?: boolean): () => void {
  let handle: ReturnType<typeof setTimeout> | undefined;
  function arm(left: number): void {
    handle = left > LONGEST_DELAY ? setTimeout(arm, LONGEST_DELAY, left - LONGEST_DELAY) : setTimeout(fire, left);
    if (unref) handle.unref?.();
  }
  if (ms < Infinity) arm(ms);
  return () => clearTimeout(handle);
}
