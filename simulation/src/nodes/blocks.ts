import type { Future } from "@upshot/future";
import type { Node } from "../program/program.js";
import type { Binds, Block, Place } from "../run/place.js";
import { Cleanup } from "./cleanup.js";
import { define, type Kind } from "./kind.js";

export type DoContext = Parameters<Parameters<typeof Future.do>[0]>[0];

export type Body = (place: Place, context: DoContext) => Binds;

/** What a block binds inside its clean-up. */
export type Inner = (inside: Place) => Binds;

/** The steps of a block, which must end once it has begun. */
export function* stepsOf(place: Place, body: Body): Binds {
  const end = place.world.obligations.begin("left-pending", `the block of ${place.around.name}`);
  try {
    place.step("block starts");
    yield* body(place, place.around.context as DoContext);
  } finally {
    end();
  }
}

export function block(outside: Place, body: Body): Future<void> {
  return outside.library.Future.do((context) => stepsOf(outside.with({ context, stopsAtLeft: false }), body));
}

export function* bindInTurn(place: Place, catches: boolean, children: Node[]): Binds {
  for (const child of children) {
    try {
      yield* place.bind(child);
    } catch (error) {
      if (!catches) throw error;
      place.handle(error);
    }
    place.step("resumes");
  }
}

/** The `finally` takes `ms`, and ends with `last`. */
export function* bindWithFinally(place: Place, ms: number, inner: Inner, last?: Inner): Binds {
  const { errors, violate } = place.world;
  const self: Block = { outer: place.around.block, isClosing: false };
  let ending: { error?: unknown } | undefined;
  try {
    yield* inner(place.with({ block: self }));
    ending = {};
  } catch (error) {
    ending = { error };
    throw error;
  } finally {
    // A Left returns from the block as a cancel does.
    self.isClosing = !ending && (!place.around.stopsAtLeft || place.signal.aborted);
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
    if (last) yield* last(place);
    isWhole = true;
  }
}

export function* bindWithDefer(
  place: Place,
  { defer }: DoContext,
  { ms, count }: { ms: number; count: number },
  inner: Inner,
): Binds {
  const cleanup = new Cleanup(place);
  for (let index = 0; index < count; index++) defer(cleanup.add(`defer ${index}`, ms));
  yield* inner(cleanup.inside);
}

export const blocks: Kind[] = [
  define("future", "do", {
    form: "future",
    arity: 2,
    choices: { catches: [false, true] },
    run: (outside, { catches }, ...children) => block(outside, (place) => bindInTurn(place, catches, children)),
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
      block(outside, (place) => bindWithFinally(place, ms, (inside) => inside.bind(child))),
  }),

  define("block", "defer", {
    form: "future",
    arity: 1,
    weight: 3,
    choices: { ms: [0, 1], count: [1, 2] },
    needs: () => "defer",
    run: (outside, options, child) =>
      block(outside, (place, context) => bindWithDefer(place, context, options, (inside) => inside.bind(child))),
  }),
];
