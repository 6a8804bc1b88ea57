// A `using` declaration in a block cancels its future while the block's own code runs, and by that alone can tell whose
// cancel it is.
import type { FutureState } from "./future-state.js";

let owner: FutureState | undefined;

/** Makes `next` answer for what is disposed of from now on, and returns who did before. */
export function ownDisposals(next: FutureState | undefined): FutureState | undefined {
  const before = owner;
  owner = next;
  return before;
}

/** What is lent in `future` goes back, and the block that is running, if one is, has not stopped until it has. */
export function noteDisposal(future: FutureState): void {
  if (future.status === "succeeded") future.drop();
  if (!future.extras?.isShielded) owner?.inherit(future);
}
