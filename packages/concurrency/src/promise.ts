import type { Outcome } from "@upshot/core";
import { errorOf, printable, viewOf } from "@upshot/core/internal";
import type { Future } from "@upshot/future";
import { Completer, type Completion, FutureImpl } from "@upshot/future/internal";

export { CancelledError, TimeoutError } from "@upshot/future";

/** A future that is completed by hand. Each completion says whether it was the first. */
export interface Deferred<T> extends Completion<T> {
  /** The result. It is shielded, so a consumer that lets go does not cancel it. */
  readonly future: Future<T>;
  /** True from the first completion on, even while that still waits for a thenable. */
  readonly isCompleted: boolean;
  /** Succeeds or fails as `outcome` does, which converts as in `Try.from`. */
  readonly complete: (outcome: Outcome<T | PromiseLike<T>>) => boolean;
}

/**
 * A future, and the means to complete it from somewhere else.
 *
 * @example
 * const opened = Deferred<number>();
 * socket.once("open", () => opened.succeed(Date.now()));
 * await opened.future;
 */
export function Deferred<T = void>(): Deferred<T> {
  const future = new FutureImpl().shield();
  const completer = new Completer(future);
  const { succeed, fail } = completer;
  const deferred: Deferred<T> = {
    future: future.typed(),
    get isCompleted(): boolean {
      return completer.isCompleted;
    },
    succeed,
    fail,
    complete(outcome: Outcome): boolean {
      const view = viewOf(outcome);
      return view.state === "held" ? succeed(view.value) : fail(errorOf(view));
    },
  };
  return printable(deferred, () => `${future}`.replace("Future", "Deferred"));
}
