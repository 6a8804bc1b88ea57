// What a cancel sends back, and what cannot go back.
import { checkFunction } from "@upshot/core/internal";
import { catchRejection, inContext, report } from "@upshot/future/internal";

export async function afterMicrotasks(count: number): Promise<void> {
  for (let left = count; left > 0; left--) await undefined;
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
