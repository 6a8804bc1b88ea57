/** A node carries its own links, so that it can leave its list in constant time. It is in one list at most. */
export interface Linked<Node extends Linked<Node>> {
  list: List<Node> | undefined;
  before: Node | undefined;
  after: Node | undefined;
}

/** A doubly linked list. */
export class List<Node extends Linked<Node>> {
  first: Node | undefined;
  last: Node | undefined;

  /** Puts `node` last, or in front of `after`. */
  add(node: Node, after?: Node): Node {
    const before = after ? after.before : this.last;
    node.list = this;
    this.#join(before, node);
    this.#join(node, after);
    return node;
  }

  remove(node: Node): void {
    this.#join(node.before, node.after);
    node.list = node.before = node.after = undefined;
  }

  /** The nodes as they are now, so that the list may change while they are visited. */
  toArray(): Node[] {
    const nodes: Node[] = [];
    for (let node = this.first; node; node = node.after) nodes.push(node);
    return nodes;
  }

  #join(before: Node | undefined, after: Node | undefined): void {
    if (before) before.after = after;
    else this.first = after;
    if (after) after.before = before;
    else this.last = before;
  }
}
