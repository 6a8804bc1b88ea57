import type { Future } from "@upshot/future";
import type { Binds, Block, Place } from "../run/place.js";
import { Cleanup } from "./cleanup.js";
import { define, type Kind } from "./kind.js";

export type DoContext = Parameters<Parameters<typeof Future.do>[0]>[0];

/** A `do` block, which must end once it has begun. */
export function block(outside: Place, body: (place: Place, context: DoContext) => Binds): Future<void> {
  return outside.library.Future.do(function* (context) {
    const place = outside.with({ context });
    const end = place.world.obligations.begin("left-pending", `the block of ${place.around.name}`);
    try {
      place.step("block starts");
      yield* body(place, context);
    } finally {
      end();
    }
  });
}

export const blocks: Kind[] = [
  define("future", "do", {
    form: "future",
    arity: 2,
    choices: { catches: [false, true] },
    run: (outside, { catches }, ...children) =>
      block(outside, function* (place) {
        for (const child of children) {
          try {
            yield* place.bind(child);
          } catch (error) {
            if (!catches) throw error;
            place.handle(error);
          }
          place.step("resumes");
        }
      }),
  }),

  define("future", "async", {
    form: "work",
    arity: 1,
    choices: { catches: [false, true] },
    async run(place, { catches }, child) {
      const end = place.world.obligations.begin("left-pending", "an async function");
      try {
        await place.await(child);
      } catch (error) {
        if (!catches) throw error;
        place.handle(error);
      } finally {
        end();
      }
      place.step("resumes");
    },
  }),

  define("block", "finally", {
    form: "future",
    arity: 1,
    weight: 5,
    choices: { ms: [0, 0, 1] },
    run: (outside, { ms }, child) =>
      block(outside, function* (place) {
        const { errors, violate } = place.world;
        const self: Block = { outer: place.around.block, isClosing: false };
        let ending: { error?: unknown } | undefined;
        try {
          yield* place.with({ block: self }).bind(child);
          ending = {};
        } catch (error) {
          ending = { error };
          throw error;
        } finally {
          self.isClosing = !ending;
          let isWhole = false;
          // The language drops the error in flight when a `finally` throws or is cut short.
          place.world.atEnd(() => isWhole || errors.excuse(ending?.error));
          for (let { outer } = self; outer; outer = outer.outer) {
            if (outer.isClosing) violate("cleanup-order", "an outer finally ran before an inner one");
          }
          place.step("finally");
          if (ms > 0) {
            yield* place.library.Future.sleep(ms);
            if (self.outer?.isClosing) violate("cleanup-order", "an outer finally ran while an inner one was bound");
            place.step("finally ends");
          }
          isWhole = true;
        }
      }),
  }),

  define("block", "defer", {
    form: "future",
    arity: 1,
    weight: 3,
    choices: { ms: [0, 1], count: [1, 2] },
    needs: () => "defer",
    run: (outside, { ms, count }, child) =>
      block(outside, function* (place, { defer }) {
        const cleanup = new Cleanup(place);
        for (let index = 0; index < count; index++) defer(cleanup.add(`defer ${index}`, ms));
        yield* cleanup.inside.bind(child);
      }),
  }),
];
