import { type Linked, List } from "./list.js";

/** What a PriorityQueue holds. */
export interface Prioritised<Node extends Linked<Node>> extends Linked<Node> {
  readonly priority: number;
}

/** The nodes of one priority, and where that priority stands in the heap. */
class Level<Node extends Linked<Node>> extends List<Node> {
  position = 0;

  constructor(readonly priority: number) {
    super();
  }
}

/** Higher priority first, else in order: a list for each priority, and a binary heap of those lists. */
export class PriorityQueue<Node extends Prioritised<Node>> {
  // Priority 0 stays out of the heap, so that a queue without priorities is just a list.
  readonly #usual = new List<Node>();
  readonly #levels = new Map<number, Level<Node>>();
  readonly #heap: Level<Node>[] = [];

  get first(): Node | undefined {
    const top = this.#heap.length > 0 ? this.#heap[0] : undefined;
    return top && top.priority > 0 ? top.first : (this.#usual.first ?? top?.first);
  }

  add(node: Node, end: "front" | "back"): void {
    const level = node.priority === 0 ? this.#usual : this.#levelOf(node.priority);
    level.add(node, end === "front" ? level.first : undefined);
  }

  remove(node: Node): void {
    const level = node.list;
    level?.remove(node);
    if (level === this.#usual || !(level instanceof Level) || level.first) return;
    this.#levels.delete(level.priority);
    const last = this.#heap.pop();
    if (last && last !== level) this.#sift(last, level.position);
  }

  toArray(): Node[] {
    return [this.#usual, ...this.#heap].flatMap((level) => level.toArray());
  }

  #levelOf(priority: number): Level<Node> {
    let level = this.#levels.get(priority);
    if (!level) {
      level = new Level(priority);
      this.#levels.set(priority, level);
      this.#sift(level, this.#heap.length);
    }
    return level;
  }

  /** Puts `level` into the gap at `start`, moving the gap up or down to where the level belongs. */
  #sift(level: Level<Node>, start: number): void {
    let gap = start;
    for (let other = this.#outOfOrder(level, gap); other; other = this.#outOfOrder(level, gap)) {
      const freed = other.position;
      this.#place(other, gap);
      gap = freed;
    }
    this.#place(level, gap);
  }

  /** The parent or child of the gap that would stand on the wrong side of `level`. */
  #outOfOrder(level: Level<Node>, gap: number): Level<Node> | undefined {
    const parent = gap > 0 ? this.#heap[(gap - 1) >> 1] : undefined;
    if (parent && parent.priority < level.priority) return parent;
    const [left, right] = [this.#heap[2 * gap + 1], this.#heap[2 * gap + 2]];
    const child = left && right && right.priority > left.priority ? right : left;
    return child && child.priority > level.priority ? child : undefined;
  }

  #place(level: Level<Node>, position: number): void {
    this.#heap[position] = level;
    level.position = position;
  }
}
