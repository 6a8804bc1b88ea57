// The running of an exposed task, on a thread or on another machine.
import { aggregate, checkFunction, isObject, kindOf, misuse, show } from "@upshot/core/internal";
import { Chain, Signalled } from "@upshot/future/internal";
import type { TaskContext, Transfer } from "./types.js";

type Task = (input: unknown, context: TaskContext) => unknown;

/** The tasks that may be called. It is a Map, so that a name such as "constructor" finds nothing. */
export type TaskTable = ReadonlyMap<string, Task>;

export function toTaskTable(tasks: unknown): TaskTable {
  if (!isObject(tasks) || Array.isArray(tasks)) throw misuse("tasks to be an object of functions", tasks);
  const entries = Object.entries(tasks);
  if (entries.length === 0) throw misuse("at least one task", tasks);
  for (const [name, task] of entries) checkFunction(task, `the task ${show(name)}`);
  return new Map(entries.map(([name, task]) => [name, task.bind(tasks)]));
}

class Context extends Signalled implements TaskContext {
  readonly #execution: Execution;

  constructor(execution: Execution) {
    super(execution);
    this.#execution = execution;
  }

  get progress(): (value: unknown) => void {
    const execution = this.#execution;
    return (value) => {
      if (!execution.isCompleted) execution.onProgress?.(value);
    };
  }
}

/** One run of a task. `interrupt` aborts its signal, and cancels the future that it returned. */
export class Execution extends Chain {
  onProgress: ((value: unknown) => void) | undefined;

  /** Runs the task now. The input is read as a part of it, so that one which cannot be read fails it. */
  start(tasks: TaskTable, name: string, readInput: () => unknown): void {
    this.observe();
    if (this.isCompleted) return;
    const task = tasks.get(name);
    if (task) this.perform((context) => task(readInput(), context), new Context(this));
    else this.reject(new TypeError(`No task named ${show(name)} is exposed, only ${show([...tasks.keys()])}`));
  }

  /** Calls back when the task has stopped, with what it threw after it had settled, other than its abort error. */
  whenEnded(callback: (lateError: Error | undefined) => void): void {
    this.whenStopped((lateErrors) => {
      const errors = lateErrors.splice(0);
      callback(errors.length > 1 ? aggregate(errors) : errors[0]);
    });
  }
}

export function isTransfer(result: unknown): result is Transfer<unknown> {
  return kindOf(result) === "Transfer";
}
