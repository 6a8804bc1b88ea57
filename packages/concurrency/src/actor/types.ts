import type { Future, Limits, WorkContext } from "@upshot/future";
import type { Receive } from "../channel/types.js";
import type { Deferred } from "../promise.js";

/** How to start an actor. */
export interface ActorOptions {
  /** The name that `Actor.lookup` finds it by while it is alive. A name in use is an error. */
  readonly name?: string | undefined;
  /** How many messages may wait in its mailbox. By default there is no limit. */
  readonly capacity?: number | undefined;
  /** Cancels the actor. */
  readonly signal?: AbortSignal | undefined;
}

/** What the body of an actor receives. */
export interface ActorContext<Message> extends WorkContext {
  /** A wait for the oldest message that `where` accepts. */
  readonly receive: Receive<Message>;
  /** Every message in turn, until the actor is stopped and its mailbox is empty. */
  readonly messages: AsyncIterable<Message>;
}

/** A process that is reached only through its mailbox. */
export interface Actor<Message, Result = unknown> {
  /** Whether it still takes messages. */
  readonly isAlive: boolean;
  /** What the body returned, or the error that it crashed with. It is shielded, and its own `cancel` ends the actor. */
  readonly done: Future<Result | undefined>;
  /** A wait for room in the mailbox. Once the actor has ended, it fails with `ActorEndedError`. */
  send(message: Message, limits?: Limits): Promise<void>;
  /** Sends the message that `toMessage` makes, and gives the reply. If the actor ends first, `ActorEndedError`. */
  ask<Reply>(toMessage: (reply: Deferred<Reply>) => Message, limits?: Limits): Future<Reply>;
  /** Closes the mailbox and aborts the body's signal. The body may still read what was sent. Resolves once it stops. */
  stop(): Promise<void>;
  /** `stop`, for an `await using` declaration. */
  [Symbol.asyncDispose](): Promise<void>;
}
