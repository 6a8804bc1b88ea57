// The consumers of a pending future: a doubly linked list through the consumers themselves, so that joining and
// leaving allocate nothing, and the whole list moves to the queue in one step.
import { type Job, schedule } from "../runtime/queue.js";

/** A future, as its consumers know it. */
export interface Source<Self extends Source<Self>> {
  readonly isCompleted: boolean;
  consumers: Consumer<Self> | undefined;
  /** A consumer has come to this, or left it, after it has settled. */
  countConsumer(change: 1 | -1): void;
}

/** Runs once its source has settled, and keeps it from being cancelled until then. */
export interface Consumer<S extends Source<S>> extends Job {
  source: S | undefined;
  next: Consumer<S> | undefined;
  /** The first consumer's `previous` is the last. */
  previous: Consumer<S> | undefined;
}

export function attach<S extends Source<S>>(consumer: Consumer<S>, source: S): void {
  consumer.source = source;
  const isCompleted = source.isCompleted;
  const first = source.consumers;
  if (isCompleted) {
    source.countConsumer(1);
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
export function detach<S extends Source<S>>(consumer: Consumer<S>): S | undefined {
  const { source, previous, next } = consumer;
  consumer.source = undefined;
  consumer.previous = undefined;
  const first = source?.consumers;
  if (first && previous) {
    (next ?? first).previous = previous;
    if (consumer === first) source.consumers = next;
    else previous.next = next;
    consumer.next = undefined;
  } else {
    source?.countConsumer(-1);
  }
  return source;
}

export function scheduleConsumers<S extends Source<S>>(source: S): void {
  const first = source.consumers;
  source.consumers = undefined;
  if (first) schedule(first, first.previous);
}

/** A consumer that is no future itself. It watches for its `owner`, which `callback` receives. */
export class Watcher<S extends Source<S>, Owner = undefined> implements Consumer<S> {
  source: S | undefined;
  next: Consumer<S> | undefined;
  previous: Consumer<S> | undefined;

  constructor(
    source: S,
    readonly callback: (source: S, owner: Owner) => void,
    readonly owner?: Owner,
  ) {
    attach(this, source);
  }

  run(): void {
    const source = detach(this);
    if (source) this.callback(source, this.owner as Owner);
  }
}
