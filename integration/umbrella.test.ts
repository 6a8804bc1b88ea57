import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packages, publicEntriesOf, readProject, root } from "../scripts/workspace.mjs";
import { copyFixture, fixture, smokeReport, unscoped } from "./support/fixtures.js";
import { compileAndRun, modes, WITHOUT_REQUIRE_ESM } from "./support/formats.js";
import { installFromGit, npm, type User, userOf } from "./support/installers.js";
import { satisfyAttw, satisfyPublint } from "./support/linters.js";
import { isOurs, link, newFolder, write } from "./support/project.js";
import { run } from "./support/run.js";
import { importing, typeErrors, writeCompiled } from "./support/typescript.js";

const specifiers = packages.flatMap(publicEntriesOf).map(({ specifier }) => unscoped(specifier));

test("the umbrella depends on what the packages do", () => {
  const wanted = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  expect(readProject(root).manifest.dependencies).toEqual(Object.fromEntries(wanted.filter(([name]) => !isOurs(name))));
});

describe("the umbrella, installed by npm from a git URL", () => {
  let user: User;
  let project: string;

  beforeAll(async () => {
    user = await userOf(npm);
    ({ project } = user);
    await installFromGit(user, npm).finally(user.close);

    const files = Object.entries(fixture("smoke")).map(([name, source]) => [name, unscoped(source)]);
    writeCompiled(project, { ...Object.fromEntries(files), "entries.ts": importing(specifiers) });
  }, 600_000);

  test("asks no registry for @upshot/*", () => {
    expect(user.asked).toEqual([]);
  });

  test("satisfies publint and arethetypeswrong", async () => {
    const folder = newFolder("packed");
    cpSync(join(project, "node_modules", "upshot"), join(folder, "package"), { recursive: true });
    await run(folder, "tar", ["-czf", "upshot.tgz", "package"]);
    const subpaths = specifiers.map((specifier) => specifier.replace("upshot", "."));
    await satisfyPublint(join(folder, "upshot.tgz"));
    await satisfyAttw(join(folder, "upshot.tgz"), subpaths);
  });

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

    test("has the same classes and names in CommonJS, shared among the same entry points", async () => {
      copyFixture("formats", project);
      const args = [WITHOUT_REQUIRE_ESM, "compare.cjs", ...specifiers];
      expect(await run(project, process.execPath, args)).toBe("They are alike.\n");
    });

    test.each(modes.filter(({ name }) => /^(commonjs|node16|bundler)/.test(name)))(
      "compiles on TypeScript 5.4 and runs with $name",
      (mode) => compileAndRun({ project, specifiers, adapt: unscoped }, mode, "typescript-5.4"),
    );

    test("has their types", async () => {
      write(project, { "default.ts": 'export { default } from "upshot/eslint-plugin";' });
      expect(await typeErrors(project, ["entries.ts", "default.ts", "main.ts"])).toEqual([]);
    });
  });
});
