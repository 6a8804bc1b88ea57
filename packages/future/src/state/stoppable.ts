import { Printable } from "@upshot/core/internal";
import { defer } from "./scheduler.js";
import { report, type Unobserved } from "./unobserved.js";

/** Receives the errors that work threw after it was cancelled, and removes those that it takes on. */
export type OnIdle = (lateErrors: Error[]) => void;

/** What few futures need, kept apart so that the others stay small. */
class Rare {
  onSettle: (() => void) | undefined;
  isShielded = false;
  isInterrupted = false;
  /** Whether a failure was looked at, or else its pending report. */
  observed: boolean | Unobserved = false;
  aftermath: { readonly waiting: OnIdle[]; readonly lateErrors: Error[] } | undefined;
}

/** Counts what still runs on a future's behalf, which tells "stopped" from merely "settled". */
export class Activity extends Printable {
  declare running: number;
  declare rare: Rare | undefined;

  // Here and in Cell, assignments and no private members: on Node 20 that makes a future in half the time.
  constructor() {
    super();
    this.running = 0;
    this.rare = undefined;
  }

  get isIdle(): boolean {
    return this.running === 0;
  }

  openRare(): Rare {
    this.rare ??= new Rare();
    return this.rare;
  }

  /** Something has begun. Each call is matched by one of `end`. */
  begin(): void {
    this.running++;
  }

  /** Something has ended. Its `lateErrors` go to whoever waits for this to be idle, or else are reported. */
  end(lateErrors?: Error[]): void {
    if (lateErrors) for (const error of lateErrors.splice(0)) aftermathOf(this).lateErrors.push(error);
    // Through the scheduler, so that a long chain of waits cannot overflow the stack.
    if (this.running === 1 && this.rare?.aftermath) defer(finish, this);
    else this.running--;
  }

  whenIdle(callback: OnIdle): void {
    if (this.isIdle) callback([]);
    else aftermathOf(this).waiting.push(callback);
  }

  /** Stays busy for as long as `other` is. */
  inherit(other: Activity): void {
    if (other.isIdle) return;
    this.begin();
    other.whenIdle(this.end.bind(this));
  }
}

function aftermathOf(activity: Activity): NonNullable<Rare["aftermath"]> {
  const rare = activity.openRare();
  rare.aftermath ??= { waiting: [], lateErrors: [] };
  return rare.aftermath;
}

function finish(activity: Activity): void {
  if (--activity.running > 0) return;
  const { waiting, lateErrors } = aftermathOf(activity);
  activity.openRare().aftermath = undefined;
  for (const callback of waiting) callback(lateErrors);
  lateErrors.forEach(report);
}
