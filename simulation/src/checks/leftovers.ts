import { getEventListeners } from "node:events";
import type { World } from "../run/world.js";

/** Nothing is left pending, and no timer or listener is left. */
export function checkLeftovers({ futures, loop, signals, violate }: World): void {
  for (const [future, name] of futures) if (!future.isCompleted) violate("left-pending", `the future of ${name}`);
  for (const timer of loop.timers) if (timer.isReferenced) violate("timer-left", `one of ${timer.delay} ms`);
  for (const signal of signals) {
    if (getEventListeners(signal, "abort").length > 0) violate("listener-left", "on a signal");
  }
}
