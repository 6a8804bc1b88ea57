import { checkCount, checkTime, startTimer } from "@upshot/future/internal";
import { isClockBlind, startCheckedTimer } from "../clock.js";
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
  /** How many starts there have been, and how many of those have a timer of their own. */
  #count = 0;
  #timed = 0;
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
    const now = isClockBlind() ? -Infinity : performance.now();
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
    if (!hasStarted) return;
    this.#starts.push(performance.now());
    this.#count++;
  }

  /** Keeps a timer for the next allowance only while something waits for one. It is new each time, as timers get lost. */
  watch(isAnyWaiting: boolean): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    const { limit, interval } = this.#rate;
    if (isClockBlind()) this.#timeEachStart();
    if (!isAnyWaiting || this.#starts.size === 0 || this.#starts.size + this.#reserved < limit) return;
    const left = isClockBlind() ? interval : Math.max(0, Math.ceil(this.#nextExpiry - performance.now()));
    const count = this.#count;
    this.#stopTimer = startCheckedTimer(Math.min(left, interval + 1), () => this.#expire(isClockBlind() ? count : 0));
  }

  #timeEachStart(): void {
    for (let nth = Math.max(this.#timed, this.#count - this.#starts.size) + 1; nth <= this.#count; nth++) {
      startTimer(this.#rate.interval, () => this.#expire(nth));
    }
    this.#timed = this.#count;
  }

  /** Forgets the starts up to the `nth`, whatever the clock says. */
  #expire(nth: number): void {
    while (this.#count - this.#starts.size < nth) this.#starts.take();
    this.#onAllowance();
  }

  get #nextExpiry(): number {
    return this.#starts.at(0) + this.#rate.interval;
  }
}
