import { toError } from "@upshot/core/internal";
import { createGate } from "../gate.js";
import { listen, nodeThreads } from "../platform.js";
import { type Greeting, VERSION } from "../protocol.js";
import type { TaskTable } from "../tasks/execution.js";
import { Runner } from "./runner.js";

interface Parent {
  postMessage(greeting: Greeting, transfer: MessagePort[]): void;
}

/** Offers `tasks` to the pool that started this thread. On a main thread it does nothing. */
export function connect(tasks: TaskTable): void {
  const nodeParent = nodeThreads()?.parentPort;
  const isWebWorker = !nodeParent && "DedicatedWorkerGlobalScope" in globalThis;
  // Both post alike, though their types name different kinds of port.
  const parent = (isWebWorker ? globalThis : nodeParent) as Parent | null | undefined;
  if (!parent) return;
  // After the rest of the module has run, so that one which throws further down has failed to load.
  const greeting = setTimeout(() => {
    const { port1, port2 } = new MessageChannel();
    const gate = createGate();
    const runner = new Runner(tasks, port1, gate);
    listen(port1, runner);
    if (isWebWorker) watchForEnd(runner);
    parent.postMessage({ "upshot/threads": VERSION, channel: port2, gate }, [port2]);
  });
  if (isWebWorker) addEventListener("error", () => clearTimeout(greeting), { once: true });
}

/** Makes a Web Worker end as a Node thread does. */
function watchForEnd(runner: Runner): void {
  const onCrash = (event: Event, thrown: unknown): void => {
    event.preventDefault();
    runner.end(toError(thrown));
  };
  addEventListener("error", (event) => onCrash(event, event.error ?? event.message));
  addEventListener("unhandledrejection", (event) => onCrash(event, event.reason));
  globalThis.close = () => runner.end();
}
