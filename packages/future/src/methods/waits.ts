// The two waits on a future: until it has settled, and until it has stopped.
import type { Try } from "@upshot/try";
import { cancellation } from "../errors.js";
import { Waiter } from "../limits/waiter.js";
import { detach, Watcher } from "../state/consumers.js";
import { FutureState } from "../state/future-state.js";
import { resultOf } from "./observe.js";

export class SettledWaiter extends Waiter<Try<unknown>> {
  readonly #watcher: Watcher<FutureState>;

  constructor(future: FutureState) {
    super();
    this.#watcher = new Watcher(future, () => this.resolve(resultOf(future)));
  }

  protected withdraw(): void {
    if (!this.#watcher.source?.extras?.wasLetGo) {
      detach(this.#watcher);
      return;
    }
    // This wait may be all that kept those who let go from cancelling the future.
    const onTheirBehalf = new FutureState();
    onTheirBehalf.interrupt(cancellation());
    onTheirBehalf.letGo(this.#watcher);
  }
}

/** A future's hooks cannot be removed, so all its waiters share one, and leave this set when they give up. */
const stoppedWaiters = /* @__PURE__ */ new WeakMap<FutureState, Set<StoppedWaiter>>();

export class StoppedWaiter extends Waiter<void> {
  #others: Set<StoppedWaiter> | undefined;

  /** Call it after `wait`, because it may answer at once. */
  watch(future: FutureState): void {
    const known = stoppedWaiters.get(future);
    const waiters = (known ?? new Set()).add(this);
    this.#others = waiters;
    if (known) return;
    stoppedWaiters.set(future, waiters);
    future.whenStopped(() => {
      stoppedWaiters.delete(future);
      for (const waiter of waiters) waiter.resolve();
    });
  }

  protected withdraw(): void {
    this.#others?.delete(this);
  }
}
