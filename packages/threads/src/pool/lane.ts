import { isObject } from "@upshot/core/internal";
import { idAfter, isAnyUnclaimed, revoke } from "../gate.js";
import { type Request, WANTS_PROGRESS, WANTS_START } from "../protocol.js";
import { type Packed, pack } from "../values/pack.js";
import { objectsIn } from "../values/parts.js";
import type { Port } from "./port.js";
import type { ThreadTask } from "./thread-task.js";

/** The tasks that one thread holds, in the order that it will run them: first those sent, then those still unsent. */
export class Lane {
  readonly sent: ThreadTask[] = [];
  readonly unsent: ThreadTask[] = [];
  gate: Int32Array | undefined;
  readonly #port: Port;
  #nextId = 0;
  #requests = 0;

  constructor(port: Port) {
    this.#port = port;
  }

  get length(): number {
    return this.sent.length + this.unsent.length;
  }

  get last(): ThreadTask | undefined {
    return this.unsent.at(-1) ?? this.sent.at(-1);
  }

  get hasUnstarted(): boolean {
    return this.unsent.length > 0 || (!!this.gate && isAnyUnclaimed(this.gate, this.#nextId));
  }

  /** Sends what may go now in one request. If that cannot be cloned, it finds the tasks at fault. */
  send(onRefused: (task: ThreadTask, thrown: unknown) => void): void {
    const { sent, unsent } = this;
    if (sent[0]?.goesAlone) return;
    const firstAlone = unsent.findIndex((task) => task.goesAlone);
    const count = firstAlone === 0 && sent.length === 0 ? 1 : firstAlone < 0 ? unsent.length : firstAlone;
    if (count === 0) return;
    const batch = unsent.splice(0, count);
    if (count > 1 && !this.#trySend(batch)) return;
    const refusals = batch.map((task) => this.#trySend([task]));
    for (const refusal of refusals) if (refusal) onRefused(refusal.task, refusal.thrown);
  }

  /** Asks the thread to abort a task that it has started. */
  abort(task: ThreadTask): void {
    try {
      this.#post(["abort", task.id, pack(task.result)]);
    } catch {
      // The reason is a courtesy, and the abort must not depend on it.
      this.#post(["abort", task.id, ["The task was cancelled"]]);
    }
  }

  /** Removes every task that has not started, which the thread can then never start. */
  takeBack(): ThreadTask[] {
    const [first] = this.sent;
    // Buffers that were transferred cannot be sent again, so their task stays.
    const isPinned = first?.transfer?.length && !first.isCompleted;
    const unstarted = this.gate && !isPinned ? revoke(this.gate, this.#nextId) : 0;
    const tasks = this.sent.splice(this.sent.length - unstarted).concat(this.unsent.splice(0));
    for (const task of tasks) task.markStarted(false);
    return tasks;
  }

  /** Gives nothing if the batch was sent. */
  #trySend(batch: readonly ThreadTask[]): { task: ThreadTask; thrown: unknown } | undefined {
    // A batch is never empty.
    const first = batch[0] as ThreadTask;
    try {
      const fields: unknown[] = [];
      const taken = new Set<object>();
      for (const { name, input, timeLimit, wantsProgress } of batch) {
        const wants = (timeLimit === undefined ? 0 : WANTS_START) | (wantsProgress ? WANTS_PROGRESS : 0);
        const packed = batch.length > 1 ? unshared(pack(input), taken) : pack(input);
        fields.push(name, wants, packed[0], packed[1]);
      }
      this.#post(["run", this.#nextId, fields], first.transfer);
    } catch (thrown) {
      return { task: first, thrown };
    }
    for (const task of batch) {
      task.id = this.#nextId;
      task.request = this.#requests;
      this.#nextId = idAfter(this.#nextId);
      this.sent.push(task);
    }
    return undefined;
  }

  #post(request: Request, transfer?: readonly object[]): void {
    this.#port.post(request, transfer);
    this.#requests++;
  }
}

/** One request is one clone, in which inputs that share an object would share its copy. So the later one is copied. */
function unshared(packed: Packed, taken: Set<object>): Packed {
  if (!isObject(packed[0])) return packed;
  for (const object of objectsIn(packed[0])) {
    if (taken.has(object)) return structuredClone(packed);
    taken.add(object);
  }
  return packed;
}
