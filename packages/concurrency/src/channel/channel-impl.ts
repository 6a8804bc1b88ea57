import { ASYNC_ITERATOR, isThenable, misuse, Printable, printable } from "@upshot/core/internal";
import { afterVerdicts, checkCount, checkLimits, inContext, type Limits, refuseWait } from "@upshot/future/internal";
import { None, type Option, Some } from "@upshot/option";
import { ChannelClosedError } from "../errors.js";
import { List } from "../queues/list.js";
import type { Attempt } from "../waits/attempt.js";
import { mayExchange, mayOvertake } from "../waits/overtaking.js";
import { waitToTake } from "../waits/taking.js";
import { QueuedWaiter } from "../waits/wait-list.js";
import { MessageBuffer, NOTHING } from "./buffer.js";
import { iterate } from "./iterate.js";
import type { Commit, Operation } from "./operation.js";
import type { ChannelOptions, ReceiveOptions } from "./types.js";

type Where<T> = ((message: T) => unknown) | undefined;

/** A blocked sender with its message, or a blocked receiver with its `where`. */
class Party<Detail, Answer> extends QueuedWaiter<Answer> {
  constructor(readonly detail: Detail) {
    super();
  }
}

const sent = /* @__PURE__ */ Promise.resolve();

/**
 * The machinery of Channel, which index.ts documents. Between calls, no blocked receiver accepts a message that is in
 * the buffer or with a blocked sender, and senders are blocked only while the buffer is full. Only a give-back
 * takes the buffer past its capacity, adds to it after a close, or for a moment passes a blocked receiver by.
 */
export class ChannelImpl<T> extends Printable implements Operation<T> {
  readonly #capacity: number;
  readonly #guard: Where<T>;
  readonly #buffer = new MessageBuffer<T>();
  readonly #senders = new List<Party<T, undefined>>();
  readonly #receivers = new List<Party<Where<T>, T>>();
  /** Set once the channel is closed, with what `close` was given. */
  #closed: { readonly error: unknown } | undefined;
  /** How many calls of `#keep` are still in force. */
  #keepings = 0;

  constructor({ capacity = Infinity, guard, initial = [] }: ChannelOptions<T>) {
    super();
    checkCount(capacity, "capacity", 0);
    checkTest(guard, "guard");
    this.#capacity = capacity;
    this.#guard = guard && inContext(guard);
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

  get hasReturned(): boolean {
    return this.#buffer.hasReturned;
  }

  /** Whether what comes back is kept from the blocked receivers, so that an earlier answer can be exchanged for it. */
  get isKeeping(): boolean {
    return this.#keepings > 0;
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
    const message = options === undefined && !mayOvertake(this) ? this.#take(undefined) : NOTHING;
    if (message !== NOTHING) return Promise.resolve(message as T);
    checkTest(options?.where, "where");
    return waitToTake(this.receiving(options?.where), options, [this]);
  }

  /** The attempt behind `receive`. Senders call its `where`, but that belongs to the receiver's context. */
  receiving(given: Where<T>): Attempt<T> {
    const where = given && inContext(given);
    return ({ resolve, reject }) => {
      const onMessage = (message: T): void => resolve(message, this["upshot/receipt"](message));
      try {
        const message = this.#take(where);
        if (message !== NOTHING) onMessage(message as T);
        else if (this.#closed) reject(this.#closed.error ?? this.#closedError());
        else return block(this.#receivers, where, onMessage, reject);
      } catch (thrown) {
        reject(thrown);
      }
      return undefined;
    };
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
    if (!this.isKeeping) this.#endReceivers();
  }

  sending(message: T): Operation<undefined> {
    this.#check(message);
    const operation: Operation<undefined> = {
      "upshot/poll": () => (this.#closed ? { done: true } : this.#offer(message) ? commit(undefined) : undefined),
      "upshot/enlist": (onCommit) => enlist(this.#senders, message, onCommit),
    };
    return printable(operation, () => "Channel.sending(…)");
  }

  "upshot/poll"(): Commit<T> | undefined {
    const message = this.#take(undefined);
    return message === NOTHING ? this.#closed && { done: true } : commit(message as T);
  }

  "upshot/enlist"(onCommit: (commit: Commit<T>) => void): () => void {
    return enlist(this.#receivers, undefined, onCommit);
  }

  "upshot/receipt"(message: T): () => void {
    const { ticket } = this.#buffer;
    let isBack = false;
    return () => {
      if (isBack) return;
      isBack = true;
      if (this.#receivers.first && mayExchange(this)) this.#keep();
      this.#takeBack(message, ticket);
    };
  }

  values(options?: Pick<Limits, "signal">): AsyncIterableIterator<T> {
    checkLimits(options);
    return iterate(this, () => this.#closed?.error, options?.signal && { signal: options.signal });
  }

  [ASYNC_ITERATOR](): AsyncIterableIterator<T> {
    return this.values();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  override toString(): string {
    return `Channel(size: ${this.size}${this.#closed ? ", closed" : ""})`;
  }

  #check(message: T): void {
    if (isThenable(message)) throw misuse("a message that is no thenable (wrap it, as in { promise })", message);
    if (this.#guard && !this.#guard(message)) throw misuse("a message that the guard accepts", message);
  }

  #closedError(): Error {
    const cause = this.#closed?.error;
    return new ChannelClosedError("The channel is closed", cause === undefined ? {} : { cause });
  }

  #takeBack(message: T, ticket: number): void {
    if (this.isKeeping || !this.#handOver(message, ticket)) this.#buffer.putBack(message, ticket);
  }

  /** Keeps until the answers that wait for a verdict now have had their turn. */
  #keep(): void {
    this.#keepings++;
    afterVerdicts(() => --this.#keepings === 0 && this.#stopKeeping());
  }

  #stopKeeping(): void {
    for (const { message, ticket } of this.#buffer.takeReturned()) this.#takeBack(message, ticket);
    while (this.#senders.first && this.#buffer.size < this.#capacity) this.#buffer.push(unblock(this.#senders.first));
    if (this.#closed) this.#endReceivers();
  }

  /** A receiver that is blocked has turned down all that is left. */
  #endReceivers(): void {
    while (this.#receivers.first) this.#receivers.first.reject(this.#closed?.error ?? this.#closedError());
  }

  /** Hands `message` to a receiver or to the buffer, and says whether either had room. */
  #offer(message: T): boolean {
    if (this.#receivers.first && this.#handOver(message)) {
      if (this.isKeeping) this.#keep();
      return true;
    }
    if (this.#buffer.size >= this.#capacity) return false;
    this.#buffer.push(message);
    return true;
  }

  /** Hands `message` to the first receiver that accepts it, if any does. One that has come back has a `ticket`. */
  #handOver(message: T, ticket?: number): boolean {
    for (let receiver = this.#receivers.first; receiver; ) {
      const { detail: where, after } = receiver;
      try {
        // A `where` may have withdrawn this receiver, or the next, by aborting it.
        if ((!where || where(message)) && receiver.list) {
          this.#buffer.noteLeaving(ticket);
          receiver.resolve(message);
          return true;
        }
      } catch (thrown) {
        receiver.reject(thrown);
      }
      receiver = !after || after.list ? after : this.#receivers.first;
    }
    return false;
  }

  /** Takes the oldest message that `where` accepts. */
  #take(where: Where<T>): T | typeof NOTHING {
    const buffer = this.#buffer;
    const message = buffer.take(where);
    if (message !== NOTHING) {
      const sender = this.#senders.first;
      if (sender && buffer.size < this.#capacity) buffer.push(unblock(sender));
      return message;
    }
    for (let sender = this.#senders.first; sender; sender = sender.after) {
      if (where && !where(sender.detail)) continue;
      buffer.noteLeaving();
      return unblock(sender);
    }
    return NOTHING;
  }
}

export function checkTest(test: unknown, name: string): void {
  if (test !== undefined && typeof test !== "function") throw misuse(`${name} to be a function`, test);
}

function commit<T>(value: T): Commit<T> {
  return { done: false, value };
}

function unblock<T>(sender: Party<T, undefined>): T {
  sender.resolve(undefined);
  return sender.detail;
}

/** Queues a party, and returns the way to withdraw it. */
function block<Detail, T>(
  list: List<Party<Detail, T>>,
  detail: Detail,
  resolve: (value: T) => void,
  reject: (reason: unknown) => void,
): () => void {
  const party = list.add(new Party(detail));
  party.answerWith(resolve, reject);
  return () => party.list?.remove(party);
}

function enlist<Detail, T>(
  list: List<Party<Detail, T>>,
  detail: Detail,
  onCommit: (commit: Commit<T>) => void,
): () => void {
  // Without a `where`, only a close rejects a party.
  return block(
    list,
    detail,
    (value) => onCommit(commit(value)),
    () => onCommit({ done: true }),
  );
}
