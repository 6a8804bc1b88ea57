import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { copyFixture, heardOnce } from "./support/fixtures.js";
import { install, link, locked, newFolder, tool, write } from "./support/project.js";
import { run } from "./support/run.js";

let project: string;
beforeAll(async () => {
  project = await install(newFolder("fake-clocks"), ["@upshot/concurrency"]);
  link(project, ["vitest", "@sinonjs/fake-timers"]);
  copyFixture("async-core", project);
  write(project, {
    "vitest.config.js":
      'export default { cacheDir: ".vite", test: { include: ["clocks/vitest.js"], testTimeout: 0 } };',
  });
});

const jest = (testEnvironment: string) => (when: string) => {
  const config = {
    testEnvironment,
    testMatch: ["<rootDir>/clocks/jest.js"],
    fakeTimers: { enableGlobally: when === "before" },
    transform: {},
    cacheDirectory: newFolder("jest"),
    testTimeout: 170_000,
  };
  return ["--experimental-vm-modules", tool("jest"), `--config=${JSON.stringify(config)}`, "--no-watchman"];
};

const finished = (rounds: number) => ({
  steps: { flatMap: rounds, do: rounds, map: rounds, tasks: rounds, await: rounds },
  timers: 0,
});

// What a clock replaces, and what Node's own modules then see of it, differs between these versions.
describe.concurrent.each(["20", "24"])("on Node %s, futures finish and schedules keep time under", (version) => {
  describe.each([
    ["vitest's clock", () => [tool("vitest"), "run"]],
    ["Jest's clock", jest("node")],
    ["Jest's clock in jsdom", jest(locked("jest-environment-jsdom"))],
    ["sinon's clock", () => ["clocks/sinon.js"]],
    ["node:test's timers", () => ["clocks/node-test.js"]],
    ["node:test's timers and Date", () => ["clocks/node-test.js", "Date"]],
  ])("%s", (_, argumentsFor) => {
    test.each(["before", "after"])("installed %s the import", async (when) => {
      const report = join(newFolder("report"), "report.json");
      await run(project, tool(`node-${version}`, "node"), argumentsFor(when), {
        env: { INSTALL: when, REPORT: report },
      });
      expect(JSON.parse(readFileSync(report, "utf8"))).toEqual({
        short: finished(10),
        long: finished(60_000),
        cleared: 50,
        clearedMidway: 60_000,
        rate: [0, 30, 100, 130, 200, 230],
        every: [0, 100, 200, 300, 400],
        everyOverrun: [0, 200, 400],
        neglected: { ...heardOnce, timers: 0 },
      });
    });
  });
});
