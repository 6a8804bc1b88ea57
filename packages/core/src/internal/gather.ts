// The loops behind `all`, `traverse` and `validate`.
import { type Container, HeldContainer } from "./container.js";
import { checkList, openShape } from "./shape.js";

/** Holds the values of each item's container, or gives the first that stopped, reading no item past it. */
export function traverseWith<Item>(
  items: Iterable<Item>,
  toContainer: (item: Item, index: number) => Container,
  hold: (values: unknown[]) => unknown,
): unknown {
  checkList(items);
  const values: unknown[] = [];
  for (const item of items) {
    const container = toContainer(item, values.length);
    if (!(container instanceof HeldContainer)) return container;
    values.push(container.value);
  }
  return hold(values);
}

export function allOf(shape: unknown, adopt: (item: unknown) => Container, hold: (value: unknown) => unknown): unknown {
  const [items, refill] = openShape(shape);
  return traverseWith(items, adopt, (values) => hold(refill(values)));
}

/** The reasons of the containers that stopped, and the values of the others. */
export function partitionWith(items: Iterable<unknown>, adopt: (item: unknown) => Container): [unknown[], unknown[]] {
  checkList(items);
  const reasons: unknown[] = [];
  const values: unknown[] = [];
  for (const item of items) {
    const container = adopt(item);
    (container instanceof HeldContainer ? values : reasons).push(...container["upshot/payload"]());
  }
  return [reasons, values];
}

export function validateOf(
  shape: unknown,
  adopt: (item: unknown) => Container,
  hold: (value: unknown) => unknown,
  stop: (reasons: unknown[]) => unknown,
): unknown {
  const [items, refill] = openShape(shape);
  const [reasons, values] = partitionWith(items, adopt);
  return reasons.length > 0 ? stop(reasons) : hold(refill(values));
}
