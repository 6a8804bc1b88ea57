export { $, equals, FatalError, For, NoSuchElementError, ThrownError } from "@upshot/core";
export { CancelledError, TimeoutError } from "./errors.js";
export { Future } from "./future.js";
export type { Limits } from "./limits/limits.js";
export type { BlockContext } from "./statics/do.js";
export type { RetryOptions } from "./statics/retry.js";
export type { FutureOptions } from "./statics/work.js";
export type { WorkContext } from "./statics/work-context.js";
