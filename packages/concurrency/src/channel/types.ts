import type { Limits } from "@upshot/future";
import type { Option } from "@upshot/option";

/** How a Channel starts. */
export interface ChannelOptions<T> {
  /** How many messages may wait for a receiver. By default there is no limit, and 0 is a rendezvous. */
  readonly capacity?: number | undefined;
  /** Sending a message that this refuses is a TypeError. */
  readonly guard?: ((message: unknown) => message is T) | ((message: T) => boolean) | undefined;
  /** The first messages. They must fit. */
  readonly initial?: Iterable<T> | undefined;
}

/** Which message to take, and when to give up. */
export interface ReceiveOptions<T> extends Limits {
  /** Takes the oldest message that this accepts, and leaves the others in order. A throw fails only this receiver. */
  readonly where?: ((message: T) => unknown) | undefined;
}

/** A wait for the oldest message. A type guard as `where` narrows it. */
export interface Receive<T> {
  <U extends T>(options: Limits & { readonly where: (message: T) => message is U }): Promise<U>;
  (options?: ReceiveOptions<T>): Promise<T>;
}

/** How an operation on a channel ended: with a value, or because the channel is closed. */
export type Commit<T> = { readonly done: false; readonly value: T } | { readonly done: true };

/** An operation that `select` can choose: a channel to receive from, or `channel.sending(message)`. */
export interface Operation<T> {
  /** Commits the operation if it is ready. */
  "upshot/poll"(): Commit<T> | undefined;
  /** Queues an operation that is not ready, to call back as it commits. Returns the way to withdraw it. */
  "upshot/enlist"(onCommit: (commit: Commit<T>) => void): () => void;
}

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
  tryReceive(where?: (message: T) => unknown): Option<T>;
  /** The operation of sending `message`, for `select`. Nothing is sent unless it is chosen. */
  sending(message: T): Operation<undefined>;
  /** Fails blocked and later senders. The buffer drains, then receivers fail with `error` or `ChannelClosedError`. */
  close(error?: unknown): void;
  /** Receives until a plain close. Ending the iterator frees its pending read, and leaves the channel open. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
  /** `close`, for a `using` declaration. */
  [Symbol.dispose](): void;
}
