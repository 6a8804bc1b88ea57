import type { WorkContext } from "@upshot/future";
import type { Rate } from "./rate.js";

/** The limits of a Pool. */
export interface PoolOptions {
  /** How many tasks run at once. With only a `rate` there is no such limit. */
  readonly concurrency?: number | undefined;
  /** How many tasks may wait. By default there is no limit. */
  readonly maxQueued?: number | undefined;
  /** How many tasks may start in any window of time. */
  readonly rate?: Rate | undefined;
}

/** What a Pool's work receives. */
export interface PoolContext extends WorkContext {
  /** Frees the task's slot until `other` settles, and then takes one again, so that recursive work cannot deadlock. */
  readonly lend: <T>(other: PromiseLike<T>) => Promise<T>;
}
