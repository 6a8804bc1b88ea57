import { toError } from "@upshot/core/internal";
import { startTimer } from "@upshot/future/internal";
import type { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { Address } from "../address.js";
import { EVENTS_PER_READ, type JobEvent, Link } from "./link.js";

/** What commands are sent through. */
export interface Remote {
  readonly queue: Queue;
  readonly redis: Redis;
}

export interface SessionListener {
  /** There is a new connection. What was sent on an earlier one may or may not have arrived. */
  onConnected(): void;
  onEvent(event: JobEvent): void;
  /** Nothing has happened in the queue for a while. */
  onSilence(): void;
  /** The reader was so far behind that BullMQ may have dropped events which it had not read. */
  onCaughtUp(): void;
  onUnreachable(error: Error): void;
}

const RECONNECT_MS = 200;
const LONGEST_READ_MS = 2_500;

/** While it is wanted, stays connected to Redis and follows the queue's events, or else says that it cannot. */
export class Session {
  readonly #address: Address;
  readonly #listener: SessionListener;
  #link: Link | undefined;
  #remote: Remote | undefined;
  #reading: Link | undefined;
  /** The last event that was read, on any link. */
  #position: string | undefined;
  #isWanted = false;
  #isBehind = false;
  #lastError: Error | undefined;
  #stopWatchdog: (() => void) | undefined;
  #stopRetry: (() => void) | undefined;

  constructor(address: Address, listener: SessionListener) {
    this.#address = address;
    this.#listener = listener;
  }

  get remote(): Remote | undefined {
    return this.#link?.isUp ? this.#remote : undefined;
  }

  /** An unwanted session keeps its connection, but reads nothing and lets the process exit. */
  want(isWanted: boolean): void {
    if (isWanted === this.#isWanted) return;
    this.#isWanted = isWanted;
    this.#stopRetry?.();
    this.#expectAnswer();
    const link = this.#link;
    link?.keepProcessAlive(isWanted);
    if (!this.#remote) this.#drop();
    if (!isWanted) return;
    if (link && this.#remote) this.#follow(link);
    else this.#connect();
  }

  close(): void {
    this.want(false);
    this.#drop();
  }

  async #connect(): Promise<void> {
    let link: Link | undefined;
    try {
      this.#stopRetry?.();
      link = this.#link = new Link(this.#address, (error) => this.#onDown(link, error));
      const queue = await link.open();
      // Before any job is added, so that none of its events is missed.
      const position = this.#position ?? (await link.findEnd());
      if (link !== this.#link) return;
      this.#position = position;
      this.#remote = { queue, redis: link.commands };
      this.#listener.onConnected();
      this.#follow(link);
    } catch (error) {
      this.#onDown(link, toError(error));
    }
  }

  async #follow(link: Link): Promise<void> {
    if (this.#reading === link) return;
    this.#reading = link;
    // Short enough that a healthy Redis always answers before the watchdog stirs.
    const ms = Math.ceil(Math.min(this.#address.connectTimeout / 4, LONGEST_READ_MS));
    try {
      while (this.#isWanted && link === this.#link) {
        const events = await link.read(this.#position ?? "0", ms);
        if (link === this.#link) this.#onRead(events);
      }
    } catch (error) {
      this.#onDown(link, toError(error));
    }
    if (this.#reading === link) this.#reading = undefined;
  }

  #onRead(events: JobEvent[]): void {
    this.#expectAnswer();
    this.#position = events.at(-1)?.position ?? this.#position;
    for (const event of events) this.#listener.onEvent(event);
    const wasBehind = this.#isBehind;
    this.#isBehind = events.length === EVENTS_PER_READ;
    if (wasBehind && !this.#isBehind) this.#listener.onCaughtUp();
    else if (events.length === 0) this.#listener.onSilence();
  }

  #onDown(link: Link | undefined, error: Error | undefined): void {
    if (link !== this.#link) return;
    this.#lastError = error ?? this.#lastError;
    this.#drop();
    if (this.#isWanted) this.#stopRetry = startTimer(RECONNECT_MS, () => this.#connect());
  }

  #drop(): void {
    const link = this.#link;
    this.#link = this.#remote = undefined;
    link?.close();
  }

  /** In two halves: a connection that died in silence is replaced, and a blocked event loop gets a turn to catch up. */
  #expectAnswer(): void {
    this.#stopWatchdog?.();
    this.#lastError = undefined;
    if (!this.#isWanted) return;
    const half = this.#address.connectTimeout / 2;
    this.#stopWatchdog = startTimer(half, () => {
      this.#stopWatchdog = startTimer(half, () => {
        const error = this.#address.unreachable(this.#lastError);
        this.close();
        this.#listener.onUnreachable(error);
      });
      if (!this.#remote) return;
      this.#drop();
      this.#connect();
    });
  }
}
