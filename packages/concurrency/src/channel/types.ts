import type { Limits } from "@upshot/future";

/** How a Channel starts. */
export interface ChannelOptions<T> {
  /** How many messages may wait for a receiver. By default there is no limit, and 0 is a rendezvous. */
  readonly capacity?: number | undefined;
  /** Sending a message that this refuses is a TypeError. A type guard also gives the channel its type. */
  readonly guard?: ((message: T) => message is T) | ((message: T) => boolean) | undefined;
  /** The first messages. They must fit. */
  readonly initial?: Iterable<T> | undefined;
}

/** Which message to take, and when to give up. */
export interface ReceiveOptions<T> extends Limits {
  /** Takes the oldest message that this accepts, and leaves the others in order. A throw fails only this receiver. */
  readonly where?: ((message: T) => boolean) | undefined;
}
