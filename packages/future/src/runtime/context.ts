/** The `AsyncLocalStorage` context of some code, kept to run its callbacks in. */
export interface Context {
  runInAsyncScope<Args extends unknown[], R>(fn: (...args: Args) => R, self: undefined, ...args: Args): R;
}

function findCapture(): () => Context {
  // No import, so that browsers bundle this with no configuration.
  const Resource = globalThis.process?.getBuiltinModule?.("node:async_hooks").AsyncResource;
  const noContext: Context = { runInAsyncScope: (fn, _self, ...args) => fn(...args) };
  return Resource ? () => new Resource("Upshot") : () => noContext;
}

export const captureContext: () => Context = /* @__PURE__ */ findCapture();
