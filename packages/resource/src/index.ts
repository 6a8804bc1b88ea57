export { $, For } from "@upshot/core";
export { Resource } from "./resource.js";
export type { AsyncResource, AsyncResourceLike, ResourceLike } from "./types.js";
