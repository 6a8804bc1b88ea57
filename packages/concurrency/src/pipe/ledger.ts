/** A source item whose result has not reached the loop. */
export interface Entry {
  readonly item: unknown;
  /** Set while the item can go back to its source, which is until a stage starts on it. */
  giveBack: (() => void) | undefined;
}

/** Accounts for each item that a pipe has taken from its source. What is in it at the end goes back, or is handed over. */
export class Ledger {
  readonly #entries = new Map<number, Entry>();
  readonly #onUndelivered: (item: unknown) => void;
  #isClosed = false;

  constructor(onUndelivered: (item: unknown) => void) {
    this.#onUndelivered = onUndelivered;
  }

  add(index: number, entry: Entry): void {
    this.#entries.set(index, entry);
    if (this.#isClosed) this.close();
  }

  markStarted(index: number): void {
    const entry = this.#entries.get(index);
    if (entry) entry.giveBack = undefined;
  }

  /** The result has reached the loop. Returns the way to undo that, for a map that then does not start on it. */
  remove(index: number): () => void {
    const entry = this.#entries.get(index) as Entry;
    this.#entries.delete(index);
    return () => this.add(index, entry);
  }

  giveBackUnstarted(): void {
    for (const [index, { giveBack }] of this.#entries) if (giveBack && this.#entries.delete(index)) giveBack();
  }

  close(): void {
    this.giveBackUnstarted();
    const entries = [...this.#entries].sort(([a], [b]) => a - b);
    this.#entries.clear();
    this.#isClosed = true;
    for (const [, { item }] of entries) this.#onUndelivered(item);
  }
}
