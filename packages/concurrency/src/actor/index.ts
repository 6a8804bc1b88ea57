import { checkFunction, misuse } from "@upshot/core/internal";
import { checkLimits } from "@upshot/future/internal";
import { Option } from "@upshot/option";
import { Process, registry } from "./process.js";
import type * as Types from "./types.js";
import type { ActorContext, ActorOptions } from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export { ActorEndedError } from "../errors.js";
export type { ActorContext, ActorOptions } from "./types.js";

/** A process that is reached only through its mailbox. */
export type Actor<Message, Result = unknown> = Types.Actor<Message, Result>;

/** The ways to start and to find an actor. */
interface ActorCompanion {
  /** Starts `body` in a microtask. The actor ends when the body does. */
  <Message, Result = unknown>(
    body: (context: ActorContext<Message>) => Result | PromiseLike<Result>,
    options?: ActorOptions,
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
  return new Process(body, options);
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
