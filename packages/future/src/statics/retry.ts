import { checkFunction, misuse } from "@upshot/core/internal";
import type { Cell } from "./cell.js";
import { Chain } from "./chain.js";
import { captureContext } from "./context.js";
import { checkCount } from "./count.js";
import { isRecoverable } from "./errors.js";
import type { WorkContext } from "./future.js";
import { checkLimits } from "./limits.js";
import { forward } from "./relay.js";
import { checkTime } from "./timer.js";
import { report } from "./unobserved.js";
import { sleep, start } from "./work.js";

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

export function retry(work: (context: AttemptContext) => unknown, options: RetryOptions = {}): Chain {
  checkFunction(work, "work");
  checkLimits(options);
  const { attempts = 3, delay = 0, factor = 2, maxDelay = Infinity, jitter = 0, when, onRetry, signal } = options;
  checkCount(attempts, "attempts", 1);
  checkTime(delay, "delay");
  checkTime(maxDelay, "maxDelay");
  if (!(factor > 0)) throw misuse("factor to be more than 0", factor, RangeError);
  if (!(+jitter >= 0 && +jitter <= 1)) throw misuse("jitter to be from 0 to 1", jitter, RangeError);
  for (const callback of [when, onRetry]) if (callback !== undefined) checkFunction(callback, "when and onRetry each");

  const chain = new Chain();
  let current: Cell;

  function after(child: Cell, step: () => void): void {
    current = child;
    if (chain.isCompleted) chain.cancelChild(child);
    else chain.listen(child, step, undefined, captureContext());
  }

  function run(attempt: number): void {
    const child = start((context) => work(Object.assign(context, { attempt })));
    after(child, () => {
      const error = child.result as Error;
      const isFinal = child.status === "succeeded" || attempt >= attempts || !isRecoverable(error);
      const wait = delay && Math.min(delay * factor ** (attempt - 1), maxDelay) * (1 - +jitter * Math.random());
      try {
        if (isFinal || (when && !when(error, attempt))) return forward(chain, child);
        onRetry?.(error, attempt, wait);
      } catch (thrown) {
        // The callback's error fails the retry, which leaves the attempt's without a carrier.
        if (thrown !== error) report(error);
        throw thrown;
      }
      after(wait ? sleep(wait) : child, () => run(attempt + 1));
    });
  }

  run(1);
  chain.whenSettled(() => chain.cancelChild(current));
  return chain.limit({ signal });
}
