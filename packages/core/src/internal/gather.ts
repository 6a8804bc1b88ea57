import { type Container, HeldContainer } from "./container.js";

/**
 * The loop behind `all` and `traverse`: the values of each item's container, or the first container that stopped.
 * It reads no item past that one.
 */
export function gather<Item>(
  items: Iterable<Item>,
  toContainer: (item: Item, index: number) => Container,
  hold: (values: unknown[]) => Container,
): Container {
  const values: unknown[] = [];
  for (const item of items) {
    const container = toContainer(item, values.length);
    if (!(container instanceof HeldContainer)) return container;
    values.push(container.value);
  }
  return hold(values);
}
