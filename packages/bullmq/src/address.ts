import { isObject, misuse } from "@upshot/core/internal";
import { checkTime } from "@upshot/future/internal";
import { Redis, type RedisOptions } from "ioredis";
import { RedisUnreachableError } from "./errors.js";
import type { QueueOptions } from "./types.js";

/** Where a queue is, and the names of what it has in Redis. */
export class Address {
  readonly name: string;
  readonly prefix: string;
  readonly connectTimeout: number;
  readonly #connection: QueueOptions["connection"];
  #host = "";

  constructor(name: string, options: QueueOptions) {
    if (typeof name !== "string" || !/^[^:]+$/.test(name)) throw misuse('a queue name without ":"', name);
    const { connection, prefix = "bull", connectTimeout = 10_000 } = options ?? {};
    // What came is not shown, because it may hold a password.
    if (!(isObject(connection) || (typeof connection === "string" && connection))) {
      throw new TypeError("Expected connection to be a redis:// URL, ioredis options or an ioredis client");
    }
    if (isObject(connection)) checkConnection(connection);
    if (typeof prefix !== "string") throw misuse("prefix to be a string", prefix);
    checkTime(connectTimeout, "connectTimeout");
    if (connectTimeout === 0) throw misuse("connectTimeout to be more than 0 ms", connectTimeout, RangeError);
    this.name = name;
    this.prefix = prefix;
    this.connectTimeout = connectTimeout;
    this.#connection = connection;
  }

  /** BullMQ's stream of what happens to the queue's jobs. */
  get events(): string {
    return `${this.prefix}:${this.name}:events`;
  }

  /** The channel on which workers hear the id of a running job that was cancelled. */
  get cancels(): string {
    return `${this.prefix}:${this.name}:upshot:cancel`;
  }

  /** The key that holds why, so that a worker which missed the message still finds out. */
  cancelKey(id: string): string {
    return `${this.cancels}:${id}`;
  }

  /** A new client, which its caller closes. */
  connect(behaviour: Pick<RedisOptions, "lazyConnect" | "retryStrategy" | "enableOfflineQueue">): Redis {
    const connection = this.#connection;
    // Replies have the shape of protocol 2 on every server, and BullMQ requires that commands never give up.
    const replies = { protocol: 2, replyMapping: "legacy" } as const;
    const own = { ...behaviour, ...replies, maxRetriesPerRequest: null, disconnectTimeout: 0 };
    let client: Redis;
    if (typeof connection === "string") client = new Redis(connection, own);
    else if ("duplicate" in connection) client = connection.duplicate(own);
    else client = new Redis({ ...connection, ...own });
    const { path, host, port } = client.options;
    this.#host = path ?? `${host}:${port}`;
    return client;
  }

  unreachable(cause: Error | undefined): RedisUnreachableError {
    const message = `Redis at ${this.#host} gave no answer for ${this.connectTimeout} ms`;
    return cause
      ? new RedisUnreachableError(`${message}: ${cause.message || cause.name}`, { cause })
      : new RedisUnreachableError(message);
  }
}

/** Refuses what would otherwise reach the wrong server or the wrong keys in silence. */
function checkConnection(connection: object): void {
  const refuse = (expected: string): never => {
    throw new TypeError(`Expected connection to be ${expected}`);
  };
  if (connection instanceof URL || "url" in connection) refuse("the URL itself, as a string");
  if ("duplicate" in connection && (!("defineCommand" in connection) || Reflect.get(connection, "isCluster"))) {
    refuse("an ioredis client for one server or for Sentinel");
  }
  const options: RedisOptions = Reflect.get(connection, "options") ?? connection;
  if (options.keyPrefix) refuse("without keyPrefix: use the prefix option");
}
