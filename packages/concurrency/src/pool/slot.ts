import { type FutureImpl, WorkContextImpl } from "@upshot/future/internal";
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
    return async (other) => {
      this.#lendings++;
      this.leave("lent");
      try {
        return await other;
      } finally {
        // The slot stays lent while another `lend` of the task waits, because that one may need it.
        if (--this.#lendings === 0 && this.#state === "lent") await this.#retake();
      }
    };
  }

  leave(state: "lent" | "ended"): void {
    const wasHeld = this.#state === "held";
    if (this.#state !== "ended") this.#state = state;
    this.#stopAsking?.();
    this.#stopAsking = undefined;
    if (wasHeld) this.#pool.freeSlot();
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
