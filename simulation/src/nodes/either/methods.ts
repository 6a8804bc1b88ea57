import { FAR } from "../../run/loop.js";
import type { Place } from "../../run/place.js";
import { errorOf, receive } from "../../run/values.js";
import { define, type Kind } from "../kind.js";
import { promptly } from "../methods.js";
import { type AnyFutureEither, after, hearLeft, refuse, startEither } from "./support.js";

/** The step of the callback of `method`. */
function hear(place: Place, method: string, value: unknown): void {
  if (method === "orElse" || method.endsWith("Left")) {
    hearLeft(place, value, "handler");
  } else {
    receive(place, value, method === "tap" ? "glimpsed" : "received");
    place.step("callback");
  }
}

export const methods: Kind[] = [
  define("either", "either.map", {
    form: "either",
    arity: 1,
    weight: 4,
    choices: { method: ["map", "mapLeft", "tap", "tapLeft"], ms: [0, 0, 1] },
    run(place, { method, ms }, child) {
      const source = startEither(place, child);
      const derived = source[method]((value) => {
        hear(place, method, value);
        return after(ms, method === "mapLeft" ? refuse(place) : undefined);
      });
      if (ms === 0) promptly(place, source.future, derived.future);
      return derived;
    },
  }),

  // The callback returns the second child.
  define("either", "either.flatMap", {
    form: "either",
    arity: 2,
    weight: 5,
    choices: { method: ["flatMap", "flatMap", "orElse", "orElse", "map", "mapLeft", "tap", "tapLeft"] },
    run(place, { method }, first, second) {
      const source = startEither(place, first);
      const then =
        <T>(next: () => T) =>
        (value: unknown): T => {
          hear(place, method, value);
          return next();
        };
      const next = (): AnyFutureEither => startEither(place, second);
      if (method === "flatMap") return source.flatMap(then(next));
      if (method === "orElse") return source.orElse(then(next));
      if (method === "map") return source.map(then(() => place.launch(second)));
      if (method === "mapLeft")
        return source.mapLeft(then(() => place.startAndReceive(second).map(() => refuse(place))));
      return source[method](then(() => next().map((value) => place.receive(value))));
    },
  }),

  // Both have started, and the second may not be needed.
  define("either", "either.orElse", {
    form: "either",
    arity: 2,
    weight: 3,
    run: (place, _, first, second) => startEither(place, first).orElse(startEither(place, second)),
  }),

  define("either", "either.fold", {
    form: "future",
    arity: 1,
    choices: { method: ["fold", "getOrElse"] },
    run(place, { method }, child) {
      const source = startEither(place, child);
      if (method === "getOrElse") return promptly(place, source.future, source.getOrElse(undefined));
      const folded = source.fold(
        (reason) => hearLeft(place, reason, "onLeft"),
        (value) => {
          place.receive(value);
          place.step("onRight");
        },
      );
      return promptly(place, source.future, folded);
    },
  }),

  define("either", "either.timeout", {
    form: "either",
    arity: 1,
    weight: 4,
    choices: { ms: [FAR, 1, 2, 3], toLeft: ["none", "sync", "sync", "async"] },
    run(place, { ms, toLeft }, child) {
      const { library, world } = place;
      const source = startEither(place, child);
      const onTimeout = (error: unknown): unknown => {
        const violate = (): void => world.violate("failure-as-left", `the toLeft of timeout got ${error}`);
        if (!(error instanceof library.TimeoutError) || timed.future.isCompleted) violate();
        // A TimeoutError from further in is the source's failure.
        world.atEnd(() => errorOf(source.future) === error && violate());
        place.step("toLeft");
        return after(toLeft === "async" ? 1 : 0, refuse(place));
      };
      const timed: AnyFutureEither = toLeft === "none" ? source.timeout(ms) : source.timeout(ms, onTimeout);
      if (toLeft !== "async") promptly(place, source.future, timed.future);
      return timed;
    },
  }),
];
