import { define, type Kind } from "./kind.js";
import { pause } from "./leaves.js";

export const schedules: Kind[] = [
  // A reader that is `late` leaves runs unread.
  define("schedule", "every", {
    form: "work",
    arity: 1,
    weight: 8,
    choices: { mode: ["delay", "rate"], late: [0, 3], reads: [1, 2] },
    async run(place, { mode, late, reads }, child) {
      const { library, signal, world } = place;
      const limit = world.limit("a schedule", 1);
      const runOnce = (): unknown => {
        const inside = place.detached().within(limit.enter());
        inside.step("run starts");
        return inside.startAndReceive(child);
      };
      const every = library.Every(2, runOnce, { mode, signal });
      const end = world.obligations.begin("left-pending", "the reader of a schedule");
      try {
        await pause(late);
        for (let read = 0; read < reads; read++) {
          await every.next({ signal });
          place.step("has read");
        }
      } finally {
        every.cancel();
        end();
      }
    },
  }),
];
