// How the futures of two installed copies consume each other.
import { cancellation } from "../errors.js";
import type { Loan } from "./custody.js";
import { FutureState, forward, type Status } from "./future-state.js";
import { bequeath, type OnIdle, type Stoppable } from "./stoppable.js";

/** What a follower offers that can tell the kinds of activity apart, and can give back. The first release cannot. */
export interface Heir extends Pick<Stoppable, "begin" | "end"> {
  borrow(loan: Loan): void;
}

export type Follow = (
  onSettled: (status: Status, result: unknown) => void,
  onStopped: OnIdle,
  heir?: Heir,
) => () => void;

/** A future of any installed copy. The method returns the way to let go. */
export interface Followable {
  "upshot/follow": Follow;
}

/** A future of this copy that stands for one of another. */
export function bridge(foreign: Followable): FutureState {
  const future = new FutureState();
  const heir: Heir = {
    begin: (kind) => future.begin(kind),
    end: (lateErrors, kind) => future.end(lateErrors, kind),
    borrow(loan) {
      future.openCustody().loan = loan;
    },
  };
  future.begin();
  future.whenSettled(foreign["upshot/follow"](future.settle.bind(future), heir.end, heir));
  return future;
}

/** The other end of `bridge`. */
export function beFollowed(future: FutureState, ...[onSettled, onStopped, heir]: Parameters<Follow>): () => void {
  const follower = new FutureState().listen(future, forward);
  follower.whenSettled(() => {
    if (heir && follower.isLent) {
      heir.borrow({ keep: () => follower.observe(), giveBack: () => follower.drop() });
    } else follower.observe();
    if (heir) {
      // The heir counts what still runs from here on.
      bequeath(follower, heir);
      onStopped([]);
    }
    onSettled(follower.status, follower.result);
    if (!heir) follower.whenIdle(onStopped);
  });
  return () => follower.isCompleted || follower.interrupt(cancellation());
}
