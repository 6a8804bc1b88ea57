import { isObject, toError } from "@upshot/core/internal";
import { claim, idAfter } from "../gate.js";
import type { Listener } from "../platform.js";
import {
  FIELDS_PER_TASK,
  type Reply,
  type Request,
  type TaskFields,
  WANTS_PROGRESS,
  WANTS_START,
} from "../protocol.js";
import { Execution, isTransfer, type TaskTable } from "../tasks/execution.js";
import { pack } from "../values/pack.js";
import { unpack } from "../values/unpack.js";

/** The tasks of one request that are still to run. */
interface Batch {
  readonly fields: readonly unknown[];
  offset: number;
  id: number;
}

/** The thread's side: runs tasks one at a time, and posts each result before the next starts, which may never end. */
export class Runner implements Listener {
  readonly #tasks: TaskTable;
  readonly #channel: MessagePort;
  readonly #gate: Int32Array | undefined;
  readonly #batches: Batch[] = [];
  #current: { readonly id: number; readonly execution: Execution } | undefined;
  #requests = 0;
  #hasEnded = false;

  constructor(tasks: TaskTable, channel: MessagePort, gate: Int32Array | undefined) {
    this.#tasks = tasks;
    this.#channel = channel;
    this.#gate = gate;
  }

  onMessage(request: Request): void {
    this.#requests++;
    if (request[0] === "run") {
      this.#batches.push({ id: request[1], fields: request[2], offset: 0 });
      this.#runAll();
    } else if (request[0] === "abort") {
      if (this.#current?.id === request[1]) this.#current.execution.interrupt(toError(unpack(request[2])));
    } else {
      process.exit();
    }
  }

  onUnreadable(error: unknown): void {
    this.#reply(["unreadable", ++this.#requests, ...pack(error)]);
  }

  /** Starts nothing more, and asks the pool to end the thread. */
  end(crash?: Error): void {
    this.#hasEnded = true;
    this.#reply(["ended", ...pack(crash)]);
  }

  #runAll(): void {
    for (let batch = this.#batches[0]; batch && !this.#current && !this.#hasEnded; batch = this.#batches[0]) {
      const { id, fields, offset } = batch;
      batch.id = idAfter(id);
      batch.offset += FIELDS_PER_TASK;
      const isOurs = !this.#gate || claim(this.#gate, id);
      // The pool takes tasks back from one of them to the last, so the rest of the batch is gone too.
      if (!isOurs || batch.offset === fields.length) this.#batches.shift();
      // The pool wrote the fields in this order.
      if (isOurs) this.#run(id, fields.slice(offset, batch.offset) as TaskFields);
    }
  }

  #run(id: number, [name, wants, input, standIns]: TaskFields): void {
    const execution = new Execution();
    if (wants & WANTS_START) this.#reply(["started"]);
    if (wants & WANTS_PROGRESS) execution.onProgress = (value) => this.#sendProgress(value);
    execution.start(this.#tasks, name, () => unpack([input, standIns]));
    if (execution.isCompleted && execution.isIdle) {
      this.#sendOutcome(execution.status, execution.result);
      return;
    }
    this.#current = { id, execution };
    execution.whenSettled(() => this.#onSettled(execution));
  }

  #onSettled(execution: Execution): void {
    const { isInterrupted, isIdle, status, result } = execution;
    if (!isInterrupted) {
      if (!isIdle) this.#reply(["lingering"]);
      this.#sendOutcome(status, result);
    }
    execution.whenEnded((lateError) => {
      if (isInterrupted || !isIdle) this.#sendOutcome(lateError ? "failed" : "succeeded", lateError);
      this.#current = undefined;
      // Not from within the callbacks of the task that has just ended.
      if (this.#batches.length > 0) Promise.resolve().then(() => this.#runAll());
    });
  }

  #sendProgress(value: unknown): void {
    // Cloned first, so that a value which cannot cross throws to the task before anything is announced.
    const packed = structuredClone(pack(value));
    this.#reply(["progress"]);
    this.#channel.postMessage(packed);
  }

  #sendOutcome(status: Execution["status"], result: unknown): void {
    try {
      if (status === "failed") this.#reply(["failed", ...pack(result)]);
      else if (!isObject(result)) this.#channel.postMessage(result);
      else if (isTransfer(result)) this.#reply(["succeeded", ...pack(result.value)], result.list);
      else this.#reply(["succeeded", ...pack(result)]);
    } catch (thrown) {
      // An error that cannot cross whole still says more than the reason why it cannot.
      const { name, message, stack } = toError(status === "failed" ? result : thrown);
      this.#reply(["failed", ...pack(Object.assign(new Error(message), { name, stack }))]);
    }
  }

  #reply(reply: Reply, transfer?: readonly object[]): void {
    // The platform checks that each can be transferred.
    this.#channel.postMessage(reply, transfer as Transferable[]);
  }
}
