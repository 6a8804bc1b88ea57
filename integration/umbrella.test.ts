import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { packages, publicEntriesOf, readProject, root } from "../scripts/workspace.mjs";
import { fixture, smokeReport } from "./support/fixtures.js";
import { cloneWorkingTree, isOurs, link, newFolder, write } from "./support/project.js";
import { run } from "./support/run.js";
import { importing, typeErrors, writeCompiled } from "./support/typescript.js";

const unscoped = (text: string): string => text.replaceAll("@upshot/", "upshot/");
const specifiers = packages.flatMap(publicEntriesOf).map(({ specifier }) => unscoped(specifier));

test("the umbrella depends on what the packages do", () => {
  const wanted = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  expect(readProject(root).manifest.dependencies).toEqual(Object.fromEntries(wanted.filter(([name]) => !isOurs(name))));
});

describe("the umbrella, installed by npm from a git URL", () => {
  let project: string;

  beforeAll(async () => {
    const url = `git+${pathToFileURL(await cloneWorkingTree())}`;
    project = newFolder("umbrella");
    write(project, { "package.json": { private: true, type: "module" } });
    await run(project, "npm", ["install", "--no-audit", url], { timeout: 540_000 });

    const files = Object.entries(fixture("smoke")).map(([name, source]) => [name, unscoped(source)]);
    writeCompiled(project, { ...Object.fromEntries(files), "entries.ts": importing(specifiers) });
  }, 600_000);

  test("holds its README, the licence and its build, and nothing else", () => {
    const files = readdirSync(join(project, "node_modules", "upshot"));
    expect(files.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
  });

  test("runs, threads included, with no peer installed", async () => {
    expect(JSON.parse(await run(project, process.execPath, ["main.js"]))).toEqual(smokeReport);
  });

  describe.concurrent("with the peers", () => {
    beforeAll(() => {
      link(
        project,
        packages.flatMap(({ manifest }) => Object.keys(manifest.peerDependencies ?? {})),
      );
    });

    test("has every public entry point, for import and require", async () => {
      await run(project, process.execPath, ["entries.js"]);
      await run(project, process.execPath, ["--input-type=commonjs", "--eval", 'require("./entries.js")']);
    });

    test("has their types", async () => {
      expect(await typeErrors(project, ["entries.ts", "main.ts"])).toEqual([]);
    });
  });
});
