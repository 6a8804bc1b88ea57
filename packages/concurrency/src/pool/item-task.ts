import type { Context } from "@upshot/future/internal";
import type { Cursor } from "../dispatch/feeder.js";
import type { RunOptions } from "../dispatch/task.js";
import type { Slot } from "./slot.js";
import { SlotTask } from "./slot-task.js";
import type { PoolContext } from "./types.js";

/** What the function of a `map` receives with one item. */
class ItemContext implements PoolContext {
  declare readonly index: number;
  readonly #task: ItemTask;

  constructor(task: ItemTask, index: number) {
    this.index = index;
    this.#task = task;
  }
  get signal(): AbortSignal {
    return this.#task.claimSlot().signal;
  }
  get lend(): PoolContext["lend"] {
    return this.#task.claimSlot().lend;
  }
}

/** What all the tasks of one `map` share. */
export interface Mapping {
  readonly fn: (item: unknown, context: ItemContext) => unknown;
  readonly context: Context;
  readonly options: RunOptions | undefined;
  readonly timeoutError: Error | undefined;
  readonly mayKeepSlot: () => boolean;
}

/**
 * A task of a `map`. While nothing else wants its slot, it goes on to the next item, so that a bulk map costs little
 * more than the promises that its function makes anyway.
 */
export class ItemTask extends SlotTask {
  readonly #mapping: Mapping;
  readonly #cursor: Cursor;
  #slot!: Slot;
  #isLastItem = this.timeLimit !== undefined;

  constructor(mapping: Mapping, cursor: Cursor) {
    super(undefined, mapping.context, mapping.options, mapping.timeoutError);
    this.#mapping = mapping;
    this.#cursor = cursor;
  }

  /** An item that takes the signal or `lend` has them to itself, as it has its time limit. */
  claimSlot(): Slot {
    this.#isLastItem = true;
    return this.#slot;
  }

  override execute(slot: Slot): void {
    const { fn, mayKeepSlot } = this.#mapping;
    const cursor = this.#cursor;

    const finish = (result: unknown): void => {
      this.end();
      this.resolve(result);
    };
    const onThrow = (thrown: unknown): void => {
      this.end();
      this.reject(thrown);
    };
    const onValue = (value: unknown): void => {
      if (this.#isLastItem || this.isCompleted || !mayKeepSlot() || !cursor.advance(value)) finish(value);
      else runItem();
    };
    const runItem = (): void => {
      try {
        const result = fn(cursor.item, new ItemContext(this, cursor.index));
        // `then` would count as seeing what a wait has taken.
        if (result instanceof Promise && !this.#isLastItem && !("upshot/borrow" in result))
          result.then(onValue, onThrow);
        else finish(result);
      } catch (thrown) {
        onThrow(thrown);
      }
    };

    this.#slot = slot;
    this.begin();
    runItem();
  }
}
