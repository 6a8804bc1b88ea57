// A wait that has been let go keeps its place in a channel, or its message, until the verdict. A wait that is answered
// meanwhile may have overtaken it, and one consumer would then get its messages out of order. So that answer waits for
// the verdict, and is exchanged if an older message has come back.
import { afterVerdicts, isVerdictPending } from "@upshot/future/internal";
import { ChannelClosedError } from "../errors.js";
import type { Attempt } from "./attempt.js";

/** What this asks of a channel. Another sort of operation has none of it. */
interface Channel {
  readonly isClosed?: boolean;
  readonly hasReturned?: boolean;
  readonly isKeeping?: boolean;
}

interface Held {
  readonly giveBack?: () => void;
}

/** For each channel, how many of its waits futures have borrowed and not seen. */
const borrowed = /* @__PURE__ */ new WeakMap<object, number>();

/** For each channel, how many of its answers wait for a verdict. */
const waiting = /* @__PURE__ */ new WeakMap<object, number>();

function count(counts: WeakMap<object, number>, channels: readonly object[], change: 1 | -1): void {
  for (const channel of channels) counts.set(channel, (counts.get(channel) ?? 0) + change);
}

export function countBorrowed(channels: readonly object[], change: 1 | -1): void {
  count(borrowed, channels, change);
}

/** Whether an answer may yet be exchanged for a message that comes back now. */
export function mayExchange(channel: object): boolean {
  return !!waiting.get(channel);
}

export function mayOvertake(channel: object): boolean {
  return isVerdictPending() && !!borrowed.get(channel);
}

/** Every answer that `mayBeLent` waits, so that those of a race keep their order. */
export function withoutOvertaking<T>(attempt: Attempt<T>, sources: readonly object[], mayBeLent = false): Attempt<T> {
  const channels: readonly Channel[] = sources;
  const mayEndTooSoon = (): boolean => channels.some((channel) => channel.isClosed && mayOvertake(channel));
  const mustWait = (): boolean =>
    (mayBeLent && isVerdictPending()) ||
    channels.some((channel) => channel.isKeeping || mayOvertake(channel) || (mayBeLent && mayExchange(channel)));
  return (taker) => {
    let withdraw: (() => void) | undefined;
    /** Set while it waits for the verdict. */
    let held: Held | undefined;

    function hold(taken: Held, answer?: () => void): void {
      held = taken;
      count(waiting, channels, 1);
      afterVerdicts(() => {
        if (!held) return;
        held = undefined;
        if (answer && !channels.some(({ hasReturned }) => hasReturned)) answer();
        else {
          taken.giveBack?.();
          withdraw = attempt(taker);
        }
        count(waiting, channels, -1);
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
      if (held) count(waiting, channels, -1);
      else withdraw?.();
      held?.giveBack?.();
      held = undefined;
    };
  };
}
