import { namedError } from "@upshot/core/internal";

/** A task was refused, because `maxQueued` tasks were already waiting. */
export class QueueFullError extends /* @__PURE__ */ namedError("QueueFullError") {}

/** A task or a wait was refused, because the pool was shut down. */
export class PoolClosedError extends /* @__PURE__ */ namedError("PoolClosedError") {}

/** The channel was closed: it takes no more messages, or has none left to give. */
export class ChannelClosedError extends /* @__PURE__ */ namedError("ChannelClosedError") {}

/** The actor has ended. If it crashed, that error is the `cause`. */
export class ActorEndedError extends /* @__PURE__ */ namedError("ActorEndedError") {}
