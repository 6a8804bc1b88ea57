import { Printable } from "@upshot/core/internal";
import { defer } from "./scheduler.js";
import { report } from "./unobserved.js";

/** Receives the errors that work threw after it was cancelled, and removes those that it takes on. */
export type OnIdle = (lateErrors: Error[]) => void;

interface Aftermath {
  readonly waiting: OnIdle[];
  readonly lateErrors: Error[];
}

/** Counts what still runs on a future's behalf, which tells "stopped" from merely "settled". */
export class Activity extends Printable {
  #running = 0;
  #aftermath: Aftermath | undefined;

  get isIdle(): boolean {
    return this.#running === 0;
  }

  /** Something has begun. Each call is matched by one of `end`. */
  begin(): void {
    this.#running++;
  }

  /** Something has ended. Its `lateErrors` go to whoever waits for this to be idle, or else are reported. */
  end(lateErrors?: Error[]): void {
    if (lateErrors) for (const error of lateErrors.splice(0)) this.#open().lateErrors.push(error);
    // Through the scheduler, so that a long chain of waits cannot overflow the stack.
    if (this.#running === 1 && this.#aftermath) defer(() => this.#finish());
    else this.#running--;
  }

  whenIdle(callback: OnIdle): void {
    if (this.isIdle) callback([]);
    else this.#open().waiting.push(callback);
  }

  /** Stays busy for as long as `other` is. */
  inherit(other: Activity): void {
    if (other.isIdle) return;
    this.begin();
    other.whenIdle((lateErrors) => this.end(lateErrors));
  }

  #open(): Aftermath {
    this.#aftermath ??= { waiting: [], lateErrors: [] };
    return this.#aftermath;
  }

  #finish(): void {
    if (--this.#running > 0) return;
    const { waiting, lateErrors } = this.#open();
    this.#aftermath = undefined;
    for (const callback of waiting) callback(lateErrors);
    lateErrors.forEach(report);
  }
}
