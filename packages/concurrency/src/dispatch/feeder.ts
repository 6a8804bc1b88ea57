import { captureContext, forward, Intake, type Source } from "@upshot/future/internal";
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
  /** Dropped when this settles, so that a result does not keep its input alive. */
  #feed: Feed<T> | undefined;
  readonly #context = captureContext();
  readonly #unsettled = new Set<T>();
  readonly #intake = new Intake(
    () => this.#finishIfDone(),
    (thrown) => {
      this.queuedIn?.withdraw(this);
      this.reject(thrown);
    },
  );

  constructor(host: Host<T>, feed: Feed<T>, priority?: number) {
    super(priority);
    this.#host = host;
    this.#feed = feed;
    this.whenSettled(() => this.#context.runInAsyncScope(() => this.#stop(), undefined));
  }

  /** Whether only a read can tell that nothing is left. */
  get mustReadToEnd(): boolean {
    return this.#intake.mustReadToEnd;
  }

  /** Opens the source now, because one that pushes would lose what comes before the first turn. */
  open(source: Source<unknown>): void {
    this.#intake.open(source);
    this.#awaitTurn();
  }

  takeTurn(): void {
    const onTooLate = this.#feed?.onTooLate;
    this.#intake.pull((item, index, giveBack) => {
      if (this.#feed) this.#queueItem(this.#feed, item, index, giveBack);
      else if (giveBack) giveBack();
      else onTooLate?.(item, index);
    });
  }

  #awaitTurn(): void {
    if (!this.isCompleted && this.#intake.mayHaveMore()) this.#host.awaitTurn(this);
  }

  #queueItem(feed: Feed<T>, item: unknown, index: number, giveBack: Cursor["giveBack"]): void {
    const cursor: Cursor = {
      item,
      index,
      hasStarted: false,
      giveBack,
      advance: (result) => this.#advanceCursor(cursor, result),
    };
    const task = feed.toTask(item, index, cursor);
    task.pulled = cursor;
    this.#unsettled.add(task);
    task.whenSettled(() => this.#onSettled(task, cursor));
    this.#host.requeue(task);
    this.#awaitTurn();
  }

  #advanceCursor(cursor: Cursor, value: unknown): boolean {
    const { index } = cursor;
    if (!this.#host.isAlone(this) || !this.#intake.advance(cursor)) return false;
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
    if (this.#intake.isEnded && this.#unsettled.size === 0) this.settle("succeeded", this.#feed?.result);
  }

  #stop(): void {
    this.#feed = undefined;
    this.queuedIn?.withdraw(this);
    // First, so that a pending read does not take what the tasks give back.
    this.resolve(this.#intake.close());
    for (const task of this.#unsettled) this.cancelChild(task);
  }
}
