/** The callbacks on one signal. They share one listener, so that any number of them raises no warning. */
class Subscribers extends Set<() => void> {
  handleEvent(): void {
    for (const callback of this) callback();
  }
}

const subscribersOf = /* @__PURE__ */ new WeakMap<AbortSignal, Subscribers>();

/** Calls `callback` when `signal` aborts, and returns the way to unsubscribe. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const subscribers = subscribersOf.get(signal) ?? new Subscribers();
  if (subscribers.size === 0) {
    subscribersOf.set(signal, subscribers);
    signal.addEventListener("abort", subscribers);
  }
  subscribers.add(callback);
  return () => {
    if (subscribers.delete(callback) && subscribers.size === 0) signal.removeEventListener("abort", subscribers);
  };
}

/** Why `signal` aborted. Those of some polyfills do not say. */
export function abortReason({ reason }: AbortSignal): unknown {
  return reason !== undefined ? reason : Object.assign(new Error("This operation was aborted"), { name: "AbortError" });
}
