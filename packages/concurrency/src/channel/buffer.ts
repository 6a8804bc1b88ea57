import { type Linked, List } from "../queues/list.js";
import { Ring } from "../queues/ring.js";

/** A message that has come back. */
interface Returned<T> extends Linked<Returned<T>> {
  readonly message: T;
  readonly ticket: number;
}

/** What `take` gives when there is no message, as any value may be one. */
export const NOTHING = {};

/**
 * The messages of a channel, oldest first. Each gets a ticket as it first leaves, so those that come back stand before
 * the others, in the order that they were taken, whatever the order of their return.
 */
export class MessageBuffer<T> {
  /** The ticket of the message that left last. */
  ticket = 0;
  #tickets = 0;
  readonly #fresh = new Ring<T>();
  readonly #returned = new List<Returned<T>>();
  #returnedCount = 0;

  get size(): number {
    return this.#fresh.size + this.#returnedCount;
  }

  get hasReturned(): boolean {
    return this.#returnedCount > 0;
  }

  push(message: T): void {
    this.#fresh.push(message);
  }

  /** A message leaves, perhaps without having been in here. It has a `ticket` if it has left before. */
  noteLeaving(ticket: number = ++this.#tickets): void {
    this.ticket = ticket;
  }

  putBack(message: T, ticket: number): void {
    const returned = this.#returned;
    // Many come back in the order that they left, or in the reverse, and both take constant time.
    let after = returned.first && ticket < returned.first.ticket ? returned.first : undefined;
    for (let later = after ? undefined : returned.last; later && later.ticket > ticket; later = later.before)
      after = later;
    returned.add({ message, ticket, list: undefined, before: undefined, after: undefined }, after);
    this.#returnedCount++;
  }

  /** Takes all that have come back, oldest first. */
  takeReturned(): Returned<T>[] {
    const all: Returned<T>[] = [];
    for (let back = this.#returned.first; back; back = this.#returned.first) {
      this.#returned.remove(back);
      all.push(back);
    }
    this.#returnedCount = 0;
    return all;
  }

  /** Takes the oldest message that `where` accepts. */
  take(where: ((message: T) => unknown) | undefined): T | typeof NOTHING {
    for (let back = this.#returned.first; back; back = back.after) {
      if (where && !where(back.message)) continue;
      this.#returned.remove(back);
      this.#returnedCount--;
      this.noteLeaving(back.ticket);
      return back.message;
    }
    const fresh = this.#fresh;
    for (let index = 0; index < fresh.size; index++) {
      if (where && !where(fresh.at(index))) continue;
      this.noteLeaving();
      return fresh.take(index);
    }
    return NOTHING;
  }
}
