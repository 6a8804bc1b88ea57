import { type Bind, subjectOf, unbindable } from "./internal/bind.js";
import { checkGenerator } from "./internal/do.js";
import { lastOf } from "./internal/portable.js";
import { isOutcome } from "./outcome.js";

/** An array that a block bound, and the element that the current run takes from it. */
interface Choice {
  readonly items: readonly unknown[];
  index: number;
}

/**
 * Runs `body` for every combination of the arrays that it binds. A stopped outcome skips its combination. The body is
 * replayed from its start each time, so it must be pure.
 *
 * @example
 * comprehension(function* () {
 *   return `${yield* $(["a", "b"])}${yield* $([1, 2])}`;
 * }); // ["a1", "a2", "b1", "b2"]
 */
export function comprehension<T>(body: () => Generator<Bind<"array" | "outcome", unknown>, T, unknown>): T[] {
  const results: T[] = [];
  const choices: Choice[] = [];
  do {
    const block = body();
    checkGenerator(block, Symbol.iterator);
    try {
      replay(block, choices, results);
    } finally {
      close(block);
    }
  } while (advance(choices));
  return results;
}

function replay<T>(block: Generator<unknown, T, unknown>, choices: Choice[], results: T[]): void {
  let step = block.next();
  for (let depth = 0; !step.done; depth++) {
    const choice = choices[depth] ?? { items: itemsOf(step.value), index: 0 };
    choices[depth] = choice;
    if (choice.items.length === 0) return;
    step = block.next(choice.items[choice.index]);
  }
  results.push(step.value);
}

function itemsOf(yielded: unknown): readonly unknown[] {
  const subject = subjectOf(yielded);
  if (Array.isArray(subject)) return subject;
  if (isOutcome(subject)) return [];
  throw unbindable("$(array) or an outcome", yielded);
}

function close(block: Generator<unknown, unknown, unknown>): void {
  while (!block.return(undefined).done);
}

/** Moves to the next combination, as an odometer does, and says whether there is one. */
function advance(choices: Choice[]): boolean {
  for (let last = lastOf(choices); last; last = lastOf(choices)) {
    if (++last.index < last.items.length) return true;
    choices.pop();
  }
  return false;
}
