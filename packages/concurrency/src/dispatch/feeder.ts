import { isThenable } from "@upshot/core/internal";
import { captureContext, forward, report } from "@upshot/future/internal";
import { openSource, type Pulled, type Reader, type Source } from "./source.js";
import { Task } from "./task.js";

/** What a feeder makes of its items. */
export interface Feed<T extends Task> {
  toTask(item: unknown, index: number, cursor: Cursor): T;
  /** Hears of each task that succeeded. A throw fails the feeder. */
  onValue?(value: unknown, index: number): void;
  /** What the feeder succeeds with. */
  readonly result?: unknown;
}

/** The item that a task is on. A task may go on to further items, which saves making a task for each. */
export interface Cursor {
  item: unknown;
  index: number;
  /** Hands in the value of the current item and moves to the next, unless that item should get a task of its own. */
  advance(value: unknown): boolean;
}

// A new task passes through the scheduler, which lets timers and I/O in.
const ITEMS_PER_TASK = 256;

/** What a feeder needs of its dispatcher. */
interface Host<T extends Task> {
  /** Queues a task, first in its priority, past `maxQueued` and a shutdown, because its feeder was accepted. */
  requeue(task: T): void;
  awaitTurn(feeder: Feeder<T>): void;
  /** Whether `feeder` is all that waits. */
  isAlone(feeder: Feeder<T>): boolean;
}

/**
 * The future of a bulk job. It stands in the queue in place of its items, and pulls one each time that it reaches the
 * front, so it takes turns with other work and never reads ahead. The first failure cancels its other tasks.
 */
export class Feeder<T extends Task> extends Task {
  readonly #host: Host<T>;
  /** Both are dropped when this settles, so that a result does not keep its input alive. */
  #feed: Feed<T> | undefined;
  #source: Source<unknown>;
  readonly #context = captureContext();
  readonly #unsettled = new Set<T>();
  #reader: Reader | undefined;
  #phase: "open" | "reading" | "ended" = "open";
  #pulled = 0;

  constructor(host: Host<T>, source: Source<unknown>, feed: Feed<T>, priority?: number) {
    super(priority);
    this.#host = host;
    this.#source = source;
    this.#feed = feed;
    this.whenSettled(() => this.#stop());
  }

  /** Asks for a turn, or ends at once where an array tells that nothing is left. */
  advance(): void {
    if (this.isCompleted) return;
    if (Array.isArray(this.#source) && this.#pulled >= this.#source.length) this.#onPulled({ done: true });
    else this.#host.awaitTurn(this);
  }

  takeTurn(): void {
    this.#context.runInAsyncScope(this.#pull, undefined);
  }

  readonly #pull = (): void => {
    try {
      const source = this.#source;
      // Tasks read on in an array too, so an iterator would fall behind `#pulled`.
      this.#reader ??= Array.isArray(source)
        ? { next: () => ({ done: this.#pulled >= source.length, value: source[this.#pulled] }) }
        : openSource(source);
      this.#phase = "reading";
      const pulled = this.#reader.next();
      if (isThenable(pulled)) pulled.then((arrived) => this.#onPulled(arrived)).then(undefined, this.#onBroken);
      else this.#onPulled(pulled);
    } catch (thrown) {
      this.#onBroken(thrown);
    }
  };

  readonly #onBroken = (thrown: unknown): void => {
    this.#phase = "ended";
    this.reject(thrown);
  };

  #onPulled({ done, value }: Pulled): void {
    if (!this.#feed) return;
    this.#phase = done ? "ended" : "open";
    if (done) {
      this.#finishIfDone();
      return;
    }
    let itemsLeft = ITEMS_PER_TASK;
    const cursor: Cursor = {
      item: value,
      index: this.#pulled++,
      advance: (result) => --itemsLeft > 0 && this.#advanceCursor(cursor, result),
    };
    const task = this.#feed.toTask(value, cursor.index, cursor);
    this.#unsettled.add(task);
    task.whenSettled(() => this.#onSettled(task, cursor.index));
    this.#host.requeue(task);
    this.advance();
  }

  #advanceCursor(cursor: Cursor, value: unknown): boolean {
    const items = this.#source;
    // Only an array can be read without running a user's code, and its last item is left to end the feeder.
    if (!Array.isArray(items) || this.#pulled + 1 >= items.length || !this.#host.isAlone(this)) return false;
    const { index } = cursor;
    cursor.index = this.#pulled++;
    cursor.item = items[cursor.index];
    this.#handIn(value, index);
    return !this.isCompleted;
  }

  #handIn(value: unknown, index: number): void {
    try {
      this.#feed?.onValue?.(value, index);
    } catch (thrown) {
      this.reject(thrown);
    }
  }

  #onSettled(task: T, index: number): void {
    this.#unsettled.delete(task);
    this.take(task);
    if (this.isCompleted) return;
    if (task.status === "failed") forward(this, task);
    else this.#handIn(task.result, index);
    this.#finishIfDone();
  }

  #finishIfDone(): void {
    if (this.#phase === "ended" && this.#unsettled.size === 0) this.settle("succeeded", this.#feed?.result);
  }

  #stop(): void {
    const reader = this.#reader;
    this.#feed = this.#reader = undefined;
    this.#source = [];
    this.queuedIn?.withdraw(this);
    for (const task of this.#unsettled) this.cancelChild(task);
    if (this.#phase === "ended") return;
    // An iterator may hold `return` back until a pending read ends, which may be never, so that is not waited for.
    const closing = (async () => reader?.return?.())();
    if (this.#phase === "reading") closing.catch(report);
    else this.resolve(closing);
  }
}
