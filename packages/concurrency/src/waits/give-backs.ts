// What a cancel sends back, and what cannot go back.
import { checkFunction } from "@upshot/core/internal";
import { catchRejection, inContext, report } from "@upshot/future/internal";

// Letting go takes two microtasks, and an item on its way from a pipe to a map takes three.
const MICROTASKS_TO_COME_BACK = 4;

/** Resolves once what a cancel sends back has arrived. */
export async function afterGiveBacks(): Promise<void> {
  for (let left = MICROTASKS_TO_COME_BACK; left > 0; left--) await undefined;
}

/** The option `onUndelivered`, checked, in its own context, and with what it throws reported. */
export function toUndeliveredHook<T>(onUndelivered: ((item: T) => unknown) | undefined): (item: T) => void {
  if (onUndelivered === undefined) return () => {};
  checkFunction(onUndelivered, "onUndelivered");
  return inContext((item) => {
    try {
      catchRejection(onUndelivered(item));
    } catch (thrown) {
      report(thrown);
    }
  });
}
