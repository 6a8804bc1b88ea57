import { Worker } from "bullmq";

/** BullMQ's `close` waits for jobs and for Redis without limit, and once it has begun it cannot be forced. */
export class StoppableWorker extends Worker {
  /** Ends its timers and its own connection now. The outcomes of jobs that still run are not recorded. */
  async stop(): Promise<void> {
    await Promise.all([this.pause(true), this.lockManager.close(), this.getBackend().close(true)]);
  }
}
