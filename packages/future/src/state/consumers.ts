// The consumers of a pending future: a doubly linked list through the consumers themselves, so that joining and
// leaving allocate nothing, and the whole list moves to the scheduler in one step.
import type { Cell } from "./cell.js";
import { type Job, schedule } from "./scheduler.js";

/** Runs once its source has settled, and keeps it from being cancelled until then. */
export interface Consumer extends Job {
  source: Cell | undefined;
  next: Consumer | undefined;
  /** The first consumer's `previous` is the last. */
  previous: Consumer | undefined;
}

export function attach(consumer: Consumer, source: Cell): void {
  consumer.source = source;
  const isCompleted = source.isCompleted;
  const first = source.consumers;
  if (isCompleted) {
    schedule(consumer);
  } else if (first?.previous) {
    consumer.previous = first.previous;
    first.previous.next = consumer;
    first.previous = consumer;
  } else {
    source.consumers = consumer;
    consumer.previous = consumer;
  }
}

/** Takes `consumer` off its source, which it returns. One that is already scheduled stays so, and will do nothing. */
export function detach(consumer: Consumer): Cell | undefined {
  const { source, previous, next } = consumer;
  consumer.source = undefined;
  consumer.previous = undefined;
  const first = source?.consumers;
  if (first && previous) {
    (next ?? first).previous = previous;
    if (consumer === first) source.consumers = next;
    else previous.next = next;
    consumer.next = undefined;
  }
  return source;
}

export function scheduleConsumers(source: Cell): void {
  const first = source.consumers;
  source.consumers = undefined;
  if (first) schedule(first, first.previous);
}

/** A consumer that is no future itself. `callback` must not throw. */
export class Watcher<Argument = undefined> implements Consumer {
  source: Cell | undefined;
  next: Consumer | undefined;
  previous: Consumer | undefined;

  constructor(
    source: Cell,
    readonly callback: (source: Cell, argument: Argument) => void,
    readonly argument?: Argument,
  ) {
    attach(this, source);
  }

  run(): void {
    const source = detach(this);
    if (source) this.callback(source, this.argument as Argument);
  }
}
