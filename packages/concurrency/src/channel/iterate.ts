import { ASYNC_ITERATOR, printable } from "@upshot/core/internal";
import type { Limits, Returnable } from "@upshot/future/internal";
import type { Attempt, OnTaken } from "../waits/attempt.js";
import { withoutOvertaking } from "../waits/overtaking.js";
import { waitForTaken, waitToTake } from "../waits/taking.js";
import { type Commit, type Operation, receiptOf } from "./operation.js";

/**
 * Repeats an operation until it is done, and then throws what `errorAtEnd` gives, if anything. An async generator
 * would not do: its `return` waits behind a pending read, which would then take a message that nobody receives.
 */
export function iterate<T>(
  operation: Operation<T>,
  errorAtEnd: () => unknown = () => undefined,
  limits?: Limits,
): AsyncIterableIterator<T> & Returnable<T> {
  const end = { done: true, value: undefined } as const;
  const pendingReads = new Set<() => void>();
  const channels = [operation];
  let hasEnded = false;

  const read: Attempt<IteratorResult<T>> = (taker) => {
    function answer(commit: Commit<T>): undefined {
      const error = commit.done && !hasEnded ? errorAtEnd() : undefined;
      hasEnded ||= commit.done;
      if (error === undefined || error === null)
        taker.resolve(commit.done ? end : commit, receiptOf(operation, commit));
      else taker.reject(error);
    }
    const ready = hasEnded ? end : operation["upshot/poll"]();
    if (ready) return answer(ready);
    const withdraw = operation["upshot/enlist"]((commit) => {
      pendingReads.delete(free);
      answer(commit);
    });
    function leave(): void {
      pendingReads.delete(free);
      withdraw();
    }
    function free(): void {
      leave();
      taker.resolve(end);
    }
    pendingReads.add(free);
    return leave;
  };

  const iterator = {
    next: () => waitToTake(read, hasEnded ? undefined : limits, channels),
    "upshot/take": (onTaken?: OnTaken) =>
      waitForTaken(withoutOvertaking(read, channels), hasEnded ? undefined : limits, onTaken),
    async return() {
      hasEnded = true;
      for (const free of pendingReads) free();
      return end;
    },
    [ASYNC_ITERATOR]: () => iterator,
  };
  return printable(iterator, () => "AsyncIterator");
}
