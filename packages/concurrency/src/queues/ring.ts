const SMALLEST = 16;

/** A first-in, first-out buffer that grows and shrinks with its contents. */
export class Ring<T> {
  size = 0;
  #slots: (T | undefined)[] = new Array(SMALLEST);
  #start = 0;

  /** The item at `index`, which is below `size`. */
  at(index: number): T {
    return this.#slots[this.#slotOf(index)] as T;
  }

  push(item: T): void {
    if (this.size === this.#slots.length) this.#resize(this.size * 2);
    this.#slots[this.#slotOf(this.size++)] = item;
  }

  /** Removes the item at `index`, in time that grows with `index`. */
  take(index = 0): T {
    const item = this.at(index);
    for (let gap = index; gap > 0; gap--) this.#slots[this.#slotOf(gap)] = this.at(gap - 1);
    this.#slots[this.#start] = undefined;
    this.#start = this.#slotOf(1);
    // Only a large ring shrinks, so that one that fills and empties in turns does not copy itself each time.
    if (--this.size * 4 < this.#slots.length && this.size > 1024) this.#resize(this.#slots.length / 2);
    return item;
  }

  #slotOf(index: number): number {
    // The length is a power of two.
    return (this.#start + index) & (this.#slots.length - 1);
  }

  #resize(length: number): void {
    const slots = new Array(length);
    for (let index = 0; index < this.size; index++) slots[index] = this.at(index);
    this.#slots = slots;
    this.#start = 0;
  }
}
