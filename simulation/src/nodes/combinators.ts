import type { Future } from "@upshot/future";
import type { Place } from "../run/place.js";
import { errorOf, futureOf } from "../run/values.js";
import { define, type Kind, type Started } from "./kind.js";

function combinator(name: string, combine: (place: Place, a: Started, b: Started) => Future<unknown>): Kind {
  return define("future", name, {
    form: "future",
    arity: 2,
    weight: name === "zip" ? 1 : 2,
    run: (place, _, first, second) => combine(place, place.launch(first), place.launch(second)),
  });
}

/** A success of `result` has handled the failures of its inputs. */
function overcoming({ world }: Place, inputs: Started[], result: Future<unknown>): Future<unknown> {
  world.atEnd(() => {
    if (result.state === "succeeded") for (const input of inputs) world.errors.excuse(errorOf(futureOf(input)));
  });
  return result;
}

export const combinators: Kind[] = [
  combinator("zip", (_, a, b) => futureOf(a).zip(b)),
  combinator("all", ({ library }, ...inputs) => library.Future.all(inputs)),
  combinator("race", ({ library }, ...inputs) => library.Future.race(inputs)),
  combinator("any", (place, ...inputs) => overcoming(place, inputs, place.library.Future.any(inputs))),
  combinator("allSettled", (place, ...inputs) => overcoming(place, inputs, place.library.Future.allSettled(inputs))),

  define("future", "retry", {
    form: "future",
    arity: 1,
    choices: { delay: [0, 2], attempts: [2, 2, 3] },
    run(place, { delay, attempts }, child) {
      const { errors } = place.world;
      let last: Error | undefined;
      let hasHookThrown = false;
      const result = place.library.Future.retry(place.work(child), {
        attempts,
        delay,
        when(error) {
          errors.excuse(last);
          last = error;
          place.checkContext("when");
          return true;
        },
        onRetry() {
          hasHookThrown = true;
          place.step("onRetry");
          hasHookThrown = false;
        },
      });
      // Unless it was cut short, a later attempt overcame or replaced the last failure.
      place.world.atEnd(() => result.isCancelled || hasHookThrown || errors.excuse(last));
      return result;
    },
  }),
];
