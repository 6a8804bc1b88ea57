export { $, equals, FatalError, For, NoSuchElementError, reviver, ThrownError, type TryLike } from "@upshot/core";
export { Failure, Success } from "./cases.js";
export { Try } from "./try.js";
