import { checkReason } from "../../checks/lefts.js";
import { define, type Kind } from "../kind.js";
import { openSource, SOURCES } from "../sources.js";
import { type AnyFutureEither, after, eitherWork, executing, hearLeft, startEither } from "./support.js";

function combinator(name: "all" | "validate" | "any"): Kind {
  return define("either", `either.${name}`, {
    form: "either",
    arity: 2,
    weight: 3,
    run(place, _, ...children) {
      const combine: (inputs: AnyFutureEither[]) => AnyFutureEither = place.library.FutureEither[name];
      return combine(children.map((child) => startEither(place, child)));
    },
  });
}

export const combinators: Kind[] = [
  combinator("all"),
  combinator("validate"),
  combinator("any"),

  define("either", "either.traverse", {
    form: "either",
    arity: 1,
    weight: 6,
    choices: { source: SOURCES, concurrency: ["default", 1, 2, 2], executor: [false, false, true] },
    run(place, options, child) {
      const { executor, enter } = executing(place, options.executor);
      const concurrency = options.concurrency === "default" ? undefined : options.concurrency;
      const limit = place.world.limit("a traversal", concurrency ?? (executor ? Infinity : 1));
      return place.library.FutureEither.traverse(
        openSource(place, options.source),
        (item) => {
          place.receive(item);
          const inside = enter().within(limit.enter());
          inside.step("item starts");
          return startEither(inside, child);
        },
        { concurrency, executor },
      );
    },
  }),

  define("either", "either.retry", {
    form: "either",
    arity: 1,
    weight: 3,
    choices: { delay: [0, 2], attempts: [2, 2, 3], when: ["yes", "yes", "later", "no"] },
    run: (place, { delay, attempts, when }, child) =>
      place.library.FutureEither.retry(eitherWork(place, child), {
        attempts,
        delay,
        when(reason) {
          hearLeft(place, reason, "when");
          return after(when === "later" ? 1 : 0, when !== "no");
        },
        delayFor: (reason) => void checkReason(reason, "delayFor", place.world.violate),
        onRetry: (reason) => hearLeft(place, reason, "onRetry"),
      }),
  }),
];
