// What each derived future does with the result of its source.
import { type Callback, type Handler, isThenable, notContainer } from "@upshot/core/internal";
import type { Cell } from "./cell.js";
import { isRecoverable } from "./errors.js";
import { forward } from "./relay.js";

export function mapStep(cell: Cell, source: Cell, fn: Callback): void {
  if (source.status === "failed") forward(cell, source);
  else cell.resolve(fn(source.result));
}

export function flatMapStep(cell: Cell, source: Cell, fn: Callback): void {
  if (source.status === "failed") forward(cell, source);
  else cell.resolve(checkThenable(fn(source.result)));
}

/** Hands a failure to `handler`, and what that gives to `use`. Anything else passes on untouched. */
export function failureStep(
  handler: Handler,
  use: (cell: Cell, handled: unknown) => void,
): (cell: Cell, source: Cell) => void {
  return (cell, source) => {
    const handled = source.status === "failed" && isRecoverable(source.result) ? handler(source.result) : undefined;
    if (handled?.state === "held") use(cell, handled.value);
    else forward(cell, source);
  };
}

export function checkThenable(value: unknown): unknown {
  if (!isThenable(value)) throw notContainer("a Future or a promise", value);
  return value;
}
