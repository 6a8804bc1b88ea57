import { FAR } from "../run/loop.js";
import { define, type Kind } from "./kind.js";

/** A promise that no cancel can end. */
export function pause(ms: number): Promise<void> {
  return ms > 0 ? new Promise((resolve) => setTimeout(resolve, ms)) : Promise.resolve();
}

export const leaves: Kind[] = [
  define("future", "value", { form: "future", weight: 1, run: ({ library }) => library.Future.successful() }),

  define("future", "sleep", {
    form: "future",
    weight: 3,
    choices: { ms: [1, 2, 4] },
    run: ({ library }, { ms }) => library.Future.sleep(ms),
  }),

  define("future", "never", {
    form: "future",
    weight: 1,
    run({ library, world }) {
      world.mayBlock = true;
      return library.Future.sleep(2 * FAR);
    },
  }),

  define("future", "fail", {
    form: "future",
    weight: 3,
    choices: { after: [0, 1, 2] },
    run({ library: { Future }, world }, { after }) {
      if (after === 0) return Future.failed(world.errors.create("fail"));
      return Future.sleep(after).map(() => {
        throw world.errors.create("fail");
      });
    },
  }),

  // Work that ignores its signal, and so is slow to stop.
  define("future", "stubborn", {
    form: "work",
    choices: { ms: [0, 1, 3] },
    async run(place, { ms }) {
      await pause(ms);
      place.step("ends");
    },
  }),

  // Like the query of an ORM, it does its work in `then`.
  define("future", "thenable", {
    form: "wait",
    weight: 1,
    run: (place) => ({
      // biome-ignore lint/suspicious/noThenProperty: being a thenable is the point
      then(resolve: () => void): void {
        place.detached().step("then");
        resolve();
      },
    }),
  }),
];
