// Some fake clocks move the timers and leave `performance.now` alone. Under those, only a timer can tell that time has
// passed, so what keeps a rate or a grid counts timers instead.
import { startTimer } from "@upshot/future/internal";

/** The `setTimeout` that was last caught running ahead of the clock. */
let runsAhead: unknown;

export function isClockBlind(): boolean {
  // That of `node:test` is known by its name, so that its first timer is exact too.
  return setTimeout === runsAhead || setTimeout.name.endsWith("#createTimer");
}

/** `startTimer`, which also notices a clock that has not kept up with it. */
export function startCheckedTimer(ms: number, fire: () => void, unref?: boolean): () => void {
  const [dueAt, timers] = [performance.now() + ms, setTimeout];
  function check(): void {
    // A real timer may be a millisecond early.
    if (dueAt - performance.now() > Math.max(2, ms / 2)) runsAhead = timers;
    fire();
  }
  return startTimer(ms, check, unref);
}
