import { FatalError, NoSuchElementError } from "@upshot/core";
import { aggregate, checkList, isThenable, kindOf, openShape } from "@upshot/core/internal";
import { FutureImpl, futureOf } from "../methods/future-impl.js";
import { allValues, join } from "../methods/join.js";
import { toTry } from "../methods/observe.js";
import { overcome, receive } from "../methods/steps.js";
import type { Lender } from "../state/adopt.js";
import { type FutureState, forward } from "../state/future-state.js";
import { failed } from "./work.js";

export function all(shape: unknown): FutureImpl {
  const [items, refill] = openShape(shape);
  return allValues(new FutureImpl(), Array.from(items, futureOf), refill);
}

export function allSettled(shape: unknown): FutureImpl {
  const [items, refill] = openShape(shape);
  const inputs = Array.from(items, futureOf);
  const future = new FutureImpl();
  return join(
    future,
    inputs,
    () => {},
    () => future.resolve(refill(inputs.map(toTry))),
  );
}

export function race(items: Iterable<unknown>): FutureImpl {
  const future = new FutureImpl();
  return join(
    future,
    rivalsOf(items),
    (input) => forward(future, input),
    () => future.reject(new NoSuchElementError("A race needs at least one input")),
    true,
  );
}

export function any(items: Iterable<unknown>): FutureImpl {
  const inputs = rivalsOf(items);
  const future = new FutureImpl();
  const failures: FutureState[] = [];
  function onEach(input: FutureState): void {
    if (input.status === "succeeded") for (const failure of failures) overcome(failure, input);
    if (input.status === "succeeded" || input.result instanceof FatalError) {
      forward(future, input);
      return;
    }
    // A stand-in is ignored, but this failure has not lost yet.
    const failure = input instanceof StandIn ? failed(input.result) : input;
    if (failure !== input) future.take(failure);
    failures.push(failure);
  }
  return join(
    future,
    inputs,
    onEach,
    () => {
      failures.forEach(receive);
      future.reject(aggregate(inputs.map((input) => input.result as Error)));
    },
    true,
  );
}

// A promise that loses may live on for ever, and can neither be cancelled nor forget a callback. So each gets one
// shielded stand-in, which races can join and leave, and which none of them waits for.
class StandIn extends FutureImpl {}
const standIns = /* @__PURE__ */ new WeakMap<object, StandIn>();

export function rivalsOf(items: Iterable<unknown>): FutureState[] {
  checkList(items);
  return Array.from(items, (item) => {
    if (!isThenable(item) || kindOf(item) === "Future" || (item as Lender)["upshot/borrow"]) return futureOf(item);
    const known = standIns.get(item);
    if (known) return known;
    const standIn = new StandIn().shield().ignore();
    standIn.resolve(item);
    // Another thenable may do its work anew at each `then`.
    if (item instanceof Promise) standIns.set(item, standIn);
    return standIn;
  });
}
