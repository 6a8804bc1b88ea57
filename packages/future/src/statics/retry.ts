import type { Stopped } from "@upshot/core";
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

/** How often and how patiently to retry. `Reason` is what an attempt ends with: an error, or a Left's value. */
export interface RetryOptions<Reason = Error> {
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
  /** The delay after this attempt, as for Retry-After, or `undefined` for the usual one. `maxDelay` still caps it. */
  readonly delayFor?: ((reason: Reason, attempt: number) => number | undefined) | undefined;
  /** Whether this reason is worth another attempt. It may be async. */
  readonly when?: ((reason: Reason, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Hears of each attempt that will be retried, and of the delay before that. It is not waited for. */
  readonly onRetry?: ((reason: Reason, attempt: number, delay: number) => void) | undefined;
  /** Cancels the running attempt or the delay. */
  readonly signal?: AbortSignal | undefined;
}

/** Retries failures, or with `stopOf` those values for which it gives a stop, and no failure. */
export function retry(
  work: (context: AttemptContext) => unknown,
  options: RetryOptions<never> = {},
  stopOf?: (value: unknown) => Stopped<unknown> | undefined,
): FutureImpl {
  checkFunction(work, "work");
  checkLimits(options);
  const { attempts = 3, delay = 0, factor = 2, maxDelay = Infinity, jitter = 0, signal } = options;
  // The caller's types tie these to its sort of reason.
  const { delayFor, when, onRetry } = options as RetryOptions<unknown>;
  checkCount(attempts, "attempts", 1);
  checkTime(delay, "delay");
  checkTime(maxDelay, "maxDelay");
  if (!(factor > 0)) throw misuse("factor to be more than 0", factor, RangeError);
  if (!(+jitter >= 0 && +jitter <= 1)) throw misuse("jitter to be from 0 to 1", jitter, RangeError);
  for (const [name, callback] of Object.entries({ delayFor, when, onRetry }))
    if (callback !== undefined) checkFunction(callback, name);

  const future = new FutureImpl();
  let current: FutureState;
  /** The failed attempt that the future holds, and so reports if it is cancelled before the next has ended. */
  let lastFailed: FutureState | undefined;

  function after(child: FutureState, step: () => void): void {
    current = child;
    if (future.isCompleted) future.cancelChild(child);
    else future.listen(child, step, undefined, captureContext(), currentRound());
  }

  function setbackOf({ status, result }: FutureState): Pick<Stopped<unknown>, "reason"> | undefined {
    if (status === "succeeded") return stopOf?.(result);
    return !stopOf && isRecoverable(result) ? { reason: result } : undefined;
  }

  function run(attempt: number): void {
    const child = start((context) => work(Object.assign(context, { attempt })));
    after(child, () => {
      if (lastFailed && !child.isCancelled) overcome(lastFailed, child);
      const setback = attempt < attempts && setbackOf(child);
      if (!setback) return forward(future, child);
      if (stopOf) child.observe();
      else lastFailed = child;
      const decide = (isWorthIt: unknown): void =>
        isWorthIt ? tryAgain(setback.reason, attempt) : forward(future, child);
      const verdict: unknown = !when || when(setback.reason, attempt);
      if (!isThenable(verdict)) return decide(verdict);
      const later = new FutureState().listen(futureOfWork(verdict), forward);
      after(later, () => (later.status === "failed" ? forward(future, later) : decide(receive(later))));
    });
  }

  function delayAfter(reason: unknown, attempt: number): number {
    const asked = delayFor?.(reason, attempt);
    if (asked === undefined)
      return delay && Math.min(delay * factor ** (attempt - 1), maxDelay) * (1 - +jitter * Math.random());
    checkTime(asked, "the result of delayFor");
    return Math.min(asked, maxDelay);
  }

  function tryAgain(reason: unknown, attempt: number): void {
    const wait = delayAfter(reason, attempt);
    catchRejection(onRetry?.(reason, attempt, wait));
    if (wait) after(sleep(wait), () => run(attempt + 1));
    else run(attempt + 1);
  }

  run(1);
  future.whenSettled(() => future.cancelChild(current));
  return future.limit({ signal });
}
