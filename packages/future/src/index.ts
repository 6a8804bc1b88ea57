export { $, equals, FatalError, For, NoSuchElementError, ThrownError } from "@upshot/core";
export { CancelledError, TimeoutError } from "./errors.js";
export { Future, type FutureOptions } from "./future.js";
export type { Limits } from "./limits.js";
export type { RetryOptions } from "./retry.js";
export type { WorkContext } from "./types.js";
