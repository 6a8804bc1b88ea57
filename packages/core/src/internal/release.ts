// The protocol of set-up and clean-up, through which resources of any copy meet each other and `Future.do`.
import type { Held, Stopped } from "../outcome.js";
import { show } from "./show.js";
import type { Steps } from "./steps.js";

/** How the use of a resource ended: with a result, or with what was thrown. */
export type Exit = Held<unknown> | Stopped<unknown>;

/** One clean-up, which is told how things stand when its turn comes. */
export type Release = (exit: Exit) => Steps;

/** Sets a value up, and adds its clean-ups to `releases` as it goes. */
export type Acquire = (releases: Release[]) => Steps;

/** A Resource or an AsyncResource of any release. */
export interface Acquirable {
  readonly "upshot/acquire": Acquire;
}

/** The language's `SuppressedError`, or its shape where the class is missing. */
export function suppress(error: unknown, suppressed: unknown): Error {
  const message = `A release threw ${show(error)} after ${show(suppressed)}`;
  if (typeof SuppressedError === "function") return new SuppressedError(error, suppressed, message);
  const standIn = Object.assign(new Error(message), { error, suppressed });
  return Object.defineProperty(standIn, "name", { value: "SuppressedError", writable: true, configurable: true });
}

/** Takes the releases from `start` on and runs each once, last first. Then it returns or throws as things ended. */
export function* unwind(releases: Release[], ending: Exit, start = 0): Steps {
  let exit = ending;
  for (const release of releases.splice(start).reverse()) {
    try {
      yield* release(exit);
    } catch (thrown) {
      // A generator that lets the error pass through has no error of its own.
      const reason = exit.state === "held" || Object.is(thrown, exit.reason) ? thrown : suppress(thrown, exit.reason);
      exit = { state: "stopped", reason };
    }
  }
  if (exit.state === "stopped") throw exit.reason;
  return exit.value;
}

/** Runs `acquire`. If it throws, what it had acquired so far is released first. */
export function* allOrNothing(acquire: Acquire, releases: Release[]): Steps {
  const start = releases.length;
  try {
    return yield* acquire(releases);
  } catch (reason) {
    return yield* unwind(releases, { state: "stopped", reason }, start);
  }
}
