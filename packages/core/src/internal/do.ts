// The drivers of `do` and `doAsync` for every container. A bind that holds a value never suspends, so a driver only
// hears from a block when it has stopped or returned.

import { isOutcome, type Outcome } from "../outcome.js";
import { subjectOf, unbindable } from "./bind.js";
import { checkFunction, misuse } from "./misuse.js";
import { ASYNC_ITERATOR } from "./portable.js";

/** How a container turns each ending of a block into one of its own. */
export interface Endings<C> {
  returned(value: unknown): C;
  stopped(outcome: Outcome): C;
  threw(thrown: unknown): C;
}

export type Block<Args extends unknown[]> = (...args: Args) => Generator<unknown, unknown, unknown>;
type AsyncBlock<Args extends unknown[]> = (...args: Args) => AsyncGenerator<unknown, unknown, unknown>;

/** The `threw` of a container that catches nothing. */
export function rethrow(thrown: unknown): never {
  throw thrown;
}

/** Checks that calling a body gave a generator of the wanted sort. */
export function checkGenerator(block: unknown, sort: typeof Symbol.iterator | typeof Symbol.asyncIterator): void {
  const generator = block as Record<PropertyKey, unknown> | undefined;
  if (!generator?.[sort] || !generator.throw) {
    throw misuse(`the body to be ${sort === Symbol.iterator ? "a" : "an async"} function*`, block);
  }
}

function finish<C>(endings: Endings<C>, { done, value }: IteratorResult<unknown, unknown>): C {
  if (done) return endings.returned(value);
  const subject = subjectOf(value);
  if (!isOutcome(subject)) throw unbindable("an Option, an Either, a Try or $(outcome)", value);
  return endings.stopped(subject);
}

// An inline `function*` is a new function at each evaluation, for which the engine builds a new prototype, and on whose
// generator every property lookup misses its cache. Lending it this prototype, and taking the methods from here, makes
// a block three times as fast.
const sharedPrototype: Generator = /* @__PURE__ */ Reflect.get(function* () {}, "prototype");

/** A body that is defined once has a name. It is fast as it is, and a change of prototype would slow it down. */
function isInline(body: Block<never>): boolean {
  return body.name === "" && Object.getPrototypeOf(body) === sharedPrototype.constructor;
}

export function runBlock<C, Args extends unknown[]>(endings: Endings<C>, body: Block<Args>, args: Args): C {
  checkFunction(body, "the body");
  const isShared = isInline(body) && Reflect.set(body, "prototype", sharedPrototype);
  const block = body(...args);
  if (!isShared) checkGenerator(block, Symbol.iterator);
  const methods = isShared ? sharedPrototype : block;
  let step: IteratorResult<unknown, unknown>;
  try {
    step = methods.next.call(block);
    // A `finally` may stop too. The first stop is the cause, so it stays.
    if (!step.done) while (!methods.return.call(block, undefined).done);
  } catch (thrown) {
    return endings.threw(thrown);
  }
  return finish(endings, step);
}

export async function runAsyncBlock<C, Args extends unknown[]>(
  endings: Endings<C>,
  body: AsyncBlock<Args>,
  args: Args,
): Promise<C> {
  checkFunction(body, "the body");
  const block = body(...args);
  checkGenerator(block, ASYNC_ITERATOR);
  let step: IteratorResult<unknown, unknown>;
  try {
    step = await block.next();
    if (!step.done) while (!(await block.return(undefined)).done);
  } catch (thrown) {
    return endings.threw(thrown);
  }
  return finish(endings, step);
}
