import type { WorkContext } from "@upshot/future";
import type { Either } from "@upshot/future-either";
import type { Place } from "../../run/place.js";
import { define, type Kind } from "../kind.js";
import { type AnyFutureEither, after, eitherWork, executing, refuse, startEither, WORK_OPTIONS } from "./support.js";

export const makers: Kind[] = [
  define("either", "either.end", {
    form: "either",
    weight: 12,
    choices: { as: ["Right", "Left", "Left", "Left", "failure"], ms: [0, 1, 2] },
    run(place, { as, ms }) {
      const { Future, FutureEither, Left, Right } = place.library;
      const end = (): Either<unknown, unknown> => {
        if (as === "failure") throw place.world.errors.create("either.end");
        return as === "Left" ? Left(refuse(place)) : Right(undefined);
      };
      if (ms > 0) return FutureEither.from(Future.sleep(ms).map(end));
      return as === "failure" ? FutureEither(end) : FutureEither.from(end());
    },
  }),

  define("either", "either", {
    form: "either",
    arity: 1,
    choices: WORK_OPTIONS,
    run(place, options, child) {
      const { executor, enter } = executing(place, options.executor);
      const work = (context: WorkContext): AnyFutureEither => eitherWork(enter(), child)(context);
      return place.library.FutureEither(work, { executor, timeout: options.timeout });
    },
  }),

  // It hands a FutureEither to something that knows only futures, and takes the Either back.
  define("either", "either.from", {
    form: "either",
    arity: 1,
    weight: 3,
    choices: { through: ["race", "pool", "scope", "promise"] },
    run(place, { through }, child) {
      const { Future, FutureEither, scope } = place.library;
      if (through === "race") return FutureEither.from(Future.race([startEither(place, child)]));
      if (through === "scope") return FutureEither.from(scope(eitherWork(place, child)));
      const { executor, enter } = executing(place, through === "pool");
      if (executor) return FutureEither.from(executor.run((context) => eitherWork(enter(), child)(context)));
      const source = startEither(place.detached(), child);
      place.world.roots.push(source.future);
      // A promise takes the answer at once, so nothing in it can go back.
      return FutureEither.from(source.then((either) => either.map((value) => place.receive(value))));
    },
  }),

  define("either", "either.try", {
    form: "either",
    arity: 1,
    weight: 3,
    choices: { ...WORK_OPTIONS, ms: [0, 0, 1] },
    run(place, options, child) {
      const { CancelledError, FutureEither } = place.library;
      const { executor, enter } = executing(place, options.executor);
      let running: { readonly inside: Place; readonly context: WorkContext } | undefined;
      return FutureEither.try(
        (context) => {
          running = { inside: enter(), context };
          return running.inside.work(child)(context);
        },
        (thrown) => {
          if (!running || running.context.signal.aborted || thrown instanceof CancelledError) {
            place.world.violate("failure-as-left", `the toLeft of try got ${thrown}`);
          }
          place.world.errors.end(thrown, "delivered");
          (running?.inside ?? place).step("toLeft");
          return after(options.ms, refuse(place));
        },
        { executor, timeout: options.timeout },
      );
    },
  }),
];
