import { afterOwnSteps, type Limits } from "@upshot/future/internal";
import { WaitList } from "../waits/wait-list.js";

// Enough for a caller to get from `await ready()` to `run`, also through a few async functions of its own.
const MICROTASKS_TO_CLAIM = 12;

/**
 * The waits for room in a queue. Each answer reserves a place, so that producers who wake together do not overfill
 * it. A place that is not claimed within a few microtasks is offered again.
 */
export class RoomWaits extends WaitList<void> {
  #reserved = 0;
  #microtasksLeft = 0;
  #offers = 0;

  constructor(readonly countRoom: () => number) {
    super();
  }

  override wait(limits: Limits | undefined): Promise<void> {
    const answer = super.wait(limits);
    this.offer();
    return answer;
  }

  /** Says whether a place was reserved. */
  claim(): boolean {
    if (this.#reserved === 0) return false;
    this.#reserved--;
    return true;
  }

  offer(): void {
    while (this.first && this.#reserved < this.countRoom()) {
      this.first.resolve();
      this.#reserved++;
      this.#offers++;
      const isCountingDown = this.#microtasksLeft > 0;
      this.#microtasksLeft = MICROTASKS_TO_CLAIM;
      if (!isCountingDown) this.#countDown();
    }
  }

  async #countDown(): Promise<void> {
    do await undefined;
    while (--this.#microtasksLeft > 0 && this.#reserved > 0);
    this.#microtasksLeft = 0;
    // A producer's loop may have been put off between `ready` and `run`.
    const offer = this.#offers;
    const lapse = (): void => {
      if (offer === this.#offers) this.#reserved = 0;
      this.offer();
    };
    if (!afterOwnSteps(lapse)) lapse();
  }
}
