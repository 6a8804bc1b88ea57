// A future is cancelled when its last consumer lets go. `await` subscribes one microtask late, so the verdict waits two.
import type { Cell } from "./cell.js";
import { type Consumer, detach } from "./consumers.js";
import { microtask } from "./scheduler.js";

type Release = [owner: Cell, source: Cell];

/** Releases that have not waited yet. */
let fresh: Release[] | undefined;
/** The releases under verdict. What they cancel lets go in turn and joins them, having waited just as long. */
let due: Release[] | undefined;

/** Takes `consumer` off its source. If that cancels the source, `owner` has not stopped until the source has. */
export function letGo(owner: Cell, consumer: Consumer): void {
  const source = detach(consumer);
  if (!source) return;
  if (source.isCompleted) {
    owner.inherit(source);
  } else if (!source.rare?.isShielded) {
    owner.begin();
    (due ?? fresh ?? openBatch()).push([owner, source]);
  }
}

function openBatch(): Release[] {
  const batch: Release[] = [];
  fresh = batch;
  microtask(() => {
    fresh = undefined;
    microtask(() => cancelUnwanted(batch));
  });
  return batch;
}

function cancelUnwanted(batch: Release[]): void {
  due = batch;
  for (const [owner, source] of batch) {
    if (!(source.isCompleted || source.consumers || source.rare?.isShielded)) source.interrupt(owner.cancellation());
    if (source.isCompleted) owner.inherit(source);
    owner.end();
  }
  due = undefined;
}
