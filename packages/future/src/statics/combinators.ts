import { FatalError, NoSuchElementError } from "@upshot/core";
import { aggregate, checkList, isThenable, kindOf, openShape } from "@upshot/core/internal";
import type { Cell } from "./cell.js";
import { Chain, chainOf } from "./chain.js";
import { allValues, join } from "./join.js";
import { resultOf } from "./observe.js";
import { forward } from "./relay.js";

export function all(shape: unknown): Chain {
  const [items, refill] = openShape(shape);
  return allValues(new Chain(), Array.from(items, chainOf), refill);
}

export function allSettled(shape: unknown): Chain {
  const [items, refill] = openShape(shape);
  const inputs = Array.from(items, chainOf);
  const chain = new Chain();
  return join(chain, inputs, resultOf, () => chain.resolve(refill(inputs.map(resultOf))));
}

export function race(items: Iterable<unknown>): Chain {
  const chain = new Chain();
  return join(
    chain,
    rivalsOf(items),
    (input) => forward(chain, input),
    () => chain.reject(new NoSuchElementError("A race needs at least one input")),
  );
}

export function any(items: Iterable<unknown>): Chain {
  const inputs = rivalsOf(items);
  const chain = new Chain();
  return join(
    chain,
    inputs,
    (input) => (input.status === "succeeded" || input.result instanceof FatalError) && forward(chain, input),
    () => chain.reject(aggregate(inputs.map((input) => input.result as Error))),
  );
}

// A promise that loses may live on for ever, and can neither be cancelled nor forget a callback. So each gets one
// shielded stand-in, which races can join and leave, and which none of them waits for.
const standIns = /* @__PURE__ */ new WeakMap<object, Cell>();

function rivalsOf(items: Iterable<unknown>): Cell[] {
  checkList(items);
  return Array.from(items, (item) => {
    if (!isThenable(item) || kindOf(item) === "Future") return chainOf(item);
    const standIn = standIns.get(item) ?? chainOf(item).shield().ignore();
    standIns.set(item, standIn);
    return standIn;
  });
}
