import { startTimer } from "@upshot/future/internal";
import { None, type Option, Some } from "@upshot/option";
import { isClockBlind, startCheckedTimer } from "../clock.js";

/** Knows when the next run is due, and holds the timer for it. */
export class Ticker {
  #period = 0;
  /** Where the grid starts, and the last tick on it that was waited for. */
  #origin = 0;
  #tick = 0;
  #pending: { readonly dueAt: number; readonly stop?: () => void } | undefined;
  /** Under a blind clock nothing tells how long a run took, so a timer beats out the grid, also during a run. */
  #stopBeat: (() => void) | undefined;

  constructor(
    period: number,
    readonly keepsToGrid: boolean,
    readonly unref: boolean | undefined,
    readonly onTick: () => void,
  ) {
    this.reset(period);
  }

  get period(): number {
    return this.#period;
  }

  get nextIn(): Option<number> {
    return this.#pending ? Some(Math.max(0, this.#pending.dueAt - performance.now())) : None;
  }

  /** Starts a new grid now. A tick that is being waited for moves onto it. */
  reset(period = this.#period): void {
    this.#period = period;
    this.#origin = performance.now();
    this.#tick = 0;
    if (this.#stopBeat) this.#beat();
    if (this.#pending) this.awaitTick();
  }

  noteRun(): void {
    if (!this.#stopBeat && this.#isOnGrid && isClockBlind()) this.#beat();
  }

  awaitTick(): void {
    this.#pending?.stop?.();
    const now = performance.now();
    const wait = this.#isOnGrid && !this.#stopBeat ? this.#nextOnGrid(now) - now : this.#period;
    if (this.#stopBeat) this.#pending = { dueAt: now + wait };
    // A timer takes at least a millisecond, which would miss a tick that is due right now.
    else if (this.#isOnGrid && wait <= 0) this.#fire();
    else this.#pending = { dueAt: now + wait, stop: startCheckedTimer(wait, () => this.#fire(), this.unref) };
  }

  stop(): void {
    this.#pending?.stop?.();
    this.#stopBeat?.();
    this.#pending = this.#stopBeat = undefined;
  }

  get #isOnGrid(): boolean {
    return this.keepsToGrid && this.#period > 0;
  }

  #fire(): void {
    this.#pending = undefined;
    this.onTick();
  }

  #beat(): void {
    const onBeat = (): void => {
      this.#beat();
      if (this.#pending) this.#fire();
    };
    this.#stopBeat?.();
    this.#stopBeat = startTimer(this.#period, onBeat, this.unref);
  }

  #nextOnGrid(now: number): number {
    // A timer may fire a little early, so the tick always moves on by at least one.
    this.#tick = Math.max(this.#tick + 1, Math.ceil((now - this.#origin) / this.#period));
    return this.#origin + this.#tick * this.#period;
  }
}
