/** A list that now and then drops the items which no longer matter, so that a loop which adds to it stays small. */
export class Sieve<T> {
  #items: T[] = [];
  #most = 1;

  constructor(readonly matters: (item: T) => boolean) {}

  /** Those that matter now. */
  get items(): T[] {
    this.#items = this.#items.filter(this.matters);
    this.#most = 2 * this.#items.length + 1;
    return this.#items;
  }

  add(item: T): void {
    (this.#items.length < this.#most ? this.#items : this.items).push(item);
  }
}
