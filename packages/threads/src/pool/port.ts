// A worker of Node and a worker of a browser, behind one interface.
import type * as Node from "node:worker_threads";
import { isObject, misuse } from "@upshot/core/internal";
import { type Listener, listen, nodeThreads } from "../platform.js";
import { type Greeting, type Request, VERSION } from "../protocol.js";
import type { ResourceLimits, WorkerLike } from "../types.js";

/** How a thread ended. */
export interface Exit {
  readonly cause?: unknown;
  readonly exitCode?: number;
}

export interface PortListener extends Listener {
  onLoaded(gate: Int32Array | undefined): void;
  /** Comes once and last, and never from within a call to the port. */
  onExit(exit: Exit): void;
}

export interface Port {
  /** Only after `onLoaded`. Throws if the request cannot be cloned. */
  post(request: Request, transfer?: readonly object[]): void;
  /** Delivers a message that has already arrived, where the platform can, and says whether it did. */
  deliverNext(): boolean;
  keepProcessAlive(isKept: boolean): void;
  /** Lets an idle thread flush its output and run its exit handlers. */
  exit(): void;
  terminate(exit?: Exit): void;
}

export function createWorker(file: URL, resourceLimits: ResourceLimits | undefined): WorkerLike {
  const threads = nodeThreads();
  return threads ? new threads.Worker(file, { resourceLimits }) : new Worker(file, { type: "module" });
}

export function openPort(worker: WorkerLike, listener: PortListener): Port {
  if (typeof worker?.terminate !== "function") throw misuse("the function to return a Worker", worker);
  // Only Node's workers are event emitters.
  return "on" in worker ? nodePort(worker as Node.Worker, listener) : webPort(worker as Worker, listener);
}

/** Starts to listen if `message` is the thread's greeting. The module's own messages are none of our business. */
function accept(message: unknown, port: Port, listener: PortListener): MessagePort | undefined {
  if (!(isObject(message) && "upshot/threads" in message)) return undefined;
  // Only `connect` posts that key.
  const { "upshot/threads": version, channel, gate } = message as Greeting;
  if (version !== VERSION) {
    port.terminate({ cause: misuse(`the module's @upshot/threads to speak protocol ${VERSION}`, version) });
    return undefined;
  }
  listen(channel, listener);
  // Once the caller holds the channel.
  Promise.resolve().then(() => listener.onLoaded(gate));
  return channel;
}

function nodePort(worker: Node.Worker, listener: PortListener): Port {
  const receive = nodeThreads()?.receiveMessageOnPort;
  let channel: Node.MessagePort | undefined;
  let ending: Exit | undefined;
  const port: Port = {
    // Node checks that each can be transferred.
    post: (request, transfer) => channel?.postMessage(request, transfer as Node.TransferListItem[]),
    deliverNext() {
      let received: { message: unknown } | undefined;
      try {
        received = channel && receive?.(channel);
      } catch (error) {
        listener.onUnreadable(error);
        return true;
      }
      if (received) listener.onMessage(received.message);
      return received !== undefined;
    },
    keepProcessAlive: (isKept) => (isKept ? worker.ref() : worker.unref()),
    exit: () => (channel ? port.post(["exit"]) : port.terminate()),
    terminate(exit) {
      ending ??= exit;
      worker.terminate();
    },
  };
  worker.on("message", (message) => {
    // In Node, the global MessagePort is this one.
    channel ??= accept(message, port, listener) as Node.MessagePort | undefined;
    channel?.unref();
  });
  worker.on("error", (cause) => {
    ending ??= { cause };
  });
  worker.once("exit", (exitCode) => {
    while (port.deliverNext());
    channel?.close();
    listener.onExit({ ...ending, exitCode });
  });
  return port;
}

function webPort(worker: Worker, listener: PortListener): Port {
  let channel: MessagePort | undefined;
  let hasEnded = false;
  const port: Port = {
    // The browser checks that each can be transferred.
    post: (request, transfer = []) => channel?.postMessage(request, transfer as Transferable[]),
    deliverNext: () => false,
    keepProcessAlive() {},
    exit: () => port.terminate(),
    terminate(exit = {}) {
      if (hasEnded) return;
      hasEnded = true;
      worker.terminate();
      channel?.close();
      Promise.resolve().then(() => listener.onExit(exit));
    },
  };
  worker.addEventListener("message", ({ data }) => {
    if (!hasEnded) channel ??= accept(data, port, listener);
  });
  worker.addEventListener("error", (event) => {
    // Once loaded, the thread tells of a crash itself, after the results that came before it.
    if (channel) return;
    event.preventDefault();
    // For a script that cannot be fetched or parsed, the event says nothing.
    const message = event.message
      ? `${event.message} (${event.filename})`
      : "The script could not be fetched or parsed";
    port.terminate({ cause: event.error ?? new Error(message) });
  });
  return port;
}
