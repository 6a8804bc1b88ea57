import { checkCount, checkTime, startTimer } from "@upshot/future/internal";
import { Ring } from "../queues/ring.js";

/** At most `limit` tasks start in any `interval` milliseconds. */
export interface Rate {
  readonly limit: number;
  readonly interval: number;
}

/** Keeps to a rate over every sliding window, by remembering each start in the last one. */
export class RateLimit {
  readonly #rate: Rate;
  readonly #onAllowance: () => void;
  readonly #starts = new Ring<number>();
  #reserved = 0;
  #stopTimer: (() => void) | undefined;

  constructor({ limit, interval }: Rate, onAllowance: () => void) {
    checkCount(limit, "rate.limit", 1);
    checkTime(interval, "rate.interval");
    this.#rate = { limit, interval };
    this.#onAllowance = onAllowance;
  }

  /** How many more may start now. */
  get allowance(): number {
    const now = performance.now();
    while (this.#starts.size > 0 && this.#nextExpiry <= now) this.#starts.take();
    return this.#rate.limit - this.#starts.size - this.#reserved;
  }

  /** A task is about to start. */
  reserve(): void {
    this.#reserved++;
  }

  /** That task has started, or was cancelled first and so costs nothing. */
  confirm(hasStarted: boolean): void {
    this.#reserved--;
    if (hasStarted) this.#starts.push(performance.now());
  }

  /** Keeps a timer for the next allowance only while something waits for one. */
  watch(isAnyWaiting: boolean): void {
    if (!isAnyWaiting || this.#starts.size + this.#reserved < this.#rate.limit) {
      this.#stopTimer?.();
      this.#stopTimer = undefined;
    } else if (this.#starts.size > 0) {
      this.#stopTimer ??= startTimer(Math.max(0, Math.ceil(this.#nextExpiry - performance.now())), () => {
        this.#stopTimer = undefined;
        this.#onAllowance();
      });
    }
  }

  get #nextExpiry(): number {
    return this.#starts.at(0) + this.#rate.interval;
  }
}
