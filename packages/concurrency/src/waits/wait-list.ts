import { type Limits, Waiter } from "@upshot/future/internal";
import { type Linked, List } from "../queues/list.js";

/** A waiter that stands in a list, and leaves it however it is answered. */
export class QueuedWaiter<T> extends Waiter<T> implements Linked<QueuedWaiter<T>> {
  list: List<this> | undefined;
  before: this | undefined;
  after: this | undefined;

  protected withdraw(): void {
    this.list?.remove(this);
  }
}

/** Waiters, served first come, first served. */
export class WaitList<T> extends List<QueuedWaiter<T>> {
  wait(limits: Limits | undefined): Promise<T> {
    return this.add(new QueuedWaiter()).wait(limits);
  }

  resolveAll(value: T): void {
    while (this.first) this.first.resolve(value);
  }

  rejectAll(reason: unknown): void {
    while (this.first) this.first.reject(reason);
  }
}
