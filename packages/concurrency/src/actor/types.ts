import type { WorkContext } from "@upshot/future";
import type { Channel } from "../channel/index.js";

/** How to start an actor. */
export interface ActorOptions<Message = unknown> {
  /** The name that `Actor.lookup` finds it by while it is alive. A name in use is an error. */
  readonly name?: string | undefined;
  /** How many messages may wait in its mailbox. By default there is no limit. */
  readonly capacity?: number | undefined;
  /** Cancels the actor. */
  readonly signal?: AbortSignal | undefined;
  /** Once the actor has ended, takes each message that it accepted and did not read, in order. */
  readonly onUndelivered?: ((message: Message) => unknown) | undefined;
}

/** What the body of an actor receives. */
export interface ActorContext<Message> extends WorkContext {
  /** A wait for the oldest message that `where` accepts. */
  readonly receive: Channel<Message>["receive"];
  /** Every message in turn, until the actor is stopped and its mailbox is empty. */
  readonly messages: AsyncIterable<Message>;
}
