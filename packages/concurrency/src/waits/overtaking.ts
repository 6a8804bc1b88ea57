// A wait that has been let go keeps its place in a channel, or its message, until the verdict. A wait that begins
// meanwhile stays behind that, or else one consumer would get its messages out of order.
import { afterVerdicts, isVerdictPending } from "@upshot/future/internal";
import type { Attempt } from "./attempt.js";

/** For each channel, how many of its waits futures have borrowed and not seen. */
const borrowed = /* @__PURE__ */ new WeakMap<object, number>();

export function countBorrowed(channels: readonly object[], change: 1 | -1): void {
  for (const channel of channels) borrowed.set(channel, (borrowed.get(channel) ?? 0) + change);
}

export function mayOvertake(channel: object): boolean {
  return isVerdictPending() && !!borrowed.get(channel);
}

export function withoutOvertaking<T>(attempt: Attempt<T>, channels: readonly object[]): Attempt<T> {
  return (taker) => {
    if (!channels.some(mayOvertake)) return attempt(taker);
    let isWanted = true;
    let withdraw: (() => void) | undefined;
    afterVerdicts(() => {
      if (isWanted) withdraw = attempt(taker);
    });
    return () => {
      isWanted = false;
      withdraw?.();
    };
  };
}
