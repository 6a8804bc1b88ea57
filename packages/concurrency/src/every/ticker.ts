import { startTimer } from "@upshot/future/internal";
import { None, type Option, Some } from "@upshot/option";

/** Knows when the next run is due, and holds the timer for it. */
export class Ticker {
  #period = 0;
  /** Where the grid starts, and the last tick on it that was waited for. */
  #origin = 0;
  #tick = 0;
  #pending: { readonly dueAt: number; readonly stop: () => void } | undefined;

  constructor(
    period: number,
    readonly keepsToGrid: boolean,
    readonly unref: boolean | undefined,
    readonly onTick: () => void,
  ) {
    this.reset(period);
  }

  get nextIn(): Option<number> {
    return this.#pending ? Some(Math.max(0, this.#pending.dueAt - performance.now())) : None;
  }

  /** Starts a new grid now. A tick that is being waited for moves onto it. */
  reset(period = this.#period): void {
    this.#period = period;
    this.#origin = performance.now();
    this.#tick = 0;
    if (this.#pending) this.awaitTick();
  }

  awaitTick(): void {
    this.stop();
    const now = performance.now();
    const isOnGrid = this.keepsToGrid && this.#period > 0;
    const wait = isOnGrid ? this.#nextOnGrid(now) - now : this.#period;
    const fire = (): void => {
      this.#pending = undefined;
      this.onTick();
    };
    // A timer takes at least a millisecond, which would miss a tick that is due right now.
    if (isOnGrid && wait <= 0) fire();
    else this.#pending = { dueAt: now + wait, stop: startTimer(wait, fire, this.unref) };
  }

  stop(): void {
    this.#pending?.stop();
    this.#pending = undefined;
  }

  #nextOnGrid(now: number): number {
    // A timer may fire a little early, so the tick always moves on by at least one.
    this.#tick = Math.max(this.#tick + 1, Math.ceil((now - this.#origin) / this.#period));
    return this.#origin + this.#tick * this.#period;
  }
}
