export { $, FatalError, For } from "@upshot/core";
export { Either, Left, Right } from "@upshot/either";
export { CancelledError, Future, type RetryOptions, TimeoutError } from "@upshot/future";
export type { TraverseOptions } from "@upshot/future/internal";
export { FutureEither } from "./future-either.js";
