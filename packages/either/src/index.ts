export { $, type EitherLike, equals, FatalError, For, NoSuchElementError, reviver } from "@upshot/core";
export type { Issue } from "@upshot/core/internal";
export { Left, Right } from "./cases.js";
export { Either } from "./either.js";
export type { LeftView } from "./methods.js";
