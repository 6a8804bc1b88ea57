// What differs between Node, browsers, Cloudflare Workers and the fake clocks of test runners.

/** No import, so that browsers bundle this with no configuration. */
export const builtIn: NodeJS.Process["getBuiltinModule"] = (name: string) =>
  globalThis.process?.getBuiltinModule?.(name) as never;

/** There a message arrives in a microtask, and whatever a request has left waiting ends with it. */
function isCloudflare(): boolean {
  return "WebSocketPair" in globalThis;
}

/**
 * Calls back in a later turn of the event loop, and says whether it is sure to. No fake clock replaces a message; a
 * timer may be cleared by a test, or end with its request.
 */
export function nextTurn(callback: () => void): boolean {
  const Channel = (globalThis.MessageChannel ?? builtIn("node:worker_threads")?.MessageChannel) as
    | typeof MessageChannel
    | undefined;
  if (!Channel || isCloudflare()) {
    try {
      setTimeout(callback);
    } catch {
      // Cloudflare allows no timer outside a request, and has none to let in either.
      Promise.resolve().then(callback);
    }
    return false;
  }
  // A new channel each time, because Node delivers a thousand messages of one port before any timer.
  const { port1, port2 } = new Channel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
  return true;
}

type WaitAsync = (cells: Int32Array, index: number, value: number, ms: number) => { value: unknown };

const setTimeoutAtLoad = /* @__PURE__ */ (() => globalThis.setTimeout)();

/** Calls back after `ms` of real time, which no fake clock sees or moves. It keeps no process alive. */
export function afterRealTime(ms: number, callback: () => void): void {
  const { waitAsync } = (globalThis.Atomics ?? {}) as { waitAsync?: WaitAsync };
  try {
    if (waitAsync && globalThis.SharedArrayBuffer && !isCloudflare()) {
      Promise.resolve(waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms).value).then(callback);
    } else {
      setTimeoutAtLoad(callback, Math.min(ms, 2 ** 31 - 1)).unref?.();
    }
  } catch {
    // As in `nextTurn`.
  }
}

/** `isFinal` is false while the process can still do I/O, and true when it ends, also by `process.exit()`. */
type ExitHook = (isFinal: boolean) => void;

const exitHooks = /* @__PURE__ */ new Set<ExitHook>();

function onBeforeExit(): void {
  for (const hook of exitHooks) hook(false);
}

function onExit(): void {
  for (const hook of exitHooks) hook(true);
}

/** Adds or removes a hook for when the process is about to exit. Without hooks, the process has no listener. */
export function watchExit(hook: ExitHook, isWatching: boolean): void {
  if (!globalThis.process?.on || isCloudflare()) return;
  const hadHooks = exitHooks.size > 0;
  if (isWatching) exitHooks.add(hook);
  else exitHooks.delete(hook);
  if (hadHooks === exitHooks.size > 0) return;
  const method = isWatching ? "on" : "off";
  process[method]("beforeExit", onBeforeExit);
  process[method]("exit", onExit);
}
