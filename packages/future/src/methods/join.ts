import { currentRound } from "../runtime/turns.js";
import { resolve } from "../state/adopt.js";
import { type FutureState, forward } from "../state/future-state.js";
import { InputWatcher } from "../state/later.js";

/**
 * Makes `future` consume every input. `onEach` hears of each as it settles, and `onAll` is called if the future is
 * still pending after the last. Once the future has settled, it lets go of the rest. One that `isRace` does that
 * in the ordinary course, so a loop may be put off at it.
 */
export function join<F extends FutureState>(
  future: F,
  inputs: FutureState[],
  onEach: (input: FutureState) => void,
  onAll: () => void,
  isRace = false,
): F {
  let pending = inputs.length;
  const line = { putOff: 0, round: isRace ? currentRound() : 0 };
  function hear(input: FutureState): void {
    future.take(input);
    pending--;
    onEach(input);
    if (pending === 0 && !future.isCompleted) onAll();
  }
  const watchers = inputs.map((input) => new InputWatcher<FutureState>(input, hear, future, line));
  future.whenSettled(() => {
    if (pending > 0) for (const watcher of watchers) future.letGo(watcher);
  });
  if (pending === 0) onAll();
  return future;
}

/** Settles `future` with the values of all inputs, put into shape by `refill`, or with the first failure. */
export function allValues<F extends FutureState>(
  future: F,
  inputs: FutureState[],
  refill?: (values: unknown[]) => unknown,
): F {
  return join(
    future,
    inputs,
    (input) => input.status === "failed" && forward(future, input),
    () => {
      const values = inputs.map((input) => input.result);
      resolve(future, refill ? refill(values) : values);
    },
  );
}
