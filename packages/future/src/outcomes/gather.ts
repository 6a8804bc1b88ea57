import { FutureImpl, futureOf } from "../methods/future-impl.js";
import { join } from "../methods/join.js";
import { type FutureState, forward } from "../state/future-state.js";
import { rivalsOf } from "../statics/combinators.js";
import type { Side } from "./steps.js";

/** How the values of several futures become one. */
export interface Gathering {
  /** The side that prevails. If there are values of it, the others are dropped. */
  readonly side: Side;
  /** `"first"` and `"race"` answer with the first such value. A race does not wait for a promise that has lost. */
  readonly mode: "first" | "race" | "every";
  /** Makes the result from the values that are kept, in the order of the inputs. It runs no code of the user's. */
  readonly conclude: (values: unknown[]) => unknown;
}

/** Settles `future` with the values of `kept`, and gives back what is lent in the others that it has taken. */
export function concludeWith(
  future: FutureState,
  kept: FutureState[],
  { conclude }: Pick<Gathering, "conclude">,
): void {
  future.keepOnly(kept);
  future.settle("succeeded", conclude(kept.map((input) => input.result)));
}

/** The first failure fails it. Once it has its answer, it lets go of the rest. */
export function gather(items: unknown[], gathering: Gathering): FutureImpl {
  const { side, mode } = gathering;
  const inputs: FutureState[] = mode === "race" ? rivalsOf(items) : items.map(futureOf);
  const future = new FutureImpl();
  function onEach(input: FutureState): void {
    try {
      if (input.status === "failed") forward(future, input);
      else if (side(input.result) && mode !== "every") concludeWith(future, [input], gathering);
    } catch (thrown) {
      future.reject(thrown);
    }
  }
  function onAll(): void {
    const prevailing = inputs.filter((input) => side(input.result));
    if (prevailing.length > 0) concludeWith(future, prevailing, gathering);
    else future.settle("succeeded", gathering.conclude(inputs.map((input) => input.result)));
  }
  return join(future, inputs, onEach, onAll, mode === "race");
}
