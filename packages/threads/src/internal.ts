/**
 * What other ways of running exposed tasks build on, and users should not call. Packages of different releases meet
 * here, so it stays as compatible as the public entry.
 *
 * @module
 */
export { Call, checkCall, checkName, optionsOfEach } from "./tasks/call.js";
export { Execution, isTransfer, type TaskTable, toTaskTable } from "./tasks/execution.js";
export { type Packed, pack } from "./values/pack.js";
export { unpack } from "./values/unpack.js";
