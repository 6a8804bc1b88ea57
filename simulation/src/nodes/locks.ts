import type { MutexContext, Permit } from "@upshot/concurrency";
import type { WorkContext } from "@upshot/future";
import { FAR } from "../run/loop.js";
import type { Place } from "../run/place.js";
import { block } from "./blocks.js";
import { define, type Kind } from "./kind.js";
import { pause } from "./leaves.js";
import { ask } from "./pools.js";

function enterLock(place: Place): Place {
  return place.within(place.world.lock.limit.enter()).with({ isHolding: true });
}

function release(place: Place, inside: Place, permit: Permit): void {
  inside.mark("releases");
  permit.release();
  place.mark("has released");
}

export const locks: Kind[] = [
  define("lock", "lock.run", {
    form: "future",
    arity: 1,
    weight: 4,
    choices: { reenters: [0, 0, 1, 2] },
    run(place, { reenters }, child) {
      ask(place);
      return place.world.lock.lock.run((outermost: WorkContext) => {
        const inside = enterLock(place);
        const descend = (context: WorkContext | MutexContext, depth: number): unknown => {
          if (depth === 0 || !("reenter" in context)) return inside.work(child)(context);
          inside.step("reenters");
          return context.reenter((inner) => descend(inner, depth - 1));
        };
        return descend(outermost, reenters);
      });
    },
  }),

  // Whoever receives the permit releases it.
  define("lock", "acquire", {
    form: "wait",
    weight: 5,
    choices: { timeout: [FAR, FAR, 2] },
    run({ signal, world }, { timeout }) {
      // A combinator may keep the permit while its other input waits for one.
      world.mayBlock = true;
      return world.lock.lock.acquire({ signal, timeout });
    },
  }),

  define("lock", "lock.hold", {
    form: "work",
    weight: 5,
    choices: { ms: [0, 1, 2] },
    async run(place, { ms }) {
      ask(place);
      const permit = await place.world.lock.lock.acquire({ signal: place.signal });
      const inside = enterLock(place);
      inside.mark("holds");
      await pause(ms);
      release(place, inside, permit);
    },
  }),

  define("lock", "lock.block", {
    form: "future",
    arity: 1,
    weight: 4,
    choices: { releasedBy: ["finally", "defer"] },
    needs: ({ releasedBy }) => releasedBy === "defer" && "defer",
    run: (outside, { releasedBy }, child) =>
      block(outside, function* (place, context) {
        ask(place);
        const permit = yield* place.library.$(place.world.lock.lock.acquire({ signal: place.signal }));
        const inside = enterLock(place);
        if (releasedBy === "defer") context.defer(() => release(place, inside, permit));
        try {
          inside.step("holds");
          // Only `defer` waits for the child to stop.
          yield* (releasedBy === "defer" ? inside : place.with({ isHolding: true })).bind(child);
        } finally {
          if (releasedBy === "finally") release(place, inside, permit);
        }
      }),
  }),
];
