import type { Loop } from "./loop.js";

type Fire = (...args: unknown[]) => void;

/** Puts the loop in place of every source of time and chance, and returns the way to put the real ones back. */
export function install(loop: Loop): () => void {
  const clear = (handle: unknown): void => loop.clear(handle);
  const restorers = [
    replace(globalThis, {
      setTimeout: (fire: Fire, ms = 0, ...args: unknown[]) => loop.setTimer(() => fire(...args), ms),
      setImmediate: (fire: Fire, ...args: unknown[]) => loop.queue(() => fire(...args)),
      clearTimeout: clear,
      clearImmediate: clear,
      MessageChannel: messageChannelOn(loop),
    }),
    replace(performance, {
      now(): number {
        loop.readings++;
        return loop.now;
      },
    }),
    replace(Date, { now: () => Math.floor(loop.now) }),
    replace(Math, { random: () => loop.random() }),
    // Random programs deadlock, and are warned of it.
    replace(process, { emitWarning: () => {} }),
    // Stacks would take most of the time.
    replace(Error, { stackTraceLimit: 0 }),
  ];
  return () => {
    for (const restore of restorers) restore();
  };
}

function replace(target: object, members: Record<string, unknown>): () => void {
  const originals = Object.keys(members).map((key) => [key, Object.getOwnPropertyDescriptor(target, key)] as const);
  for (const [key, value] of Object.entries(members)) {
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  }
  return () => {
    for (const [key, descriptor] of originals) {
      if (descriptor) Object.defineProperty(target, key, descriptor);
      else Reflect.deleteProperty(target, key);
    }
  };
}

function messageChannelOn(loop: Loop): new () => object {
  return class {
    #isClosed = false;
    readonly port1 = {
      onmessage: undefined as Fire | undefined,
      close: (): void => {
        this.#isClosed = true;
      },
    };
    readonly port2 = {
      postMessage: (data: unknown): void => void loop.queue(() => this.#isClosed || this.port1.onmessage?.({ data })),
      close: this.port1.close,
    };
  };
}
