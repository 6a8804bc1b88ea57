// Who hears of an error that no future is left to carry.
import { FatalError } from "@upshot/core";
import { checkFunction, isObject, isThenable, kindOf, misuse, toError } from "@upshot/core/internal";
import { CancelledError } from "../errors.js";
import { checkTime } from "../limits/checks.js";
import { inContext } from "../runtime/context.js";
import { throwUncaught } from "../runtime/queue.js";

/** When a handler hears of a failure that nobody has looked at. */
export interface UnobservedFailureOptions {
  /** After this many milliseconds without a consumer. By default, once its future is collected or the process exits. */
  readonly after?: number | undefined;
}

type Handler = ((error: Error) => void) & UnobservedFailureOptions;

const PRINT_AFTER_MS = 1_000;

// On the global object, so that one handler hears from every installed copy.
const HANDLER = /* @__PURE__ */ Symbol.for("upshot/onUnobservedFailure");
const shared = globalThis as { [HANDLER]?: Handler | undefined };

/** Returns the way to put the previous handler back. */
export function setHandler(handler: (error: Error) => unknown, options: UnobservedFailureOptions = {}): () => void {
  checkFunction(handler, "the handler");
  if (!isObject(options)) throw misuse("options such as { after }", options);
  const { after } = options;
  if (after !== undefined) checkTime(after, "after");
  const previous = shared[HANDLER];
  // What it rejects with is printed, because a handler that heard of its own errors might never end.
  const hear = inContext((error: Error) => catchRejection(handler(error), (thrown) => print(toError(thrown))));
  shared[HANDLER] = Object.assign(hear, { after });
  return () => {
    shared[HANDLER] = previous;
  };
}

/** How long a failure may go without a consumer before it is reported. */
export function patience(): number {
  return shared[HANDLER] ? (shared[HANDLER].after ?? Infinity) : PRINT_AFTER_MS;
}

/** Reports now. Nothing is reported for a cancellation. */
export function report(thrown: unknown): void {
  if (tell(thrown)) raise(thrown);
}

/** The first half of `report`. It says whether the error must still be raised. */
export function tell(thrown: unknown): boolean {
  if (thrown instanceof CancelledError) return false;
  const handler = shared[HANDLER];
  try {
    if (!handler) return print(toError(thrown)) && thrown instanceof FatalError;
    handler(toError(thrown));
  } catch (uncaught) {
    if (isExiting) print(toError(uncaught));
    raise(uncaught);
  }
  return false;
}

let isExiting = false;

/** From now on no microtask will run. */
export function noteExit(): void {
  isExiting = true;
}

/** Ends the process as an uncaught error does. */
export function raise(thrown: unknown): void {
  if (isExiting) process.exitCode ||= 1;
  else throwUncaught(thrown);
}

/** Says whether the runtime has yet to see the error as uncaught. */
function print(error: Error): boolean {
  // In those others it would end the process, or the worker's task.
  const isPage =
    "reportError" in globalThis && !["Deno", "Bun", "WorkerGlobalScope"].some((name) => name in globalThis);
  if (isPage) reportError(error);
  else console.error("Unobserved failure:", error);
  return !isPage;
}

/** For what a callback returned that nothing waits for. A future reports its own failure. */
export function catchRejection(returned: unknown, onRejected: (thrown: unknown) => unknown = report): void {
  if (isThenable(returned) && kindOf(returned) !== "Future") Promise.resolve(returned).catch(onRejected);
}
