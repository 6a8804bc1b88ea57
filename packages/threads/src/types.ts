import type { Source } from "@upshot/concurrency/internal";
import type { MapOptions, RunOptions, ShutdownOptions } from "@upshot/concurrency/pool";
import type { Future } from "@upshot/future";
import type { InputOf, ProgressOf, ResultOf } from "./tasks/types.js";

/** How to run one task. */
export interface TaskOptions<Progress = unknown> extends RunOptions {
  /** Buffers in the input that move to the thread without being copied. */
  readonly transfer?: readonly object[] | undefined;
  /** Hears each value that the task gives to `progress`. A throw fails the task. */
  readonly onProgress?: ((value: Progress) => void) | undefined;
}

/** The input may be left out for a task that needs none. */
type RunArguments<Task> =
  undefined extends InputOf<Task>
    ? [input?: InputOf<Task>, options?: TaskOptions<ProgressOf<Task>>]
    : [input: InputOf<Task>, options?: TaskOptions<ProgressOf<Task>>];

/** Runs the tasks `T` somewhere else. Code that takes this works with a ThreadPool and with a QueuePool. */
export interface TaskPool<T> {
  /** Runs the task when its turn comes. Leave `input` unchanged until it settles: it is copied when it is sent. */
  run<Name extends keyof T & string>(name: Name, ...rest: RunArguments<T[Name]>): Future<ResultOf<T[Name]>>;
  /** The task's results for `inputs`, in order. It reads only a little ahead, and the first failure cancels the rest. */
  map<Name extends keyof T & string>(
    name: Name,
    inputs: Source<InputOf<T[Name]>>,
    options?: MapOptions,
  ): Future<ResultOf<T[Name]>[]>;
  /** Refuses new work and drains. After `grace` ms it cancels what is left, and resolves regardless. */
  shutdown(options?: ShutdownOptions): Promise<void>;
  /** `shutdown`, for an `await using` declaration. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** The limits of each thread's memory, in Node. */
export interface ResourceLimits {
  /** The main heap, in megabytes. */
  readonly maxOldGenerationSizeMb?: number | undefined;
  /** The heap of new objects, in megabytes. */
  readonly maxYoungGenerationSizeMb?: number | undefined;
  /** The room for generated code, in megabytes. */
  readonly codeRangeSizeMb?: number | undefined;
  /** The stack, in megabytes. */
  readonly stackSizeMb?: number | undefined;
}

/** The limits of a ThreadPool. */
export interface ThreadPoolOptions {
  /** How many threads start at once and never retire. The default is 0. */
  readonly min?: number | undefined;
  /** How many threads there may be. The default is the number of cores available. */
  readonly max?: number | undefined;
  /** Milliseconds after which an idle thread retires. The default is 10,000. */
  readonly idleTimeout?: number | undefined;
  /** How many tasks may wait. By default there is no limit. With one, tasks go to each thread one by one. */
  readonly maxQueued?: number | undefined;
  /** Milliseconds that a cancelled task has to stop before its thread is ended. The default is 1,000. */
  readonly grace?: number | undefined;
  /** For a pool made from a URL, in Node. A function that makes the worker passes its own. */
  readonly resourceLimits?: ResourceLimits | undefined;
}

/** A `Worker` of Node or of a browser. */
export interface WorkerLike {
  /** Ends the thread. */
  terminate(): unknown;
}
