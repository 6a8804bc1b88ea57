import type { Limits } from "@upshot/future";
import type { ShutdownOptions } from "@upshot/threads";
import type { Redis, RedisOptions } from "ioredis";

/** Where a queue is. */
export interface QueueOptions {
  /** A `redis://` URL, ioredis options, or an ioredis client, whose settings are copied and which is left alone. */
  readonly connection: string | RedisOptions | Redis;
  /** What the queue's keys start with. The default is "bull". */
  readonly prefix?: string | undefined;
  /** Milliseconds without an answer after which Redis counts as unreachable. The default is 10,000. */
  readonly connectTimeout?: number | undefined;
}

/** The settings of a QueuePool. */
export interface QueuePoolOptions extends QueueOptions {
  /** How many of this pool's jobs may be in Redis at once. The rest wait in this process. The default is 1,000. */
  readonly maxInFlight?: number | undefined;
  /** How often BullMQ tries a task that fails. The default is 1. */
  readonly attempts?: number | undefined;
  /** How long BullMQ waits between attempts. */
  readonly backoff?: { readonly type: "fixed" | "exponential"; readonly delay: number } | undefined;
}

/** The settings of `serve`. */
export interface ServeOptions extends QueueOptions {
  /** How many tasks run at once, on this process's own event loop. The default is 1. */
  readonly concurrency?: number | undefined;
  /** Milliseconds that a job stays this worker's without word from it. BullMQ's default is 30,000. */
  readonly lockDuration?: number | undefined;
  /** Milliseconds between looks for the jobs of dead workers. BullMQ's default is 30,000. */
  readonly stalledInterval?: number | undefined;
  /** How often a job may lose its worker and still run again. BullMQ's default is 1. */
  readonly maxStalledCount?: number | undefined;
  /** Hears of errors that belong to no job, such as an outage. By default they go to `Future.onUnobservedFailure`. */
  readonly onError?: ((error: Error) => void) | undefined;
}

/** Runs a queue's jobs until it is shut down. It reconnects by itself. */
export interface QueueServer {
  /** A wait until Redis is connected. It rejects with `RedisUnreachableError` after `connectTimeout`. */
  ready(limits?: Limits): Promise<void>;
  /** Takes no more jobs, and finishes those it has. After `grace` ms it aborts them, and another worker runs them. */
  shutdown(options?: ShutdownOptions): Promise<void>;
  /** `shutdown`, for an `await using` declaration. */
  [Symbol.asyncDispose](): Promise<void>;
}
