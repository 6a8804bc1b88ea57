import type * as WorkerThreads from "node:worker_threads";

/** Node's `worker_threads`, or nothing in a browser. There is no import, so that bundlers need no configuration. */
export function nodeThreads(): typeof WorkerThreads | undefined {
  return globalThis.process?.getBuiltinModule?.("node:worker_threads");
}

export function countCores(): number {
  const os = globalThis.process?.getBuiltinModule?.("node:os");
  return os?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

/** Hears what arrives on a channel. */
export interface Listener {
  onMessage(message: unknown): void;
  /** A message arrived that could not be deserialised. */
  onUnreadable(error: unknown): void;
}

export function listen(channel: MessagePort, listener: Listener): void {
  if ("on" in channel) {
    // Only Node's ports have `on`, which spares an event object for each message.
    (channel as unknown as WorkerThreads.MessagePort)
      .on("message", (message) => listener.onMessage(message))
      .on("messageerror", (error) => listener.onUnreadable(error));
  } else {
    channel.onmessage = ({ data }) => listener.onMessage(data);
    channel.onmessageerror = () => listener.onUnreadable(new DOMException("Could not read a value", "DataCloneError"));
  }
}
