import { Span } from "../checks/limits.js";
import { FAR } from "../run/loop.js";
import { Cleanup } from "./cleanup.js";
import { define, type Kind } from "./kind.js";

export const scopes: Kind[] = [
  // It spawns its first child, and returns its second.
  define("scope", "scope", {
    form: "future",
    arity: 2,
    weight: 8,
    choices: { timeout: [FAR, FAR, 2], defers: [0, 0, 1, 2] },
    needs: ({ defers }) => defers > 0 && "defer",
    run(outside, { timeout, defers }, spawned, returned) {
      const span = new Span();
      const cleanup = new Cleanup(outside.within(span));
      const place = cleanup.inside;
      const result = place.library.scope(
        (context) => {
          for (let index = 0; index < defers; index++) context.defer(cleanup.add(`defer ${index}`, index));
          const child = context.spawn(() => {
            place.step("child starts");
            return place.startAndReceive(spawned);
          });
          place.track(child, "a scope's child");
          return place.work(returned)(context);
        },
        { timeout },
      );
      place.world.hooks.break.push(() => {
        if (result.isCompleted && !result.isCancelled) span.endedBy = "its scope ended";
      });
      return result;
    },
  }),
];
