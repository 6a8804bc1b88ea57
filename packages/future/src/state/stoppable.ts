// "Stopped", as against "settled". A future counts what still runs on its behalf, in three kinds, and those who wait
// for it say how far they wait. The kinds end in this order, as each wait includes those before it:
//
//   CLEAN_UP  a block that is closing, or a cancel that is on its way to one   an outer `finally` waits for this
//   WORK      work and callbacks that have not returned                        `defer` waits for this
//   PROMISE   a promise with no work of ours behind it                         slots and `stopped()` wait for this
//
// An error that work throws after its future has settled is "late". Late errors travel with the counts, outward to
// whoever inherits them, and are reported where nobody does.
import { Printable } from "@upshot/core/internal";
import { report } from "../reports/handler.js";
import { Unobserved } from "../reports/unobserved.js";
import { enqueue } from "../runtime/queue.js";

export const CLEAN_UP = 0;
export const WORK = 1;
export const PROMISE = 2;
export type Kind = typeof CLEAN_UP | typeof WORK | typeof PROMISE;

/** Receives the late errors, and removes those that it takes on. */
export type OnIdle = (lateErrors: Error[]) => void;

/** What only a future needs that is waited for, or has more than plain work running. */
class Stopping {
  cleanUps = 0;
  promises = 0;
  /** Who waits, for each kind. */
  waiting: (OnIdle[] | undefined)[] | undefined;
  lateErrors: Unobserved[] | undefined;
}

export abstract class Stoppable extends Printable {
  /** How many things run, of all kinds. */
  declare running: number;
  declare stopping: Stopping | undefined;

  // Here and in subclasses, assignments and no private members: on Node 20 that makes a future in half the time.
  constructor() {
    super();
    this.running = 0;
    this.stopping = undefined;
  }

  /** Takes a late error that should not wait for the rest of the work, and says whether it did. */
  protected abstract passOnLate(error: Error): boolean;

  get isIdle(): boolean {
    return this.running === 0;
  }

  /** Something has begun. Each call is matched by one of `end`, for the same kind. */
  begin(kind: Kind = WORK): void {
    count(this, kind, 1);
  }

  /** Something has ended, and leaves these `lateErrors`. */
  end(lateErrors?: Error[], kind: Kind = WORK): void {
    const errors = lateErrors?.length ? lateErrors.splice(0) : undefined;
    // Through the queue, so that a long chain of waits cannot overflow the stack.
    if (errors || isWaitedFor(this)) enqueue(() => this.finish(kind, errors));
    else count(this, kind, -1);
  }

  /** Takes an error that came after the result. */
  addLate(error: Error): void {
    this.begin(CLEAN_UP);
    this.end([error], CLEAN_UP);
  }

  /** Calls back when nothing runs that is of `kind`, or of one before it. */
  whenIdle(callback: OnIdle, kind: Kind = PROMISE): void {
    if (firstBusy(this) > kind) {
      callback([]);
      return;
    }
    const stopping = stoppingOf(this);
    stopping.waiting ??= [undefined, undefined, undefined];
    stopping.waiting[kind] ??= [];
    stopping.waiting[kind].push(callback);
  }

  /** Stays busy for as long as `other` is, and with the same kinds. */
  inherit(other: Stoppable): void {
    if (other.running > 0) bequeath(other, this);
  }

  private finish(ended: Kind, errors: Error[] = []): void {
    const stopping = stoppingOf(this);
    const late = errors.filter((error) => !this.passOnLate(error));
    count(this, ended, -1);
    if (firstBusy(this) > WORK) {
      for (const kept of stopping.lateErrors ?? []) if (kept.claim()) late.push(kept.error);
      stopping.lateErrors = undefined;
    }
    for (let kind = CLEAN_UP; stopping.waiting && kind < firstBusy(this); kind++) {
      const callbacks = stopping.waiting[kind];
      stopping.waiting[kind] = undefined;
      for (const callback of callbacks ?? []) callback(late);
    }
    for (const error of late) {
      if (firstBusy(this) > WORK) report(error);
      else {
        // The work may never stop, so the error does not wait for that unwatched.
        stopping.lateErrors ??= [];
        stopping.lateErrors.push(new Unobserved(error));
      }
    }
  }
}

/** `inherit`, for an heir that may be of another installed copy. What runs counts as no earlier a kind than `least`. */
export function bequeath(from: Stoppable, heir: Pick<Stoppable, "begin" | "end">, least: Kind = CLEAN_UP): void {
  if (from.running === 0) return;
  const kind = Math.max(firstBusy(from), least) as Kind;
  heir.begin(kind);
  from.whenIdle((lateErrors) => {
    bequeath(from, heir, least);
    heir.end(lateErrors, kind);
  }, kind);
}

function stoppingOf(stoppable: Stoppable): Stopping {
  stoppable.stopping ??= new Stopping();
  return stoppable.stopping;
}

function count(stoppable: Stoppable, kind: Kind, change: number): void {
  stoppable.running += change;
  if (kind === CLEAN_UP) stoppingOf(stoppable).cleanUps += change;
  else if (kind === PROMISE) stoppingOf(stoppable).promises += change;
}

function isWaitedFor({ stopping }: Stoppable): boolean {
  return !!stopping && (!!stopping.lateErrors || !!stopping.waiting?.some(Boolean));
}

/** The first kind of which something runs, or a number past the last. */
function firstBusy({ running, stopping }: Stoppable): number {
  if (running === 0) return PROMISE + 1;
  if (stopping?.cleanUps) return CLEAN_UP;
  return running > (stopping?.promises ?? 0) ? WORK : PROMISE;
}
