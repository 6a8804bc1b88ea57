import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Loop } from "./run/loop.js";

type Exports = typeof import("@upshot/future") &
  typeof import("@upshot/concurrency") &
  Pick<typeof import("@upshot/resource"), "Resource">;

/** What older releases lack. `defer` stands for `yield* resource` too, which is built on it. */
export type Feature = "defer" | "stopped" | "values" | "onUndelivered";

/** The public names of the build under test. */
export interface Library extends Exports {
  readonly features: ReadonlySet<Feature>;
}

/** Imports this checkout's packages, or those of the built one in `folder`. The loop must be installed first. */
export async function loadLibrary(loop: Loop, folder?: string): Promise<Library> {
  const modules = await Promise.all(
    folder === undefined
      ? [import("@upshot/future"), import("@upshot/concurrency"), import("@upshot/resource")]
      : ["future", "concurrency", "resource"].map((name) => importFrom(folder, name)),
  );
  const exports: Exports = Object.assign({}, ...modules);
  return { ...exports, features: await findFeatures(exports, loop) };
}

function importFrom(folder: string, name: string): Promise<unknown> {
  const require = createRequire(resolve(folder, "packages", name, "package.json"));
  return import(pathToFileURL(require.resolve(`@upshot/${name}`)).href);
}

async function findFeatures({ Actor, Channel, Future, scope }: Exports, loop: Loop): Promise<Set<Feature>> {
  const features = new Set<Feature>();
  if ("stopped" in Future.successful()) features.add("stopped");
  if ("values" in Channel()) features.add("values");
  scope((context) => "defer" in context && features.add("defer"));
  Actor(() => {}, { onUndelivered: () => void features.add("onUndelivered") })
    .send("unread")
    .catch(() => {});
  await loop.run();
  return features;
}
