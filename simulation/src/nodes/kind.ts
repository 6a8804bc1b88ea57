import type { Future } from "@upshot/future";
import type { FutureEither } from "@upshot/future-either";
import type { Feature } from "../library.js";
import type { Choices, Chosen, Node, Options } from "../program/program.js";
import type { Place } from "../run/place.js";

/**
 * What a node of each form gives. A `"future"` and an `"either"` stand alone. A `"wait"` is a promise that takes the
 * signal of the work that returns or binds it. `"work"` is the body of a function that receives a signal.
 */
interface Gives {
  future: Future<unknown>;
  either: FutureEither<unknown, unknown>;
  wait: unknown;
  work: unknown;
}

type Form = keyof Gives;

/** What stands alone. */
export type Started = Gives["future" | "either"];

/** One kind of node. To add one, `define` it in a file that index.ts lists. */
export interface Kind {
  readonly name: string;
  /** A program draws its nodes from a few parts. */
  readonly part: string;
  readonly form: Form;
  readonly arity: number;
  readonly weight: number;
  readonly choices: Choices;
  needs(options: Options): Feature | false;
  run(place: Place, options: Options, ...children: Node[]): unknown;
}

interface Definition<C extends Choices, F extends Form> {
  readonly form: F;
  readonly arity?: number;
  readonly weight?: number;
  readonly choices?: C;
  needs?(options: Chosen<C>): Feature | false;
  run(place: Place, options: Chosen<C>, ...children: Node[]): Gives[F];
}

export function define<const C extends Choices, F extends Form>(
  part: string,
  name: string,
  definition: Definition<C, F>,
): Kind {
  return { part, name, arity: 0, weight: 2, choices: {}, needs: () => false, ...definition } as Kind;
}
