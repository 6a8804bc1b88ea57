/**
 * The queueing that the packages above this one build their pools on, and users should not call. Packages of different
 * releases meet here, so it stays as compatible as the public entry.
 *
 * @module
 */

export type { Source } from "@upshot/future/internal";
export { Dispatcher } from "./dispatch/dispatcher.js";
export { checkRunOptions, Task } from "./dispatch/task.js";
