import { misuse } from "@upshot/core/internal";
import { checkCount, checkTime } from "@upshot/future/internal";
import { Call } from "@upshot/threads/internal";
import type { JobsOptions } from "bullmq";
import type { Stored } from "../format.js";
import type { QueuePoolOptions } from "../types.js";

/** A call that is a job in Redis. */
export class Job extends Call {
  /** Chosen here, so that adding the job again after a lost connection adds no second one. */
  readonly id = crypto.randomUUID();
  data: Stored | undefined;
  /** Whether Redis may have it. */
  wasSent = false;
  /** Whether a worker is known to have started it. */
  wasActive = false;
  /** Whether a worker has been asked to stop it. */
  wasSignalled = false;
  /** Whether its outcome has been read. */
  hasFinished = false;
  /** Its latest exchange with Redis, which the next waits for. */
  exchange: Promise<unknown> = Promise.resolve();

  override onStarted(): void {
    this.wasActive = true;
    super.onStarted();
  }
}

/** A finished job stays until its pool collects it. If the pool has gone, a later job clears it out after this long. */
const KEEP_SECONDS = 3_600;

export function toJobOptions({ attempts = 1, backoff }: QueuePoolOptions): JobsOptions {
  checkCount(attempts, "attempts", 1);
  const options = {
    attempts: Math.min(attempts, Number.MAX_SAFE_INTEGER),
    removeOnComplete: { age: KEEP_SECONDS },
    removeOnFail: { age: KEEP_SECONDS },
  };
  if (backoff === undefined) return options;
  if (backoff?.type !== "fixed" && backoff?.type !== "exponential") {
    throw misuse('backoff to be { type: "fixed" or "exponential", delay }', backoff);
  }
  checkTime(backoff.delay, "backoff.delay");
  return { ...options, backoff };
}

const MIDDLE_PRIORITY = 2 ** 20;

/** BullMQ's priorities are whole numbers from 1 to 2²¹ − 1, and its lowest goes first. */
export function toQueuePriority(priority: number): number {
  return Math.max(1, Math.min(MIDDLE_PRIORITY - Math.round(priority), 2 * MIDDLE_PRIORITY - 1));
}
