import type { Future } from "@upshot/future";
import { FAR } from "../run/loop.js";
import type { Place } from "../run/place.js";
import { errorOf, receive } from "../run/values.js";
import { define, type Kind } from "./kind.js";
import { pause } from "./leaves.js";

/** `derived` settles in the same run of microtasks as `source`. */
export function promptly<T>({ world, around }: Place, source: Future<unknown>, derived: Future<T>): Future<T> {
  world.hooks.break.push(() => {
    if (source.isCompleted && !derived.isCompleted) world.violate("result-held-back", `from ${around.name}`);
  });
  return derived;
}

export const methods: Kind[] = [
  define("future", "map", {
    form: "future",
    arity: 1,
    weight: 1,
    run(place, _, child) {
      const source = place.start(child);
      const mapped = source.map((value) => {
        place.receive(value);
        return place.step("callback");
      });
      return promptly(place, source, mapped);
    },
  }),

  define("future", "flatMap", {
    form: "future",
    arity: 2,
    run: (place, _, first, second) =>
      place.start(first).flatMap((value) => {
        place.receive(value);
        place.step("callback");
        return place.launch(second);
      }),
  }),

  define("future", "recover", {
    form: "future",
    arity: 1,
    weight: 1,
    run: (place, _, child) =>
      place.start(child).recover((error: Error) => {
        place.handle(error);
        place.step("handler");
      }),
  }),

  define("future", "timeout", {
    form: "future",
    arity: 1,
    choices: { ms: [FAR, 1, 2, 3] },
    run(place, { ms }, child) {
      const source = place.start(child);
      return promptly(place, source, source.timeout(ms));
    },
  }),

  define("future", "tapSettled", {
    form: "future",
    arity: 1,
    weight: 1,
    choices: { ms: [0, 1] },
    run(place, { ms }, child) {
      const end = place.world.obligations.begin("left-pending", "the effect of tapSettled");
      return place.start(child).tapSettled((result) => {
        end();
        receive(place, result, "glimpsed");
        place.step("effect");
        return ms > 0 && pause(ms);
      });
    },
  }),

  define("future", "fallbackTo", {
    form: "future",
    arity: 2,
    weight: 1,
    run(place, _, first, second) {
      const [source, fallback] = [place.start(first), place.start(second)];
      const result = source.fallbackTo(fallback);
      place.world.atEnd(() => {
        place.world.errors.excuse(errorOf(fallback));
        if (result.state === "succeeded") place.world.errors.excuse(errorOf(source));
      });
      return result;
    },
  }),

  // a.timeout(ms).recoverWith(TimeoutError, () => a)
  define("sharing", "secondChance", {
    form: "future",
    arity: 1,
    choices: { ms: [1, 2] },
    run(place, { ms }, child) {
      const { TimeoutError } = place.library;
      const source = place.start(child);
      return source.timeout(ms).recoverWith(TimeoutError, (timeout) => {
        if (source.isCancelled && (errorOf(source) as Error).cause === timeout) {
          place.world.violate("cancelled-while-wanted", "the source of a timeout");
        }
        place.mark("handler");
        return source;
      });
    },
  }),

  // One future with two consumers, of which one may time out.
  define("sharing", "shared", {
    form: "future",
    arity: 1,
    choices: { join: ["allSettled", "all", "race"], ms: [FAR, 1, 2] },
    run(place, { join, ms }, child) {
      const source = place.detached().start(child);
      let isReceived = false;
      const branches = [source.timeout(ms), source].map((branch) => {
        const mapped = branch.map((value) => {
          if (!isReceived) place.receive(value);
          isReceived = true;
          return place.step("callback");
        });
        return place.track(mapped, "a branch of shared");
      });
      place.world.atEnd(() => {
        place.world.errors.fork(errorOf(source));
        if (join === "allSettled" && joined.state === "succeeded") {
          for (const branch of branches) place.world.errors.excuse(errorOf(branch));
        }
      });
      const { Future } = place.library;
      const joined: Future<unknown> = join === "race" ? Future.race(branches) : Future[join](branches);
      return joined;
    },
  }),

  define("sharing", "shielded", {
    form: "future",
    arity: 1,
    run(place, _, child) {
      const source = place.detached().startRoot(child).shield();
      // It is kept for later callers, so what it holds is theirs.
      place.world.hooks.rest.push(() => {
        if (source.state === "succeeded") receive(place, source.value.get(), "glimpsed");
      });
      return source.timeout(FAR);
    },
  }),
];
