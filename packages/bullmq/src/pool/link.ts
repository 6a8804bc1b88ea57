import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { Address } from "../address.js";

/** An entry of BullMQ's event stream. */
export interface JobEvent {
  readonly position: string;
  readonly event?: string;
  readonly jobId?: string;
  readonly data?: string;
  readonly returnvalue?: string;
  readonly failedReason?: string;
}

export const EVENTS_PER_READ = 1_000;

/**
 * A pool's two connections, for as long as both last. They never reconnect, so no command is held back or sent twice:
 * the pool makes a new link and says again what it needs.
 */
export class Link {
  readonly commands: Redis;
  readonly #reader: Redis;
  readonly #address: Address;
  #queue: Queue | undefined;

  constructor(address: Address, onDown: (error?: Error) => void) {
    const once = { lazyConnect: true, retryStrategy: null, enableOfflineQueue: false };
    this.#address = address;
    this.commands = address.connect(once);
    this.#reader = address.connect(once);
    for (const client of [this.commands, this.#reader]) client.on("error", onDown).on("close", () => onDown());
  }

  get isUp(): boolean {
    return this.commands.status === "ready" && this.commands.stream.writable;
  }

  async open(): Promise<Queue> {
    await Promise.all([this.commands.connect(), this.#reader.connect()]);
    const { name, prefix } = this.#address;
    // Its errors are those of the client, which has a listener.
    this.#queue = new Queue(name, { connection: this.commands, prefix }).on("error", () => {});
    await this.#queue.waitUntilReady();
    return this.#queue;
  }

  /** The position of the newest event. */
  async findEnd(): Promise<string> {
    const [newest] = await this.#reader.xrevrange(this.#address.events, "+", "-", "COUNT", 1);
    return newest?.[0] ?? "0";
  }

  /** The events after `position`, or none if `ms` pass without any. BullMQ's QueueEvents would hide such a silence. */
  async read(position: string, ms: number): Promise<JobEvent[]> {
    const { events } = this.#address;
    const reply = await this.#reader.xread("COUNT", EVENTS_PER_READ, "BLOCK", ms, "STREAMS", events, position);
    return (reply?.[0]?.[1] ?? []).map(([id, fields]) => ({
      ...Object.fromEntries(fields.flatMap((key, index) => (index % 2 === 0 ? [[key, fields[index + 1]]] : []))),
      position: id,
    }));
  }

  keepProcessAlive(isKept: boolean): void {
    for (const { stream } of [this.commands, this.#reader]) stream?.[isKept ? "ref" : "unref"]();
  }

  close(): void {
    this.#queue?.close().catch(() => {});
    this.commands.disconnect();
    this.#reader.disconnect();
  }
}
