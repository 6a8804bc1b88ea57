import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Loop } from "./run/loop.js";

type Exports = typeof import("@upshot/future") &
  typeof import("@upshot/concurrency") &
  Pick<typeof import("@upshot/future-either"), "FutureEither" | "Left" | "Right"> &
  Pick<typeof import("@upshot/resource"), "Resource">;

/** What older releases lack. `defer` stands for `yield* resource` too, which is built on it. */
export type Feature = "defer" | "stopped" | "values" | "onUndelivered" | "FutureEither";

/** The public names of the build under test. */
export interface Library extends Exports {
  readonly features: ReadonlySet<Feature>;
}

/** Imports this checkout's packages, or those of the built one in `folder`. The loop must be installed first. */
export async function loadLibrary(loop: Loop, folder?: string): Promise<Library> {
  const modules = await Promise.all(
    folder === undefined
      ? [
          import("@upshot/future-either"),
          import("@upshot/future"),
          import("@upshot/concurrency"),
          import("@upshot/resource"),
        ]
      : ["future-either", "future", "concurrency", "resource"].map((name) => importFrom(folder, name)),
  );
  const exports: Exports = Object.assign({}, ...modules);
  return { ...exports, features: await findFeatures(exports, loop) };
}

async function importFrom(folder: string, name: string): Promise<unknown> {
  const manifest = resolve(folder, "packages", name, "package.json");
  if (name === "future-either" && !existsSync(manifest)) return {};
  const require = createRequire(manifest);
  return import(pathToFileURL(require.resolve(`@upshot/${name}`)).href);
}

async function findFeatures(exports: Exports, loop: Loop): Promise<Set<Feature>> {
  const { Actor, Channel, Future, scope } = exports;
  const features = new Set<Feature>();
  if ("stopped" in Future.successful()) features.add("stopped");
  if ("values" in Channel()) features.add("values");
  if ("FutureEither" in exports) features.add("FutureEither");
  scope((context) => "defer" in context && features.add("defer"));
  Actor(() => {}, { onUndelivered: () => void features.add("onUndelivered") })
    .send("unread")
    .catch(() => {});
  await loop.run();
  return features;
}
