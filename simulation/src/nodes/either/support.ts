import type { Pool } from "@upshot/concurrency";
import type { WorkContext } from "@upshot/future";
import type { FutureEither } from "@upshot/future-either";
import { checkReason, Refusal } from "../../checks/lefts.js";
import type { Choices, Node } from "../../program/program.js";
import { FAR } from "../../run/loop.js";
import type { Place } from "../../run/place.js";
import { kindOf } from "../index.js";
import { pause } from "../leaves.js";
import { ask, enterPool } from "../pools.js";

export type AnyFutureEither = FutureEither<unknown, unknown>;

export const WORK_OPTIONS = { executor: [false, false, true], timeout: [FAR, FAR, 2] } as const satisfies Choices;

/** Starts `node` as a FutureEither. Any other node goes through `try`, which leaves a message in its value unseen. */
export function startEither(place: Place, node: Node): AnyFutureEither {
  const lifted: Node = { kind: "either.try", options: { executor: false, ms: 0 }, children: [node] };
  return place.launch(kindOf(node).form === "either" ? node : lifted) as AnyFutureEither;
}

interface Executing {
  readonly executor: Pool | undefined;
  /** Call it as a piece of work starts. */
  enter(): Place;
}

/** Work from `place` runs on the program's pool if `isPooled`. */
export function executing(place: Place, isPooled: boolean): Executing {
  if (!isPooled) return { executor: undefined, enter: () => place };
  ask(place);
  return { executor: place.world.pool.pool, enter: () => enterPool(place) };
}

/** Work that gives the FutureEither of `node`. */
export function eitherWork(place: Place, node: Node): (context: WorkContext) => AnyFutureEither {
  return () => {
    place.step("work starts");
    return startEither(place, node);
  };
}

export function refuse(place: Place): Refusal {
  return new Refusal(place.around.name);
}

/** The step of a handler of Lefts. */
export function hearLeft(place: Place, reason: unknown, what: string): void {
  checkReason(reason, `${place.around.name}: ${what}`, place.world.violate);
  place.step(what);
}

/** `value` now, or a promise of it after `ms`. */
export function after<T>(ms: number, value: T): T | Promise<T> {
  return ms > 0 ? pause(ms).then(() => value) : value;
}
