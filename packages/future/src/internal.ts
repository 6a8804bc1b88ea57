/**
 * The machinery that the packages above this one build on, and users should not call. Packages of different releases
 * meet here, so it stays as compatible as the public entry.
 *
 * @module
 */
export type { Cell } from "./cell.js";
export { Chain, chainOf } from "./chain.js";
export { type Context, captureContext } from "./context.js";
export { checkCount } from "./count.js";
export { cancellation, isEcho } from "./errors.js";
export { armLimits, checkLimits, type Limits, refuseWait, Waiter } from "./limits.js";
export { resultOf } from "./observe.js";
export { forward } from "./relay.js";
export { checkTime, startTimer } from "./timer.js";
export { report } from "./unobserved.js";
export { Completer, type Completion, failed, from, Signalled, soon, start } from "./work.js";
