// How a future goes on to the result of a thenable that its work or its callback gave.
import { kindOf } from "@upshot/core/internal";
import type { OnIdle } from "./activity.js";
import { Cell, type Status } from "./cell.js";
import { letGo } from "./let-go.js";
import { forward, link } from "./relay.js";

/** How a future of any installed copy is consumed. It returns the way to let go. */
export interface Followable {
  "upshot/follow"(onSettled: (status: Status, result: unknown) => void, onStopped: OnIdle): () => void;
}

export function adopt(cell: Cell, thenable: unknown, then: PromiseLike<unknown>["then"]): void {
  if (thenable instanceof Cell) follow(cell, thenable);
  else if (thenable instanceof Promise) wait(cell, thenable);
  else if (kindOf(thenable) === "Future") follow(cell, bridge(thenable as Followable));
  else wait(cell, new Promise(then.bind(thenable)));
}

function follow(cell: Cell, inner: Cell): void {
  if (inner === cell) throw new TypeError("A future cannot wait for itself");
  if (cell.isCompleted) {
    // The callback that gave `inner` also cancelled its own future.
    letGo(cell, new Cell().listen(inner, forward));
  } else if (inner.isCompleted) {
    cell.take(inner);
    forward(cell, inner);
  } else {
    link(cell, inner);
  }
}

function wait(cell: Cell, promise: Promise<unknown>): void {
  // A promise cannot be cancelled, so it has stopped only when it has settled.
  cell.begin();
  promise.then(
    (value) => {
      cell.end();
      cell.settle("succeeded", value);
    },
    (thrown) => {
      cell.end();
      cell.reject(thrown);
    },
  );
}

/** A cell of this copy that stands for a future of another. */
function bridge(foreign: Followable): Cell {
  const cell = new Cell();
  cell.begin();
  cell.whenSettled(foreign["upshot/follow"](cell.settle.bind(cell), cell.end.bind(cell)));
  return cell;
}
