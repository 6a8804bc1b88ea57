import type { Limits } from "@upshot/future";
import { Scheduler } from "./pool/scheduler.js";
import { toSettings } from "./pool/settings.js";
import type { Tasks } from "./tasks/types.js";
import type { TaskPool, ThreadPoolOptions, WorkerLike } from "./types.js";

export {
  CancelledError,
  type MapOptions,
  PoolClosedError,
  QueueFullError,
  type ShutdownOptions,
  TimeoutError,
} from "@upshot/concurrency/pool";
export { WorkerError } from "./errors.js";
export type { TaskContext, Tasks } from "./tasks/types.js";
export type { ResourceLimits, TaskOptions, TaskPool, ThreadPoolOptions, WorkerLike } from "./types.js";

/** Runs the tasks `T` on threads, each of which runs one task at a time. */
export interface ThreadPool<T> extends TaskPool<T> {
  /** How many threads there are, counting those that are starting or ending. */
  readonly size: number;
  /** How many threads have a task. A cancelled task keeps its thread until it really ends. */
  readonly active: number;
  /** How many tasks wait for a thread. */
  readonly queued: number;
  /** Changes `max`. Running tasks finish. */
  resize(max: number): void;
  /** A wait for room in the queue. The room is kept for a `run` that follows at once. */
  ready(limits?: Limits): Promise<void>;
  /** A wait until nothing is queued or running. */
  idle(limits?: Limits): Promise<void>;
}

/**
 * A pool of threads that run the tasks which a module exposes. For a bundler, pass a function that makes the Worker.
 *
 * @example
 * await using threads = ThreadPool<typeof tasks>(new URL("./tasks.js", import.meta.url), { max: 4 });
 * await threads.run("double", 21); // 42
 */
export function ThreadPool<T extends Tasks<T> = Record<string, (input: unknown) => unknown>>(
  module: URL | (() => WorkerLike),
  options?: ThreadPoolOptions,
): ThreadPool<T> {
  // Names, inputs and results are typed by the module's own type, which does not exist at run time.
  return new Scheduler(toSettings(module, options)) as unknown as ThreadPool<T>;
}
