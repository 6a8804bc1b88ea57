import { isThenable, misuse } from "@upshot/core/internal";
import { captureContext, checkCount, type Limits, refuseWait } from "@upshot/future/internal";
import { None, type Option, Some } from "@upshot/option";
import { ChannelClosedError } from "../errors.js";
import { List } from "../queues/list.js";
import { Ring } from "../queues/ring.js";
import { QueuedWaiter } from "../queues/wait-list.js";
import type { ChannelOptions, ReceiveOptions } from "./index.js";
import { iterate } from "./iterate.js";
import type { Commit, Operation } from "./operation.js";

type Where<T> = ((message: T) => unknown) | undefined;

/** A blocked sender with its message, or a blocked receiver with its `where`. */
class Party<Detail, Answer> extends QueuedWaiter<Answer> {
  constructor(readonly detail: Detail) {
    super();
  }
}

/** What `#take` gives when there is no message, as any value may be one. */
const NOTHING = {};
const sent = /* @__PURE__ */ Promise.resolve();

/**
 * The machinery of Channel, which index.ts documents. Between calls, no blocked receiver accepts a message that is in
 * the buffer or with a blocked sender, and senders are blocked only while the buffer is full.
 */
export class Mailbox<T> implements Operation<T> {
  readonly #capacity: number;
  readonly #guard: Where<T>;
  readonly #buffer = new Ring<T>();
  readonly #senders = new List<Party<T, undefined>>();
  readonly #receivers = new List<Party<Where<T>, T>>();
  /** Set once the channel is closed, with what `close` was given. */
  #closed: { readonly error: unknown } | undefined;

  constructor({ capacity = Infinity, guard, initial = [] }: ChannelOptions<T>) {
    checkCount(capacity, "capacity", 0);
    checkTest(guard, "guard");
    this.#capacity = capacity;
    this.#guard = guard;
    for (const message of initial) {
      if (!this.trySend(message)) throw misuse(`initial to fit the capacity of ${capacity}`, initial, RangeError);
    }
  }

  get size(): number {
    return this.#buffer.size;
  }
  get isClosed(): boolean {
    return !!this.#closed;
  }

  send(message: T, limits?: Limits): Promise<void> {
    this.#check(message);
    const refusal = limits && refuseWait(limits);
    if (refusal) return refusal;
    if (this.#closed) return Promise.reject(this.#closedError());
    return this.#offer(message) ? sent : this.#senders.add(new Party(message)).wait(limits);
  }

  trySend(message: T): boolean {
    this.#check(message);
    return !this.#closed && this.#offer(message);
  }

  receive(options?: ReceiveOptions<T>): Promise<T> {
    const where = options?.where;
    const refusal = options && refuseWait(options);
    checkTest(where, "where");
    if (refusal) return refusal;
    try {
      const message = this.#take(where);
      if (message !== NOTHING) return Promise.resolve(message as T);
      if (this.#closed) throw this.#closed.error ?? this.#closedError();
    } catch (thrown) {
      return Promise.reject(thrown);
    }
    return this.#receivers.add(new Party(where && inContext(where))).wait(options);
  }

  tryReceive(where?: Where<T>): Option<T> {
    checkTest(where, "where");
    const message = this.#take(where);
    return message === NOTHING ? None : Some(message as T);
  }

  close(error?: unknown): void {
    if (this.#closed) return;
    this.#closed = { error };
    while (this.#senders.first) this.#senders.first.reject(this.#closedError());
    // A receiver that is blocked has turned down all that is left.
    while (this.#receivers.first) this.#receivers.first.reject(error ?? this.#closedError());
  }

  sending(message: T): Operation<undefined> {
    this.#check(message);
    return {
      "upshot/poll": () => (this.#closed ? { done: true } : this.#offer(message) ? commit(undefined) : undefined),
      "upshot/enlist": (onCommit) => enlist(this.#senders, message, onCommit),
    };
  }

  "upshot/poll"(): Commit<T> | undefined {
    const message = this.#take(undefined);
    return message === NOTHING ? this.#closed && { done: true } : commit(message as T);
  }

  "upshot/enlist"(onCommit: (commit: Commit<T>) => void): () => void {
    return enlist(this.#receivers, undefined, onCommit);
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iterate(this, () => this.#closed?.error);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #check(message: T): void {
    if (isThenable(message)) throw misuse("a message that is no thenable (wrap it, as in { promise })", message);
    if (this.#guard && !this.#guard(message)) throw misuse("a message that the guard accepts", message);
  }

  #closedError(): Error {
    const cause = this.#closed?.error;
    return new ChannelClosedError("The channel is closed", cause === undefined ? {} : { cause });
  }

  /** Hands `message` to the first receiver that accepts it, or to the buffer, and says whether either had room. */
  #offer(message: T): boolean {
    for (let receiver = this.#receivers.first; receiver; ) {
      const { detail: where, after } = receiver;
      try {
        // A `where` may have withdrawn this receiver, or the next, by aborting it.
        if ((!where || where(message)) && receiver.list) {
          receiver.resolve(message);
          return true;
        }
      } catch (thrown) {
        receiver.reject(thrown);
      }
      receiver = !after || after.list ? after : this.#receivers.first;
    }
    if (this.#buffer.size >= this.#capacity) return false;
    this.#buffer.push(message);
    return true;
  }

  /** Takes the oldest message that `where` accepts. */
  #take(where: Where<T>): T | typeof NOTHING {
    const buffer = this.#buffer;
    for (let index = 0; index < buffer.size; index++) {
      if (where && !where(buffer.at(index))) continue;
      const message = buffer.take(index);
      if (this.#senders.first) buffer.push(unblock(this.#senders.first));
      return message;
    }
    for (let sender = this.#senders.first; sender; sender = sender.after) {
      if (!where || where(sender.detail)) return unblock(sender);
    }
    return NOTHING;
  }
}

function checkTest(test: unknown, name: string): void {
  if (test !== undefined && typeof test !== "function") throw misuse(`${name} to be a function`, test);
}

/** A blocked receiver's `where` is called by senders, but belongs to the receiver's context. */
function inContext<T>(where: (message: T) => unknown): Where<T> {
  const context = captureContext();
  return (message) => context.runInAsyncScope(where, undefined, message);
}

function commit<T>(value: T): Commit<T> {
  return { done: false, value };
}

function unblock<T>(sender: Party<T, undefined>): T {
  sender.resolve(undefined);
  return sender.detail;
}

function enlist<Detail, T>(
  list: List<Party<Detail, T>>,
  detail: Detail,
  onCommit: (commit: Commit<T>) => void,
): () => void {
  const party = list.add(new Party(detail));
  // Without a `where`, only a close rejects a party.
  party.answerWith(
    (value) => onCommit(commit(value)),
    () => onCommit({ done: true }),
  );
  return () => party.list?.remove(party);
}
