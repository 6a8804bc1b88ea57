import { isObject, misuse } from "@upshot/core/internal";
import type { Limits } from "@upshot/future";
import type { Option } from "@upshot/option";
import { ChannelImpl } from "./channel-impl.js";
import type { Operation } from "./operation.js";
import type { ChannelOptions, ReceiveOptions } from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export { ChannelClosedError } from "../errors.js";
export { select } from "./select.js";
export type { ChannelOptions, ReceiveOptions } from "./types.js";

/** Carries messages between tasks. Each one is received once, or stays in the channel. */
export interface Channel<T> extends Operation<T> {
  /** How many messages are in the buffer. */
  readonly size: number;
  /** Whether `close` was called. The buffer may still hold messages. */
  readonly isClosed: boolean;
  /** A wait for room, after which the message is sent. A thenable is a TypeError, because `await` would unwrap it. */
  send(message: T, limits?: Limits): Promise<void>;
  /** Sends if there is room now, and says whether it did. */
  trySend(message: T): boolean;
  /** A wait for the oldest message that `where` accepts, a blocked sender's too. */
  receive<U extends T>(options: Limits & { readonly where: (message: T) => message is U }): Promise<U>;
  receive(options?: ReceiveOptions<T>): Promise<T>;
  /** The oldest message that `where` accepts, if one is there now. */
  tryReceive<U extends T>(where: (message: T) => message is U): Option<U>;
  tryReceive(where?: (message: T) => boolean): Option<T>;
  /** The operation of sending `message`, for `select`. Nothing is sent unless it is chosen. */
  sending(message: T): Operation<undefined>;
  /** Fails blocked and later senders. The buffer drains, then receivers fail with `error` or `ChannelClosedError`. */
  close(error?: unknown): void;
  /** Receives until a plain close. Ending the iterator frees its pending read, and leaves the channel open. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
  /** `for await` with a signal. When that aborts, the loop throws its reason, and takes no more. */
  values(options?: Pick<Limits, "signal">): AsyncIterableIterator<T>;
  /** `close`, for a `using` declaration. */
  [Symbol.dispose](): void;
}

/**
 * A channel of messages, first in, first out. With a `capacity`, senders wait for receivers.
 *
 * @example
 * const jobs = Channel<string>({ capacity: 64 });
 * await jobs.send("resize");
 * await jobs.receive(); // "resize"
 */
export function Channel<T>(options: ChannelOptions<T> = {}): Channel<T> {
  if (!isObject(options)) throw misuse("options such as { capacity }", options);
  // The interface only adds the narrowing overloads.
  return new ChannelImpl(options) as Channel<T>;
}
