import { relative } from "node:path";
import { Every, Pool } from "@upshot/concurrency";
import { Either, Left, Right } from "@upshot/either";
import { Future } from "@upshot/future";
import { ThreadPool } from "@upshot/threads";
import { type Found, findPackages } from "./find.js";
import { readManifest } from "./manifest.js";
import type { Package, Problem, Report } from "./report.js";
import type { tasks } from "./tasks.js";
import { progressLine } from "./terminal.js";

/** Finds, reads and weighs the packages in `folder`. One that is broken becomes a problem, and the rest go on. */
export async function audit(folder: string, base: string, signal: AbortSignal): Promise<Report> {
  // A weighing never yields to look at its signal, so a cancel ends its thread without a grace.
  await using threads = ThreadPool<typeof tasks>(new URL("./tasks.js", import.meta.url), { grace: 0 });
  using line = progressLine();
  let done = 0;
  using _ticking = Every(100, () => line.show(`Audited ${done} packages`));

  // Futures pass a cancel down by themselves, so no signal is handed on here.
  function inspect({ path: absolute, obstacle }: Found): Future<Either<Problem, Package>> {
    const path = relative(base, absolute) || ".";
    return Future.do(function* () {
      if (obstacle) throw obstacle;
      const { name, version, license } = yield* Future(() => readManifest(absolute));
      const gzipBytes = yield* threads.run("weigh", absolute);
      return Right({ name, version, path, license, gzipBytes });
    }).recover((error) => Left({ path, message: error.message }));
  }

  const results = await Pool(32).map(findPackages(folder), inspect, {
    signal,
    onProgress: ({ completed }) => {
      done = completed;
    },
  });
  const [problems, packages] = Either.partition(results);
  return { packages, problems };
}
