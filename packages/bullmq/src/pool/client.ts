import { Dispatcher, type Source } from "@upshot/concurrency/internal";
import { type Chain, checkCount, report } from "@upshot/future/internal";
import { type MapOptions, type ShutdownOptions, type TaskOptions, WorkerError } from "@upshot/threads";
import { checkCall, checkName, optionsOfEach } from "@upshot/threads/internal";
import type { JobsOptions } from "bullmq";
import { Address } from "../address.js";
import { decode, decodeFailure, encode } from "../format.js";
import type { QueuePoolOptions } from "../types.js";
import { Job, toJobOptions, toQueuePriority } from "./job.js";
import type { JobEvent } from "./link.js";
import { type Remote, Session, type SessionListener } from "./session.js";

/** How long a cancel is remembered for a job whose pool has gone. */
const CANCEL_SECONDS = 7 * 24 * 3_600;

/** The machinery of QueuePool. A job is in flight from its launch until it has settled and has left Redis. */
export class Client extends Dispatcher<Job> implements SessionListener {
  readonly #address: Address;
  readonly #session: Session;
  readonly #jobOptions: JobsOptions;
  readonly #maxInFlight: number;
  readonly #inFlight = new Map<string, Job>();
  /** Set once a shutdown has drained or been cut short. */
  #isLeaving = false;
  #left: Promise<void> | undefined;

  constructor(name: string, options: QueuePoolOptions) {
    super();
    this.#address = new Address(name, options);
    const { maxInFlight = 1_000 } = options;
    checkCount(maxInFlight, "maxInFlight", 1);
    this.#maxInFlight = maxInFlight;
    this.#jobOptions = toJobOptions(options);
    this.#session = new Session(this.#address, this);
  }

  run(name: string, input: unknown, options?: TaskOptions): Job {
    checkCall(name, options);
    return this.submit(new Job(name, input, options), options?.signal);
  }

  map(name: string, inputs: Source<unknown>, options?: MapOptions): Chain {
    checkName(name);
    const each = optionsOfEach(options);
    return this.mapTasks(inputs, (input) => new Job(name, input, each), options);
  }

  override shutdown(options?: ShutdownOptions): Promise<void> {
    const drained = super.shutdown(options);
    // Without the caller's limits, which end only the wait.
    if (this.isClosed) this.#left ??= super.shutdown().then(() => this.#leave());
    return drained.then(() => this.#left);
  }

  override toString(): string {
    return `QueuePool(${JSON.stringify(this.#address.name)}, inFlight: ${this.#inFlight.size}, queued: ${this.queued})`;
  }

  onConnected(): void {
    for (const job of this.#inFlight.values()) this.#update(job);
  }

  onEvent({ event, jobId = "", data = "", returnvalue = "", failedReason = "" }: JobEvent): void {
    const job = this.#inFlight.get(jobId);
    if (!job) return;
    if (event === "active") job.onStarted();
    else if (event === "progress") job.onProgress(() => decode(JSON.parse(data)));
    else if (event === "completed") this.#finish(job, "succeeded", () => decode(JSON.parse(returnvalue)));
    else if (event === "failed") this.#finish(job, "failed", () => decodeFailure(failedReason));
    else if (event === "removed") this.#onRemoved(job);
    // No worker holds it any more, so it can be removed after all.
    else if (job.wasSignalled && (event === "stalled" || event === "delayed")) this.#update(job);
  }

  onSilence(): void {
    // A queue that is drained or flushed loses its jobs without an event.
    const [oldest] = this.#inFlight.values();
    if (oldest) this.#inspect(oldest, () => this.onCaughtUp());
  }

  onCaughtUp(): void {
    for (const job of this.#inFlight.values()) this.#inspect(job);
  }

  onUnreachable(error: Error): void {
    // This also reaches each job that is launched in the place of another, so that none waits out a timeout of its own.
    for (const job of this.#inFlight.values()) {
      if (!job.isCompleted) job.reject(error);
      this.#release(job);
    }
  }

  protected vacancies(): number {
    return this.#maxInFlight - this.#inFlight.size;
  }

  protected launch(job: Job): void {
    try {
      job.data = encode(job.input);
    } catch (thrown) {
      job.reject(thrown);
      this.retire(job);
      return;
    }
    job.begin();
    this.#inFlight.set(job.id, job);
    this.#session.want(true);
    this.#update(job);
    job.whenSettled(() => (job.wasSent ? this.#update(job) : this.#release(job)));
  }

  /** Brings Redis into line with the job: it is there while it is pending, and gone after. This is safe to repeat. */
  #update(job: Job): void {
    this.#exchange(job, async ({ queue, redis }) => {
      const { id } = job;
      if (!job.isCompleted) {
        job.wasSent = true;
        await queue.add(job.name, job.data, {
          ...this.#jobOptions,
          jobId: id,
          priority: toQueuePriority(job.priority),
        });
      } else if (await queue.remove(id)) {
        // Delivery is at least once, so a job of which no start was heard counts as unstarted.
        if (job.isInterrupted && !(job.wasActive || job.wasSignalled || job.hasFinished)) job.markStarted(false);
        if (job.wasSignalled) await redis.del(this.#address.cancelKey(id));
        this.#release(job);
      } else {
        // Only a job that a worker holds cannot be removed.
        job.wasSignalled = true;
        await redis.set(this.#address.cancelKey(id), JSON.stringify(encode(job.result)), "EX", CANCEL_SECONDS);
        await redis.publish(this.#address.cancels, id);
        if (this.#isLeaving) this.#release(job);
      }
    });
  }

  /** Asks for the state of a job whose events may have been missed. */
  #inspect(job: Job, onEnded?: () => void): void {
    this.#exchange(job, async ({ queue }) => {
      const state = await queue.getJobState(job.id);
      if (state === "active") job.onStarted();
      if (state !== "completed" && state !== "failed" && state !== "unknown") return;
      const stored = state === "unknown" ? undefined : await queue.getJob(job.id);
      if (!stored) this.#onRemoved(job);
      else if (state === "completed") this.#finish(job, "succeeded", () => decode(stored.returnvalue));
      else this.#finish(job, "failed", () => decodeFailure(stored.failedReason ?? ""));
      onEnded?.();
    });
  }

  /** Runs `commands` after the job's earlier ones. Without a connection they are dropped: `onConnected` starts over. */
  #exchange(job: Job, commands: (remote: Remote) => Promise<void>): void {
    const { remote } = this.#session;
    if (!remote) return;
    const isCurrent = (): boolean => remote === this.#session.remote && this.#inFlight.has(job.id);
    job.exchange = job.exchange
      .then(() => (isCurrent() ? commands(remote) : undefined))
      .catch((refusal) => {
        if (!isCurrent()) return;
        if (job.isCompleted) report(refusal);
        else job.reject(refusal);
        this.#release(job);
      });
  }

  #finish(job: Job, status: "succeeded" | "failed", read: () => unknown): void {
    if (job.hasFinished) return;
    job.hasFinished = true;
    // A cancelled job has waited for this, and can be removed now. Any other is removed as it settles.
    if (job.isCompleted) this.#update(job);
    try {
      if (status === "failed") job.reject(read());
      else if (!job.isCompleted) job.settle("succeeded", read());
    } catch (thrown) {
      job.reject(thrown);
    }
  }

  #onRemoved(job: Job): void {
    if (job.isCompleted) this.#update(job);
    else job.reject(new WorkerError(`The job for "${job.name}" was removed from the queue "${this.#address.name}"`));
  }

  #release(job: Job): void {
    if (!this.#inFlight.delete(job.id)) return;
    if (job.isInterrupted && !job.wasSent) job.markStarted(false);
    job.data = undefined;
    job.end();
    this.retire(job);
    this.#session.want(this.#inFlight.size > 0);
  }

  /** Waits for Redis to hear of each cancel, though not for the tasks to stop. */
  async #leave(): Promise<void> {
    this.#isLeaving = true;
    for (const job of this.#inFlight.values()) this.#update(job);
    await this.idle();
    this.#session.close();
  }
}
