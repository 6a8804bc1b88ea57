// Where an error goes when no future is left to carry it.
import { FatalError } from "@upshot/core";
import { checkFunction, isError, toError } from "@upshot/core/internal";
import { CancelledError } from "./errors.js";

type Handler = (error: Error) => void;

/** A failure that nobody has looked at yet. It must not refer to its future. */
export interface Unobserved {
  readonly error: Error;
}

// On the global object, so that one handler hears from every installed copy.
const HANDLER = /* @__PURE__ */ Symbol.for("upshot/onUnobservedFailure");
const shared = globalThis as { [HANDLER]?: Handler | undefined };

const unobserved = /* @__PURE__ */ new Set<Unobserved>();
let registry: FinalizationRegistry<Unobserved> | undefined;

export function onUnobservedFailure(handler: Handler): () => void {
  checkFunction(handler, "the handler");
  const previous = shared[HANDLER];
  shared[HANDLER] = handler;
  return () => {
    shared[HANDLER] = previous;
  };
}

function print(error: Error): void {
  console.error("Unobserved failure:", error);
  if (error instanceof FatalError) throw error;
}

export function report(thrown: unknown): void {
  if (thrown instanceof CancelledError) return;
  try {
    (shared[HANDLER] ?? print)(toError(thrown));
  } catch (uncaught) {
    queueMicrotask(() => {
      throw uncaught;
    });
  }
}

/** Reports `error` when `future` is collected or the process exits, unless it is forgotten first. */
export function track(future: object, error: Error): Unobserved {
  // Until its stack is read, an error holds the frames it was made in, and they may hold the future.
  const errors = new Set<unknown>([error]);
  for (const link of errors) {
    if (isError(link) && link.stack)
      for (const part of [link.cause, (link as AggregateError).errors].flat()) errors.add(part);
  }
  const failure = { error };
  if (unobserved.add(failure).size === 1) watchExit("on");
  registry ??= new FinalizationRegistry(reportOnce);
  registry.register(future, failure, failure);
  return failure;
}

/** Says whether the failure was still waiting to be reported. */
export function forget(failure: Unobserved): boolean {
  registry?.unregister(failure);
  const wasTracked = unobserved.delete(failure);
  if (unobserved.size === 0) watchExit("off");
  return wasTracked;
}

function reportOnce(failure: Unobserved): void {
  if (forget(failure)) report(failure.error);
}

function reportAll(): void {
  unobserved.forEach(reportOnce);
}

function watchExit(method: "on" | "off"): void {
  // After "beforeExit" a handler can still do I/O; "exit" covers `process.exit()`.
  for (const event of ["beforeExit", "exit"]) globalThis.process?.[method]?.(event, reportAll);
}
