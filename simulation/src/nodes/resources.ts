import type { AsyncResource, Resource } from "@upshot/resource";
import type { ViolationKind } from "../checks/violation.js";
import type { Choices, Chosen } from "../program/program.js";
import type { Binds, Place } from "../run/place.js";
import { block, type Inner } from "./blocks.js";
import { Cleanup } from "./cleanup.js";
import { define, type Kind } from "./kind.js";
import { pause } from "./leaves.js";

const TYPES = ["sync", "async", "transaction"] as const;

export const RESOURCES = { type: TYPES, second: ["none", "none", ...TYPES] } as const satisfies Choices;

/** A resource whose release is the next of `cleanup`. A transaction calls `commit` unless it is thrown an error. */
function resourceOf(
  place: Place,
  type: (typeof TYPES)[number],
  cleanup: Cleanup,
  commit: () => void,
): Resource<unknown> | AsyncResource<unknown> {
  const { Resource } = place.library;
  const acquire = (ms: number): (() => unknown) => {
    place.step("acquires");
    return cleanup.add("a release", ms);
  };
  if (type === "sync") {
    return Resource.make(
      () => acquire(0),
      (release) => void release(),
    );
  }
  if (type === "async") {
    return Resource.async.make(
      () => pause(1).then(() => acquire(1)),
      (release) => release(),
    );
  }
  return Resource.async(async function* () {
    const release = acquire(0);
    try {
      yield;
      commit();
    } finally {
      release();
    }
  });
}

function commitAfter(place: Place, hasSucceeded: () => boolean, kind: ViolationKind = "cleanup-order"): () => void {
  return () => hasSucceeded() || place.world.violate(kind, "a transaction committed without a success");
}

export function* bindWithResources(place: Place, { type, second }: Chosen<typeof RESOURCES>, inner: Inner): Binds {
  let hasSucceeded = false;
  const commit = commitAfter(place, () => hasSucceeded, place.around.stopsAtLeft ? "left-committed" : "cleanup-order");
  const cleanup = new Cleanup(place);
  yield* resourceOf(place, type, cleanup, commit);
  if (second !== "none") yield* resourceOf(place, second, cleanup, commit);
  yield* inner(cleanup.inside);
  place.step("body ends");
  hasSucceeded = true;
}

export const resources: Kind[] = [
  define("resource", "resource.use", {
    form: "work",
    arity: 1,
    weight: 3,
    choices: { type: TYPES },
    run(place, { type }, child) {
      let hasSucceeded = false;
      const commit = commitAfter(place, () => hasSucceeded);
      const resource: { use(body: () => Promise<void>): unknown } = resourceOf(place, type, new Cleanup(place), commit);
      return resource.use(async () => {
        await place.await(child);
        place.step("body ends");
        hasSucceeded = true;
      });
    },
  }),

  define("resource", "resource.bind", {
    form: "future",
    arity: 1,
    weight: 6,
    choices: RESOURCES,
    needs: () => "defer",
    run: (outside, options, child) =>
      block(outside, (place) => bindWithResources(place, options, (inside) => inside.bind(child))),
  }),
];
