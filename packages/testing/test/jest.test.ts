import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { defineSuite } from "./suite.mjs";

it("passes the whole suite under jest", () => {
  const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
  const rootDir = fileURLToPath(new URL(".", import.meta.url));
  const config = JSON.stringify({ rootDir, testMatch: ["**/*.jest.mjs"], transform: {}, watchman: false });
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--experimental-vm-modules", jest, "--runInBand", "--json", "--config", config],
    { encoding: "utf8" },
  );
  expect(status, stderr).toBe(0);

  const titles = [];
  defineSuite({ it: (title) => titles.push(title), expect });
  expect(JSON.parse(stdout).numPassedTests).toBe(titles.length);
});
