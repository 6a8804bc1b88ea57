import { toError } from "@upshot/core/internal";
import { type FutureImpl, isEcho, type Lender, report, WorkContextImpl } from "@upshot/future/internal";
import type { Attempt } from "../waits/attempt.js";
import { passOn } from "../waits/taking.js";
import type { PoolContext } from "./types.js";

/** What a slot needs of its pool. */
export interface SlotOwner {
  freeSlot(): void;
  /** Calls back once a slot is taken again, and returns the way to withdraw the request. */
  retakeSlot(onTaken: () => void): () => void;
}

/** A running task's hold on its pool, and what its work receives. */
export class Slot extends WorkContextImpl implements PoolContext {
  readonly #pool: SlotOwner;
  #state: "held" | "lent" | "ended" = "held";
  #lendings = 0;
  /** Set while the task asks for its slot back: gives that up, and lets the task go on. */
  #stopAsking: (() => void) | undefined;

  constructor(task: FutureImpl, pool: SlotOwner) {
    super(task);
    this.#pool = pool;
  }

  get lend(): PoolContext["lend"] {
    return <T>(other: PromiseLike<T>) =>
      (other as Lender)?.["upshot/borrow"] ? passOn(this.#lending(other), this.signal) : this.#lend(other);
  }

  leave(state: "lent" | "ended"): void {
    const wasHeld = this.#state === "held";
    if (this.#state !== "ended") this.#state = state;
    this.#stopAsking?.();
    this.#stopAsking = undefined;
    if (wasHeld) this.#pool.freeSlot();
  }

  async #lend<T>(other: PromiseLike<T>): Promise<T> {
    this.#lendings++;
    this.leave("lent");
    try {
      return await other;
    } finally {
      // The slot stays lent while another `lend` of the task waits, because that one may need it.
      if (--this.#lendings === 0 && this.#state === "lent") await this.#retake();
    }
  }

  /** `lend` for a wait that can give back. Awaiting it would count as seeing its answer, long before the work does. */
  #lending<T>(wait: PromiseLike<T> & Lender): Attempt<T> {
    return ({ resolve, reject }) => {
      const loan = wait["upshot/borrow"]?.();
      let isWanted = true;
      let isHarmless = false;
      let stopLending!: () => void;
      const answer = new Promise<unknown>((onValue, onError) => {
        stopLending = () => onValue(undefined);
        if (!loan) return onValue(wait);
        loan.listen(onValue, (thrown, losesNothing) => {
          isHarmless = losesNothing;
          onError(thrown);
        });
      });
      this.#lend(answer).then(
        (value) => isWanted && resolve(value as T, loan?.giveBack),
        (thrown) =>
          isWanted
            ? reject(thrown)
            : isHarmless || (this.signal.aborted && isEcho(toError(thrown), this.signal.reason)) || report(thrown),
      );
      return () => {
        isWanted = false;
        loan?.giveBack();
        stopLending();
      };
    };
  }

  #retake(): Promise<void> {
    return new Promise((resume) => {
      const withdraw = this.#pool.retakeSlot(() => {
        this.#state = "held";
        resume();
      });
      this.#stopAsking = () => {
        withdraw();
        resume();
      };
    });
  }
}
