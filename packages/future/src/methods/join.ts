import type { Cell } from "./cell.js";
import { Watcher } from "./consumers.js";
import { letGo } from "./let-go.js";
import { forward } from "./relay.js";

/**
 * Makes `cell` consume every input. `onEach` hears of each as it settles, and `onAll` is called if the cell is still
 * pending after the last. Once the cell has settled, it lets go of the rest.
 */
export function join<C extends Cell>(cell: C, inputs: Cell[], onEach: (input: Cell) => void, onAll: () => void): C {
  let pending = inputs.length;
  function hear(input: Cell): void {
    cell.take(input);
    pending--;
    onEach(input);
    if (pending === 0 && !cell.isCompleted) onAll();
  }
  const watchers = inputs.map((input) => new Watcher(input, hear));
  cell.whenSettled(() => {
    if (pending > 0) for (const watcher of watchers) letGo(cell, watcher);
  });
  if (pending === 0) onAll();
  return cell;
}

/** Settles `cell` with the values of all inputs, put into shape by `refill`, or with the first failure. */
export function allValues<C extends Cell>(cell: C, inputs: Cell[], refill?: (values: unknown[]) => unknown): C {
  return join(
    cell,
    inputs,
    (input) => input.status === "failed" && forward(cell, input),
    () => {
      const values = inputs.map((input) => input.result);
      cell.resolve(refill ? refill(values) : values);
    },
  );
}
