import type { TaskPool, Tasks } from "@upshot/threads";
import { Client } from "./pool/client.js";
import { Server } from "./server/server.js";
import type { QueuePoolOptions, QueueServer, ServeOptions } from "./types.js";

export { CancelledError, PoolClosedError, type TaskPool, TimeoutError, WorkerError } from "@upshot/threads";
export { RedisUnreachableError } from "./errors.js";
export type { QueuePoolOptions, QueueServer, ServeOptions } from "./types.js";

/** Runs the tasks `T` on whichever machines serve its queue. */
export type QueuePool<T> = TaskPool<T>;

/**
 * A pool whose tasks are jobs in a BullMQ queue. Each runs at least once. It connects at its first task.
 *
 * @example
 * await using fleet = QueuePool<typeof tasks>("sums", { connection: "redis://localhost" });
 * await fleet.run("double", 21); // 42
 */
export function QueuePool<T extends Tasks<T> = Record<string, (input: unknown) => unknown>>(
  queueName: string,
  options: QueuePoolOptions,
): QueuePool<T> {
  // Names, inputs and results are typed by the module's own type, which does not exist at run time.
  return new Client(queueName, options) as unknown as QueuePool<T>;
}

/**
 * Runs a queue's jobs in this process. A job can call only these tasks.
 *
 * @example
 * const server = serve("sums", tasks, { connection: "redis://localhost", concurrency: 4 });
 * process.once("SIGTERM", () => server.shutdown());
 */
export function serve<T extends Tasks<T>>(queueName: string, tasks: T, options: ServeOptions): QueueServer {
  return new Server(queueName, tasks, options);
}
