import { checkFunction, misuse } from "@upshot/core/internal";
import type { Future, Limits } from "@upshot/future";
import { checkLimits } from "@upshot/future/internal";
import { Option } from "@upshot/option";
import type { Deferred } from "../promise.js";
import { ActorImpl, registry } from "./actor-impl.js";
import type { ActorContext, ActorOptions } from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export { ActorEndedError } from "../errors.js";
export type { ActorContext, ActorOptions } from "./types.js";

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
  /**
   * Closes the mailbox and aborts the body's signal, and resolves once the body has stopped. The body may still read
   * what was sent. If the abort cuts it short, `done` is cancelled.
   */
  stop(): Promise<void>;
  /** `stop`, for an `await using` declaration. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** The ways to start and to find an actor. */
interface ActorCompanion {
  /** Starts `body` in a microtask. The actor ends when the body does. */
  <Message, Result = unknown>(
    body: (context: ActorContext<Message>) => Result | PromiseLike<Result>,
    options?: ActorOptions<NoInfer<Message>>,
  ): Actor<Message, Result>;
  /** The living actor of this name. The type of its messages is the caller's word. */
  lookup<Message = never>(name: string): Option<Actor<Message>>;
}

function spawn(body: (context: ActorContext<unknown>) => unknown, options: ActorOptions = {}): Actor<unknown> {
  checkFunction(body, "the body");
  checkLimits(options);
  const { name } = options;
  if (name !== undefined && (typeof name !== "string" || registry().has(name))) {
    throw misuse("a name that is not in use", name);
  }
  return new ActorImpl(body, options);
}

/**
 * Starts an actor, and finds one by name.
 *
 * @example
 * const counter = Actor<Deferred<number>>(async ({ messages }) => {
 *   let count = 0;
 *   for await (const reply of messages) reply.succeed(++count);
 * });
 * await counter.ask<number>((reply) => reply); // 1
 */
export const Actor = /* @__PURE__ */ Object.assign(spawn, {
  lookup: (name: string): Option<Actor<unknown>> => Option(registry().get(name)),
}) as ActorCompanion;
