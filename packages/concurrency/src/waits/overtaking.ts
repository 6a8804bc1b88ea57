// A wait that has been let go keeps its place in a channel, or its message, until the verdict. A wait that is answered
// meanwhile may have overtaken it, and one consumer would then get its messages out of order. So that answer waits for
// the verdict, and is exchanged if an older message has come back.
import { afterVerdicts, isVerdictPending } from "@upshot/future/internal";
import { ChannelClosedError } from "../errors.js";
import type { Attempt } from "./attempt.js";

/** What this asks of a channel. Another sort of operation has neither. */
interface Channel {
  readonly isClosed?: boolean;
  readonly hasReturned?: boolean;
}

interface Held {
  readonly giveBack?: () => void;
}

/** For each channel, how many of its waits futures have borrowed and not seen. */
const borrowed = /* @__PURE__ */ new WeakMap<object, number>();

export function countBorrowed(channels: readonly object[], change: 1 | -1): void {
  for (const channel of channels) borrowed.set(channel, (borrowed.get(channel) ?? 0) + change);
}

export function mayOvertake(channel: object): boolean {
  return isVerdictPending() && !!borrowed.get(channel);
}

/** Every answer that `mayBeLent` waits, so that those of a race keep their order. */
export function withoutOvertaking<T>(attempt: Attempt<T>, sources: readonly object[], mayBeLent = false): Attempt<T> {
  const channels: readonly Channel[] = sources;
  const mayEndTooSoon = (): boolean => channels.some((channel) => channel.isClosed && mayOvertake(channel));
  const mustWait = (): boolean => (mayBeLent ? isVerdictPending() : channels.some(mayOvertake));
  return (taker) => {
    let withdraw: (() => void) | undefined;
    /** Set while it waits for the verdict. */
    let held: Held | undefined;

    function hold(taken: Held, answer?: () => void): void {
      held = taken;
      afterVerdicts(() => {
        if (!held) return;
        held = undefined;
        if (answer && !channels.some(({ hasReturned }) => hasReturned)) answer();
        else {
          taken.giveBack?.();
          withdraw = attempt(taker);
        }
      });
    }

    // The end of a closed channel cannot be exchanged, so it is not asked for too soon.
    if (mayEndTooSoon()) hold({});
    else {
      withdraw = attempt({
        resolve(value, giveBack) {
          if (giveBack && mustWait()) hold({ giveBack }, () => taker.resolve(value, giveBack));
          else taker.resolve(value, giveBack);
        },
        reject(reason) {
          if (reason instanceof ChannelClosedError && mayEndTooSoon()) hold({}, () => taker.reject(reason));
          else taker.reject(reason);
        },
      });
    }
    if (!withdraw && !held) return undefined;
    return () => {
      if (!held) withdraw?.();
      held?.giveBack?.();
      held = undefined;
    };
  };
}
