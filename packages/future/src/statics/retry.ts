import { checkFunction, isThenable, misuse } from "@upshot/core/internal";
import { isRecoverable } from "../errors.js";
import { checkCount, checkTime } from "../limits/checks.js";
import { checkLimits } from "../limits/limits.js";
import { FutureImpl, futureOfWork } from "../methods/future-impl.js";
import { overcome, receive } from "../methods/steps.js";
import { catchRejection } from "../reports/handler.js";
import { captureContext } from "../runtime/context.js";
import { currentRound } from "../runtime/turns.js";
import { FutureState, forward } from "../state/future-state.js";
import { sleep, start } from "./work.js";
import type { WorkContext } from "./work-context.js";

/** What retried work receives. */
export interface AttemptContext extends WorkContext {
  /** Which attempt this is, from 1. */
  readonly attempt: number;
}

/** How often and how patiently to retry. */
export interface RetryOptions {
  /** How many attempts in all. The default is 3. */
  readonly attempts?: number | undefined;
  /** Milliseconds before the second attempt. The default is 0. */
  readonly delay?: number | undefined;
  /** What each further delay is multiplied by. The default is 2. */
  readonly factor?: number | undefined;
  /** The longest delay. */
  readonly maxDelay?: number | undefined;
  /** The share of each delay, from 0 to 1, that is taken off at random. `true` is 1. The default is none. */
  readonly jitter?: number | boolean | undefined;
  /** Whether this error is worth another attempt. */
  readonly when?: ((error: Error, attempt: number) => boolean) | undefined;
  /** Hears of each failed attempt that will be retried, and of the delay before that. */
  readonly onRetry?: ((error: Error, attempt: number, delay: number) => void) | undefined;
  /** Cancels the running attempt or the delay. */
  readonly signal?: AbortSignal | undefined;
}

export function retry(work: (context: AttemptContext) => unknown, options: RetryOptions = {}): FutureImpl {
  checkFunction(work, "work");
  checkLimits(options);
  const { attempts = 3, delay = 0, factor = 2, maxDelay = Infinity, jitter = 0, when, onRetry, signal } = options;
  checkCount(attempts, "attempts", 1);
  checkTime(delay, "delay");
  checkTime(maxDelay, "maxDelay");
  if (!(factor > 0)) throw misuse("factor to be more than 0", factor, RangeError);
  if (!(+jitter >= 0 && +jitter <= 1)) throw misuse("jitter to be from 0 to 1", jitter, RangeError);
  for (const callback of [when, onRetry]) if (callback !== undefined) checkFunction(callback, "when and onRetry each");

  const future = new FutureImpl();
  let current: FutureState;
  /** The failed attempt that the future holds, and so reports if it is cancelled before the next has ended. */
  let lastFailed: FutureState | undefined;

  function after(child: FutureState, step: () => void): void {
    current = child;
    if (future.isCompleted) future.cancelChild(child);
    else future.listen(child, step, undefined, captureContext(), currentRound());
  }

  function run(attempt: number): void {
    const child = start((context) => work(Object.assign(context, { attempt })));
    after(child, () => {
      if (lastFailed && !child.isCancelled) overcome(lastFailed, child);
      if (child.status === "succeeded" || attempt >= attempts || !isRecoverable(child.result))
        return forward(future, child);
      lastFailed = child;
      const decide = (isWorthIt: unknown): void =>
        isWorthIt ? tryAgain(child.result as Error, attempt) : forward(future, child);
      const verdict: unknown = !when || when(child.result as Error, attempt);
      if (!isThenable(verdict)) return decide(verdict);
      const later = new FutureState().listen(futureOfWork(verdict), forward);
      after(later, () => (later.status === "failed" ? forward(future, later) : decide(receive(later))));
    });
  }

  function tryAgain(error: Error, attempt: number): void {
    const wait = delay && Math.min(delay * factor ** (attempt - 1), maxDelay) * (1 - +jitter * Math.random());
    catchRejection(onRetry?.(error, attempt, wait));
    if (wait) after(sleep(wait), () => run(attempt + 1));
    else run(attempt + 1);
  }

  run(1);
  future.whenSettled(() => future.cancelChild(current));
  return future.limit({ signal });
}
