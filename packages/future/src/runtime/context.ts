import { builtIn } from "./host.js";

/** The `AsyncLocalStorage` context of some code, kept to run its callbacks in. */
export interface Context {
  runInAsyncScope<Args extends unknown[], R>(fn: (...args: Args) => R, self: undefined, ...args: Args): R;
}

function findCapture(): () => Context {
  const Resource = builtIn("node:async_hooks")?.AsyncResource;
  const noContext: Context = { runInAsyncScope: (fn, _self, ...args) => fn(...args) };
  return Resource ? () => new Resource("Upshot") : () => noContext;
}

export const captureContext: () => Context = /* @__PURE__ */ findCapture();

/** `fn`, to run in the context of the code that hands it over now. */
export function inContext<Args extends unknown[], R>(fn: (...args: Args) => R): (...args: Args) => R {
  const context = captureContext();
  return (...args) => context.runInAsyncScope(fn, undefined, ...args);
}
