import { isThenable } from "@upshot/core/internal";
import { captureContext, forward } from "@upshot/future/internal";
import { openSource, type Pulled, type Reader, type Source } from "./source.js";
import { type PulledItem, Task } from "./task.js";

/** What a feeder makes of its items. */
export interface Feed<T extends Task> {
  toTask(item: unknown, index: number, cursor: Cursor): T;
  /** Hears of each task that succeeded. A throw fails the feeder. */
  onValue?(value: unknown, index: number): void;
  /** Takes an item that arrived after the feeder had settled, and that its source cannot take back. */
  readonly onTooLate?: ((item: unknown, index: number) => void) | undefined;
  /** What the feeder succeeds with. */
  readonly result?: unknown;
}

/** The item that a task is on. A task may go on to further items, which saves making a task for each. */
export interface Cursor extends PulledItem {
  item: unknown;
  index: number;
  /** Puts the item back in its source. The feeder calls it if the task ends without having started. */
  giveBack: (() => void) | undefined;
  /** Hands in the value of the current item and moves to the next, unless that item should get a task of its own. */
  advance(value: unknown): boolean;
}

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
  /** These three are dropped when this settles, so that a result does not keep its input alive. */
  #feed: Feed<T> | undefined;
  #array: readonly unknown[] | undefined;
  #reader: Reader | undefined;
  readonly #context = captureContext();
  readonly #unsettled = new Set<T>();
  #phase: "open" | "asking" | "reading" | "ended" = "open";
  #pulled = 0;
  #lastRead: Promise<void> | undefined;
  /** What the source broke with. A stream tells both its reader and whoever closes it. */
  #broken: { readonly thrown: unknown } | undefined;

  constructor(host: Host<T>, feed: Feed<T>, priority?: number) {
    super(priority);
    this.#host = host;
    this.#feed = feed;
    this.whenSettled(() => this.#context.runInAsyncScope(() => this.#stop(), undefined));
  }

  /** Whether only a read can tell that nothing is left. */
  get mustReadToEnd(): boolean {
    return !this.#array;
  }

  /** Opens the source now, because one that pushes would lose what comes before the first turn. */
  open(source: Source<unknown>): void {
    try {
      if (Array.isArray(source)) this.#array = source;
      else this.#reader = openSource(source, (error) => this.#phase === "open" && this.#onBroken(error));
    } catch (thrown) {
      this.#onBroken(thrown);
    }
    this.#awaitTurn();
  }

  takeTurn(): void {
    this.#context.runInAsyncScope(this.#pull, undefined);
  }

  #awaitTurn(): void {
    if (this.isCompleted) return;
    if (this.#array && this.#pulled >= this.#array.length) this.#onPulled({ done: true });
    else this.#host.awaitTurn(this);
  }

  readonly #pull = (): void => {
    const onTooLate = this.#feed?.onTooLate;
    const onPulled = (pulled: Pulled): void => this.#onPulled(pulled, onTooLate);
    try {
      this.#phase = "asking";
      const pulled = this.#reader ? this.#reader.next() : { value: this.#array?.[this.#pulled] };
      this.#phase = "reading";
      if (isThenable(pulled)) this.#lastRead = Promise.resolve(pulled).then(onPulled).catch(this.#onBroken);
      else onPulled(pulled);
    } catch (thrown) {
      this.#onBroken(thrown);
    }
  };

  readonly #onBroken = (thrown: unknown): void => {
    if (this.#broken && this.#broken.thrown === thrown) return;
    this.#broken = { thrown };
    this.#phase = "ended";
    this.queuedIn?.withdraw(this);
    this.reject(thrown);
  };

  #onPulled({ done, value, "upshot/give-back": giveBack }: Pulled, onTooLate?: Feed<T>["onTooLate"]): void {
    this.#phase = done ? "ended" : "open";
    if (done) {
      this.#finishIfDone();
    } else if (this.#feed) {
      const cursor: Cursor = {
        item: value,
        index: this.#pulled++,
        hasStarted: false,
        giveBack,
        advance: (result) => this.#advanceCursor(cursor, result),
      };
      const task = this.#feed.toTask(value, cursor.index, cursor);
      task.pulled = cursor;
      this.#unsettled.add(task);
      task.whenSettled(() => this.#onSettled(task, cursor));
      this.#host.requeue(task);
      this.#awaitTurn();
    } else if (giveBack) giveBack();
    else onTooLate?.(value, this.#pulled++);
  }

  #advanceCursor(cursor: Cursor, value: unknown): boolean {
    const items = this.#array;
    // Only an array can be read without running a user's code, and its last item is left to end the feeder.
    if (!items || this.#pulled + 1 >= items.length || !this.#host.isAlone(this)) return false;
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

  #onSettled(task: T, cursor: Cursor): void {
    this.#unsettled.delete(task);
    this.take(task);
    if (task.status === "failed") forward(this, task);
    else this.#handIn(task.result, cursor.index);
    this.#finishIfDone();
    // Only once it has stopped does a task that was sent elsewhere know whether it started.
    if (cursor.giveBack && task.status === "failed") task.whenStopped(() => cursor.hasStarted || cursor.giveBack?.());
  }

  #finishIfDone(): void {
    if (this.#phase === "ended" && this.#unsettled.size === 0) this.settle("succeeded", this.#feed?.result);
  }

  #stop(): void {
    const reader = this.#reader;
    this.#feed = this.#array = this.#reader = undefined;
    this.queuedIn?.withdraw(this);
    // First, so that a pending read does not take what the tasks give back.
    if (reader && this.#phase !== "ended") this.#close(reader);
    for (const task of this.#unsettled) this.cancelChild(task);
  }

  #close(reader: Reader): void {
    const close = async (): Promise<unknown> => reader.return?.();
    // A generator that is running, and has cancelled this, cannot be closed yet.
    const closing = (this.#phase === "asking" ? Promise.resolve().then(close) : close()).catch(this.#onBroken);
    if (this.#phase === "reading") reader.undoRead?.();
    // Another's iterator may hold `return` back until a pending read ends, which may be never.
    if (this.#phase === "open" || reader.undoRead) this.resolve(Promise.all([closing, this.#lastRead]));
    this.#phase = "ended";
  }
}
