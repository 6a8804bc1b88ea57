import type { Feature } from "../library.js";
import { KINDS } from "../nodes/index.js";
import type { Kind } from "../nodes/kind.js";
import { Random } from "../random.js";
import { type Choices, type Chosen, type Node, type Program, SETUP } from "./program.js";

const PARTS = [...new Set(KINDS.map(({ part }) => part))].filter((part) => part !== "future" && part !== "either");
const EITHER_SHARE = 0.4;

/** The program of `seed`, without what needs more than `features`. */
export function generate(seed: number, features: ReadonlySet<Feature>): Program {
  const random = new Random(seed);
  // A few parts each time, so that they meet on the same channel, pool or lock.
  const parts = new Set(["future", random.pick(["channel", "lock", "pool"]), random.pick(PARTS), random.pick(PARTS)]);
  // Beside those, so that it meets them all. It draws apart, so that a library without it gets the other programs too.
  if (features.has("FutureEither") && new Random(seed, 3).next() < EITHER_SHARE) parts.add("either");
  const kinds = KINDS.filter(({ part }) => parts.has(part)).flatMap((kind) => Array<Kind>(kind.weight).fill(kind));

  function grow(size: number): Node {
    const kind = random.pick(kinds.filter(({ arity }) => (size === 1 ? arity === 0 : arity > 0 && arity < size)));
    const options = choose(kind.choices, random);
    const needed = kind.needs(options);
    if (needed && !features.has(needed)) return grow(size);
    const sizes = Array<number>(kind.arity).fill(1);
    for (let spare = size - 1 - kind.arity; spare > 0; spare--) {
      const index = random.below(kind.arity);
      sizes[index] = (sizes[index] ?? 0) + 1;
    }
    return { kind: kind.name, options, children: sizes.map(grow) };
  }

  const sizes = random.pick([[4], [5], [3, 1], [4, 1], [2, 2], [3, 2]]);
  return { seed, setup: choose(SETUP, random), tasks: sizes.map(grow) };
}

function choose<C extends Choices>(choices: C, random: Random): Chosen<C> {
  return Object.fromEntries(Object.entries(choices).map(([name, values]) => [name, random.pick(values)])) as Chosen<C>;
}
