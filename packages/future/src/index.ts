export { $, equals, FatalError, For, NoSuchElementError, ThrownError } from "@upshot/core";
export type { FutureOptions } from "./companion.js";
export { CancelledError, TimeoutError } from "./errors.js";
export type { WorkContext } from "./future.js";
export { Future } from "./future.js";
export type { Limits } from "./limits.js";
export type { RetryOptions } from "./retry.js";
