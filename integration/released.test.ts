import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../scripts/workspace.mjs";
import { copyFixture } from "./support/fixtures.js";
import { tool } from "./support/project.js";
import { upgradeReleased } from "./support/released.js";
import { attempt } from "./support/run.js";

/**
 * For each run below, the released tests that expect a result which has since been corrected, as
 * `"file > suite > test": "the reason"`. Each must fail.
 */
const correctedOn = { lowerPackages: {}, concurrency: {}, sources: {} };

function testsIn(workspace: string, folder: string, pattern: RegExp): string[] {
  const names = readdirSync(join(workspace, folder, "test"), { recursive: true, encoding: "utf8" });
  return names.filter((name) => pattern.test(name)).map((name) => `${folder}/test/${name}`);
}

/** Runs these files of the released tests, and expects the corrected ones to fail and no others. */
async function hold(workspace: string, config: string, files: string[], corrected: object): Promise<void> {
  copyFixture("released", workspace);
  const args = [tool("vitest"), "run", `--config=${config}`, "--reporter=./reporter.js", "--maxWorkers=2", ...files];
  // vitest looks there for `tsc`.
  const PATH = [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const { output } = await attempt(workspace, process.execPath, args, { env: { PATH }, timeout: 840_000 });
  const report = join(workspace, "report.json");
  if (!existsSync(report)) throw new Error(`The released tests did not run to their end\n${output}`);

  const { failed, ran } = JSON.parse(readFileSync(report, "utf8"));
  expect({
    broken: Object.entries(failed).filter(([name]) => !(name in corrected)),
    listedButPassing: Object.keys(corrected).filter((name) => !(name in failed)),
    notRun: files.filter((file) => !ran.includes(file)),
  }).toEqual({ broken: [], listedButPassing: [], notRun: [] });
}

describe("the released", { timeout: 900_000 }, () => {
  const behaviour = /\.test\.ts$/;

  test("concurrency and threads pass their tests on today's lower packages", async () => {
    const workspace = await upgradeReleased(["@upshot/concurrency", "@upshot/threads"]);
    const files = ["concurrency", "threads"].flatMap((name) => testsIn(workspace, `packages/${name}`, behaviour));
    await hold(workspace, "built.config.js", files, correctedOn.lowerPackages);
  });

  test("threads passes its tests on today's concurrency", async () => {
    const workspace = await upgradeReleased(["@upshot/threads"]);
    await hold(
      workspace,
      "built.config.js",
      testsIn(workspace, "packages/threads", behaviour),
      correctedOn.concurrency,
    );
  });

  test("tests, of types too, pass on today's sources", async () => {
    const workspace = await upgradeReleased([]);
    const files = ["packages", "examples"]
      .flatMap((parent) => readdirSync(join(workspace, parent)).map((name) => `${parent}/${name}`))
      .filter((folder) => existsSync(join(workspace, folder, "test")))
      .flatMap((folder) => testsIn(workspace, folder, /\.test(-d)?\.ts$/))
      // It is slow, it has run above, and `npm test` has its like for today's sources.
      .filter((file) => file !== "packages/concurrency/test/scale.test.ts");
    await hold(workspace, "vitest.config.ts", files, correctedOn.sources);
  });
});
