/**
 * What a module of tasks imports.
 *
 * @module
 */
import { misuse } from "@upshot/core/internal";
import { toTaskTable } from "./tasks/execution.js";
import type { Tasks, Transfer } from "./tasks/types.js";
import { connect } from "./thread/connect.js";

export type { TaskContext, Tasks, Transfer } from "./tasks/types.js";

const exposed = /* @__PURE__ */ new Map();

/**
 * Lets a pool call these tasks, and returns them. Outside a thread it only returns them, so the module can be imported
 * anywhere. Several calls in one thread add up.
 *
 * @example
 * export const tasks = expose({ double: (n: number) => n * 2 });
 */
export function expose<T extends Tasks>(tasks: T): T {
  const table = toTaskTable(tasks);
  if (exposed.size === 0) connect(exposed);
  for (const [name, task] of table) exposed.set(name, task);
  return tasks;
}

/**
 * For a task to return: the caller receives `value`, and the buffers in `list` move to it without being copied.
 *
 * @example
 * expose({ zeros: (size: number) => { const bytes = new Uint8Array(size); return transfer(bytes, [bytes.buffer]); } });
 */
export function transfer<T>(value: T, list: readonly object[]): Transfer<T> {
  if (!Array.isArray(list)) throw misuse("an array of what to transfer", list);
  return { "upshot/kind": "Transfer", value, list };
}
