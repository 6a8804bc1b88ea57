import { isThenable } from "@upshot/core/internal";
import { captureContext } from "../runtime/context.js";
import { openSource, type Pulled, type Reader, type Source } from "./source.js";

/** Takes an item. `giveBack` puts it back, if its source can take it. It may be called after `close`. */
export type OnItem = (item: unknown, index: number, giveBack: (() => void) | undefined) => void;

/** Pulls the items of a source one by one, in the context that it was made in. */
export class Intake {
  readonly #onEnd: () => void;
  readonly #onError: (thrown: unknown) => void;
  readonly #context = captureContext();
  /** These two are dropped on `close`, so that a result does not keep its input alive. */
  #array: readonly unknown[] | undefined;
  #reader: Reader | undefined;
  #phase: "open" | "asking" | "reading" | "ended" = "open";
  #pulled = 0;
  #lastRead: Promise<void> | undefined;
  /** What the source broke with. A stream tells both its reader and whoever closes it. */
  #broken: { readonly thrown: unknown } | undefined;

  constructor(onEnd: () => void, onError: (thrown: unknown) => void) {
    this.#onEnd = onEnd;
    this.#onError = onError;
  }

  get isEnded(): boolean {
    return this.#phase === "ended";
  }

  /** Whether only a read can tell that nothing is left. */
  get mustReadToEnd(): boolean {
    return !this.#array;
  }

  /** Call it at once, because a source that pushes would lose what comes before. */
  open(source: Source<unknown>): void {
    try {
      if (Array.isArray(source)) this.#array = source;
      else this.#reader = openSource(source, (error) => this.#phase === "open" && this.#onBroken(error));
    } catch (thrown) {
      this.#onBroken(thrown);
    }
  }

  /** Says whether a `pull` may give an item. An array that has none left ends here. */
  mayHaveMore(): boolean {
    if (!this.isEnded && this.#array && this.#pulled >= this.#array.length) this.#end();
    return !this.isEnded;
  }

  /** One at a time. */
  pull(onItem: OnItem): void {
    this.#context.runInAsyncScope(() => this.#pull(onItem), undefined);
  }

  /** Moves `cursor` to the next item, if that runs no code of the user's. The last is left for a `pull`. */
  advance(cursor: { item: unknown; index: number }): boolean {
    const items = this.#array;
    if (!items || this.#pulled + 1 >= items.length) return false;
    cursor.index = this.#pulled++;
    cursor.item = items[cursor.index];
    return true;
  }

  /** Closes the source unless it has ended, and gives what there is to wait for. */
  close(): Promise<unknown> | undefined {
    const reader = this.#reader;
    this.#array = this.#reader = undefined;
    const closing = reader && !this.isEnded ? this.#close(reader) : undefined;
    this.#phase = "ended";
    return closing;
  }

  #pull(onItem: OnItem): void {
    const onPulled = ({ done, value, "upshot/give-back": giveBack }: Pulled): void => {
      if (!this.isEnded) this.#phase = "open";
      if (done) this.#end();
      else onItem(value, this.#pulled++, giveBack);
    };
    try {
      this.#phase = "asking";
      const pulled = this.#reader ? this.#reader.next() : itemAt(this.#array, this.#pulled);
      if (!this.isEnded) this.#phase = "reading";
      if (isThenable(pulled)) this.#lastRead = Promise.resolve(pulled).then(onPulled).catch(this.#onBroken);
      else onPulled(pulled);
    } catch (thrown) {
      this.#onBroken(thrown);
    }
  }

  #end(): void {
    this.#phase = "ended";
    this.#onEnd();
  }

  readonly #onBroken = (thrown: unknown): void => {
    if (this.#broken && this.#broken.thrown === thrown) return;
    this.#broken = { thrown };
    this.#phase = "ended";
    this.#onError(thrown);
  };

  #close(reader: Reader): Promise<unknown> | undefined {
    const close = async (): Promise<unknown> => this.#context.runInAsyncScope(() => reader.return?.(), undefined);
    // A generator that is running, and has cancelled its reader, cannot be closed yet.
    const closing = (this.#phase === "asking" ? Promise.resolve().then(close) : close()).catch(this.#onBroken);
    if (this.#phase === "reading") reader.undoRead?.();
    // Another's iterator may hold `return` back until a pending read ends, which may be never.
    return this.#phase === "open" || reader.undoRead ? Promise.all([closing, this.#lastRead]) : undefined;
  }
}

/** The array may have shrunk since `mayHaveMore`. */
function itemAt(array: readonly unknown[] | undefined, index: number): Pulled {
  return { done: !array || index >= array.length, value: array?.[index] };
}
