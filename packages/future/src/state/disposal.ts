// A `using` declaration in a block cancels its future while the block's own code runs, and by that alone can tell whose
// cancel it is.
import type { FutureState } from "./future-state.js";
import { CLEAN_UP } from "./stoppable.js";
import { awaitVerdict } from "./verdicts.js";

interface Owner {
  onDisposed(future: FutureState): void;
}

let owner: Owner | undefined;

/** Makes `next` hear of what is disposed of from now on, and returns who did before. */
export function ownDisposals(next: Owner | undefined): Owner | undefined {
  const before = owner;
  owner = next;
  return before;
}

/** What is lent in `future` goes back, and the block that is running, if one is, hears of it. */
export function noteDisposal(future: FutureState): void {
  if (future.isLent) {
    future.drop();
    future.begin(CLEAN_UP);
    awaitVerdict(() => future.end(undefined, CLEAN_UP));
  }
  if (!future.extras?.isShielded) owner?.onDisposed(future);
}
