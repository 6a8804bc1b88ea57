// A result is "owed" from when it exists until some code of the user's has seen it, if dropping it would lose something:
// a failure, a message or a permit that a wait has lent, or a value that has those as its parts.
//
// A future that takes an owed result holds it. When the holder settles,
//
// - with the same failure, the debt moves to the holder;
// - with a value, the result is a part of that value, and is seen or dropped with it;
// - in any other way, it releases the result.
//
// When the last holder has released it, a failure is reported and a loan is given back.
import { type Origin, Unobserved } from "../reports/unobserved.js";
import { enqueue } from "../runtime/queue.js";
import { Sieve } from "../runtime/sieve.js";
import { awaitVerdict } from "./verdicts.js";

/** A future's claim on what a wait takes. */
export interface Loan {
  /** Some code of the user's has seen the answer. */
  keep(): void;
  /** The future does not want the answer, or never will if it has not come. */
  giveBack(): void;
}

/** Makes the cancellation for what turns out to be unwanted. It is lazy, because most is wanted after all. */
type Reason = () => Error;

const isOwed = (custody: Custody): boolean => custody.isOwed;

export class Custody {
  isOwed = false;
  /** The futures that hold the result, and for a value also the consumers that are about to. */
  holders = 0;
  /** Set for a failure. */
  error: Error | undefined;
  /** Set beforehand for a failure that is not to be reported. */
  isIgnored = false;
  /** Shared by the futures that one failure has passed through, so that it is reported once on whatever ways it went. */
  origin: Origin | undefined;
  loan: Loan | undefined;
  /** Set for a value with a loan in it: turns its future into a cancelled one, so that nothing arrives twice. */
  revoke: ((reason: Error) => void) | undefined;
  #parts: Sieve<Custody> | undefined;
  #unobserved: Unobserved | undefined;
  /** Whether it is a part of a value, as in `allSettled`. It is then no unobserved failure, but may still be dropped. */
  #isGathered = false;

  get isHolding(): boolean {
    return !!this.#parts?.items.length;
  }

  hold(part: Custody): void {
    this.#parts ??= new Sieve(isOwed);
    this.#parts.add(part);
    part.holders++;
    part.#unobserved?.hold();
  }

  /** The future has succeeded. Says whether its value has a loan in it. */
  succeed(): boolean {
    const parts = this.#parts?.items ?? [];
    for (const part of parts) {
      part.#isGathered = true;
      if (part.#unobserved?.claim() === false) part.isOwed = false;
      part.#unobserved = undefined;
    }
    this.isOwed = parts.length > 0 || !!this.loan;
    return !!this.loan || parts.some((part) => part.revoke);
  }

  /** The future has failed with an error that is no cancellation. */
  fail(error: Error, hasConsumers: boolean): void {
    if (this.isIgnored) return;
    this.error = error;
    this.origin ??= { isReported: false };
    this.isOwed = true;
    if (hasConsumers) enqueue(() => this.#watch(error));
    else this.#watch(error);
  }

  /** Gives up all that it holds, but for a failure that `isCarried` by its own. Says whether a verdict follows. */
  release(reason: Reason, isCarried?: (error: Error) => boolean): boolean {
    const parts = this.#parts?.items ?? [];
    this.loan?.giveBack();
    this.#parts = this.loan = undefined;
    for (const part of parts) {
      part.holders--;
      if (part.error && isCarried?.(part.error)) part.see();
      else awaitVerdict(() => part.dropIfUnheld(reason));
    }
    return parts.some(isOwed);
  }

  dropIfUnheld(reason: Reason): void {
    if (!this.isOwed || this.holders > 0) return;
    if (this.error) {
      // Behind the consumers that are on their way to it.
      enqueue(() => this.#reportIfUnheld());
      return;
    }
    this.isOwed = false;
    this.revoke?.(reason());
    this.release(reason);
  }

  /** Some code of the user's has received the result, with all its parts. */
  see(): void {
    for (const stack: Custody[] = [this]; stack.length > 0; ) {
      const seen = stack.pop() as Custody;
      if (!seen.isOwed) continue;
      seen.isOwed = false;
      seen.#unobserved?.claim();
      seen.loan?.keep();
      for (const part of seen.#parts?.items ?? []) stack.push(part);
      seen.#unobserved = seen.#parts = seen.loan = seen.revoke = undefined;
    }
  }

  #watch(error: Error): void {
    if (this.isOwed && !this.#isGathered) this.#unobserved = new Unobserved(error, this.holders > 0, this.origin);
  }

  #reportIfUnheld(): void {
    if (!this.isOwed || this.holders > 0) return;
    this.isOwed = false;
    (this.#unobserved ?? new Unobserved(this.error as Error, false, this.origin)).report();
  }
}
