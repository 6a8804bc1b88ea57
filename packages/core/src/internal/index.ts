/**
 * What Upshot's packages share and users should not call. Packages of different releases meet here, so it stays as
 * compatible as the public entry.
 *
 * @module
 */

export { type Revivable, readJSON } from "../json.js";
export type { FailureLike, Kinded, LeftLike, NoneLike, RightLike, SomeLike, SuccessLike } from "../kinds.js";
export { isContainer, kindOf } from "../kinds.js";
export { checkPartial, isPartial } from "../partial.js";
export * from "./bind.js";
export * from "./container.js";
export * from "./container-types.js";
export * from "./do.js";
export * from "./either-types.js";
export * from "./error-codec.js";
export * from "./gather.js";
export * from "./guards.js";
export * from "./misuse.js";
export * from "./named-error.js";
export * from "./portable.js";
export * from "./printable.js";
export * from "./reason.js";
export * from "./recovery.js";
export * from "./release.js";
export * from "./shape.js";
export * from "./show.js";
export * from "./standard-schema.js";
export * from "./steps.js";
export * from "./thrown.js";
