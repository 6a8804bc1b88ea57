import type { AsyncResource, Resource } from "@upshot/resource";
import type { Place } from "../run/place.js";
import { block } from "./blocks.js";
import { Cleanup } from "./cleanup.js";
import { define, type Kind } from "./kind.js";
import { pause } from "./leaves.js";

const TYPES = ["sync", "async", "transaction"] as const;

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

function commitAfter(place: Place, hasSucceeded: () => boolean): () => void {
  return () => hasSucceeded() || place.world.violate("cleanup-order", "a transaction committed without a success");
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
    choices: { type: TYPES, second: ["none", "none", ...TYPES] },
    needs: () => "defer",
    run: (outside, { type, second }, child) =>
      block(outside, function* (place) {
        let hasSucceeded = false;
        const commit = commitAfter(place, () => hasSucceeded);
        const cleanup = new Cleanup(place);
        yield* resourceOf(place, type, cleanup, commit);
        if (second !== "none") yield* resourceOf(place, second, cleanup, commit);
        yield* cleanup.inside.bind(child);
        place.step("body ends");
        hasSucceeded = true;
      }),
  }),
];
