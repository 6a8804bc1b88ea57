import { isObject, misuse } from "@upshot/core/internal";
import { Mailbox } from "./mailbox.js";
import type * as Types from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export { ChannelClosedError } from "../errors.js";
export { select } from "./select.js";
export type { ChannelOptions, ReceiveOptions } from "./types.js";

/** Carries messages between tasks. Each one is received once, or stays in the channel. */
export type Channel<T> = Types.Channel<T>;

/**
 * A channel of messages, first in, first out. With a `capacity`, senders wait for receivers.
 *
 * @example
 * const jobs = Channel<string>({ capacity: 64 });
 * await jobs.send("resize");
 * await jobs.receive(); // "resize"
 */
export function Channel<T>(options: Types.ChannelOptions<T> = {}): Channel<T> {
  if (!isObject(options)) throw misuse("options such as { capacity }", options);
  // The interface only adds the narrowing overloads.
  return new Mailbox(options) as Channel<T>;
}
