import { checkFunction, misuse, Printable, toError } from "@upshot/core/internal";
import {
  Chain,
  cancellation,
  catchRejection,
  checkCount,
  checkTime,
  inContext,
  type Limits,
  refuseWait,
  report,
  startTimer,
} from "@upshot/future/internal";
import { PoolClosedError, type ShutdownOptions } from "@upshot/threads";
import { Execution, type TaskTable, toTaskTable } from "@upshot/threads/internal";
import type { Job, WorkerOptions } from "bullmq";
import type { Redis } from "ioredis";
import { Address } from "../address.js";
import { decode, type Stored } from "../format.js";
import type { QueueServer, ServeOptions } from "../types.js";
import { processJob } from "./process.js";
import { Reachability } from "./reachability.js";
import { StoppableWorker } from "./worker.js";

const LONGEST_RECONNECT_MS = 2_000;

/** The machinery of `serve`: a BullMQ Worker that also hears of cancels. */
export class Server extends Printable implements QueueServer {
  readonly #address: Address;
  readonly #tasks: TaskTable;
  readonly #redis: Redis;
  readonly #subscriber: Redis;
  readonly #worker: StoppableWorker;
  readonly #reachability: Reachability;
  readonly #onError: (error: unknown) => void;
  /** With each job's id. A job that has lost its lock can be here twice. */
  readonly #running = new Map<Execution, string>();
  /** Set by the first `shutdown`, and settled when there is nothing more to wait for. */
  #draining: Chain | undefined;
  #closed: Chain | undefined;

  constructor(name: string, tasks: unknown, options: ServeOptions) {
    super();
    const address = new Address(name, options);
    const settings = toWorkerSettings(options);
    const { onError = report } = options;
    checkFunction(onError, "onError");
    const tell = inContext((error: Error) => catchRejection(onError(error)));
    this.#address = address;
    this.#tasks = toTaskTable(tasks);
    this.#onError = (error) => {
      try {
        if (!this.#draining?.isCompleted) tell(toError(error));
      } catch (thrown) {
        report(thrown);
      }
    };

    const retryStrategy = (attempt: number): number => Math.min(attempt * 100, LONGEST_RECONNECT_MS);
    const forEver = { lazyConnect: false, enableOfflineQueue: true, retryStrategy };
    this.#redis = address.connect(forEver);
    this.#reachability = new Reachability(this.#redis, address, this.#onError);
    // Each failed reconnection is an error. The outage is told once, and not those.
    const unlessDisconnected = (error: unknown): void => {
      if (this.#reachability.isConnected && !Reflect.has(toError(error), "syscall")) this.#onError(error);
    };
    this.#subscriber = address
      .connect(forEver)
      .on("error", unlessDisconnected)
      .on("ready", () => this.#subscribe().catch(unlessDisconnected))
      .on("message", (_channel, id) => this.#lookForCancel(id));
    const workerOptions = { ...settings, connection: this.#redis, prefix: address.prefix };
    this.#worker = new StoppableWorker(name, (job) => this.#process(job), workerOptions).on(
      "error",
      unlessDisconnected,
    );
  }

  ready(limits?: Limits): Promise<void> {
    return this.#reachability.wait(limits);
  }

  shutdown(options?: ShutdownOptions): Promise<void> {
    const { grace = Infinity } = options ?? {};
    checkTime(grace, "grace");
    const refusal = refuseWait(options);
    if (refusal) return refusal;
    const draining = this.#draining ?? this.#drain();
    this.#closed ??= draining.map(() => this.#close());
    draining.whenSettled(startTimer(grace, () => draining.resolve(undefined)));
    return this.#closed
      .shield()
      .settled(options)
      .then((closed) => void closed.get());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.shutdown();
  }

  override toString(): string {
    return `QueueServer(${JSON.stringify(this.#address.name)}, active: ${this.#running.size})`;
  }

  async #process(job: Job): Promise<Stored> {
    const id = job.id ?? "";
    const execution = new Execution().ignore();
    this.#running.set(execution, id);
    try {
      // A cancel may have been published before the line above, or while another worker had the job.
      await this.#lookForCancel(id);
      return await processJob(job, this.#tasks, execution, this.#onError);
    } finally {
      this.#running.delete(execution);
      this.#limitDrain();
    }
  }

  async #subscribe(): Promise<void> {
    await this.#subscriber.subscribe(this.#address.cancels);
    for (const id of this.#running.values()) this.#lookForCancel(id);
  }

  async #lookForCancel(id: string): Promise<void> {
    const executions = [...this.#running].filter(([, running]) => running === id);
    if (executions.length === 0) return;
    try {
      const reason = await this.#redis.get(this.#address.cancelKey(id));
      if (reason) for (const [execution] of executions) execution.interrupt(toError(decode(JSON.parse(reason))));
    } catch (error) {
      this.#onError(error);
    }
  }

  #drain(): Chain {
    const draining = new Chain();
    this.#draining = draining;
    this.#worker.close().then(() => draining.resolve(undefined));
    this.#limitDrain();
    return draining;
  }

  /** BullMQ would wait for ever to record the last outcome in a Redis that has gone. */
  #limitDrain(): void {
    const draining = this.#draining;
    if (!draining || this.#running.size > 0) return;
    const ms = this.#reachability.isConnected ? this.#address.connectTimeout : 0;
    draining.whenSettled(startTimer(ms, () => this.#running.size === 0 && draining.resolve(undefined)));
  }

  async #close(): Promise<void> {
    const closed = new PoolClosedError("The server is shut down");
    this.#reachability.close(closed);
    // First, so that what is aborted below is not recorded as failed, and goes to another worker.
    await this.#worker.stop();
    this.#redis.disconnect();
    this.#subscriber.disconnect();
    for (const execution of this.#running.keys()) execution.interrupt(cancellation(closed));
  }
}

function toWorkerSettings(options: ServeOptions): Partial<WorkerOptions> {
  const settings: Partial<WorkerOptions> = {};
  for (const key of ["concurrency", "lockDuration", "stalledInterval", "maxStalledCount"] as const) {
    const value = options[key];
    if (value === undefined) continue;
    checkCount(value, key, key === "maxStalledCount" ? 0 : 1);
    // BullMQ gives its times to `setTimeout`, which fires at once for a longer one.
    if (value >= 2 ** 31) throw misuse(`${key} to be less than 2 ** 31`, value, RangeError);
    settings[key] = value;
  }
  return settings;
}
