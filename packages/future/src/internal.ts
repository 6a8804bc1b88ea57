/**
 * The machinery that the packages above this one build on, and users should not call. Packages of different releases
 * meet here, so it stays as compatible as the public entry, and a class or a function keeps its first name too.
 *
 * @module
 */
export { cancellation, isEcho } from "./errors.js";
export { checkCount, checkTime } from "./limits/checks.js";
export { armLimits, checkLimits, type Limits, timeoutError } from "./limits/limits.js";
export { refuseWait, Waiter } from "./limits/waiter.js";
export {
  FutureImpl,
  FutureImpl as Chain,
  type FutureImpl as Cell,
  futureOf,
  futureOf as chainOf,
} from "./methods/future-impl.js";
export { resultOf } from "./methods/observe.js";
export { gather } from "./outcomes/gather.js";
export { mapSide, rewrap } from "./outcomes/steps.js";
export { type ItemContext, type TraverseOptions, traverse } from "./outcomes/traverse.js";
export { catchRejection, report } from "./reports/handler.js";
export { Unobserved } from "./reports/unobserved.js";
export { type Context, captureContext, inContext } from "./runtime/context.js";
export { watchExit } from "./runtime/host.js";
export { Sieve } from "./runtime/sieve.js";
export { startTimer } from "./runtime/timer.js";
export { afterOwnSteps, mustWait } from "./runtime/turns.js";
export { Intake } from "./sources/intake.js";
export { checkSource, type Returnable, type Source } from "./sources/source.js";
export type { Borrowing, Lender } from "./state/adopt.js";
export { forward } from "./state/future-state.js";
export { CLEAN_UP, WORK } from "./state/stoppable.js";
export { afterVerdicts, isVerdictPending } from "./state/verdicts.js";
export { CleanUps, type DeferContext } from "./statics/clean-ups.js";
export { runDo } from "./statics/do.js";
export { type AttemptContext, retry } from "./statics/retry.js";
export { failed, from, run, soon, start } from "./statics/work.js";
export { Completer, type Completion, WorkContextImpl, WorkContextImpl as Signalled } from "./statics/work-context.js";
