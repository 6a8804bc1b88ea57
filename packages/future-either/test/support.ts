import { Future } from "@upshot/future";
import { FutureEither } from "@upshot/future-either";

export * from "../../concurrency/test/support.js";

export const boom = new Error("boom");

/** Ends as `either` after `ms`. */
export const after = (ms, either) => FutureEither(() => Future.sleep(ms).map(() => either));

/** Work that ends only on a cancel, with the signal that it was given. */
export function endless() {
  const handle = { signal: undefined };
  handle.work = ({ signal }) => {
    handle.signal = signal;
    return Future.sleep(Infinity);
  };
  return handle;
}

/** A Right of the next message, which can go back. */
export const receiving = (channel) => FutureEither.try(({ signal }) => channel.receive({ signal }), String);

export const failureOf = (futureEither) => futureEither.then(Promise.reject.bind(Promise), (thrown) => thrown);
