import { beforeAll, describe, expect, test } from "vitest";
import { completeManifest, conditionsOf } from "../scripts/manifest.mjs";
import { entriesOf, packages, readProject, root } from "../scripts/workspace.mjs";
import { copyFixture, fixture } from "./support/fixtures.js";
import { bundle, compileAndRun, modes, WITHOUT_REQUIRE_ESM } from "./support/formats.js";
import { install, newFolder, tool, write } from "./support/project.js";
import { run } from "./support/run.js";
import { typeErrors } from "./support/typescript.js";

// As text, because the order of conditions decides.
const text = (value: object): string => JSON.stringify(value, null, 2);

test.each(packages)("the manifest of $name offers both forms", (project) => {
  expect(text(project.manifest), "Run `npm run manifests`").toBe(text(completeManifest(project)));
});

test("the umbrella's manifest offers them under the same conditions", () => {
  expect(text(readProject(root).manifest.exports["./*"])).toBe(text(conditionsOf("*")));
});

describe.concurrent("the installed packages", () => {
  const specifiers = packages.flatMap(entriesOf).map(({ specifier }) => specifier);
  let project: string;

  beforeAll(async () => {
    const names = packages.map(({ name }) => name);
    project = await install(newFolder("formats"), names);
    copyFixture("formats", project);
  });

  describe.each([
    ["5.4", "typescript-5.4", modes],
    // The other tests hold it to ES modules.
    ["6", "typescript", modes.filter(({ name }) => /^(commonjs|nodenext, from .cts)$/.test(name))],
    ["7", "typescript-7", modes.filter(({ compilerOptions }) => compilerOptions.moduleResolution !== "node10")],
  ])("on TypeScript %s", (_, compiler, supported) => {
    test.each(supported)("compile and run with $name", (mode) =>
      compileAndRun({ project, specifiers }, mode, compiler),
    );

    test("add the matchers' types from both forms at once", async () => {
      const source = fixture("formats")["matchers.ts"];
      const files = { [`${compiler}.cts`]: source, [`${compiler}.mts`]: source };
      write(project, files);
      const compilerOptions = { verbatimModuleSyntax: false };
      expect(await typeErrors(project, Object.keys(files), { compiler, compilerOptions })).toEqual([]);
    });
  });

  test("have the same classes and names in CommonJS, shared among the same entry points", async () => {
    const args = [WITHOUT_REQUIRE_ESM, "compare.cjs", ...specifiers];
    expect(await run(project, process.execPath, args)).toBe("They are alike.\n");
  });

  test("work in Jest, with no transform and no flag", async () => {
    const config = { testMatch: ["<rootDir>/jest.cjs"], transform: {}, cacheDirectory: "<rootDir>/.jest" };
    await run(project, process.execPath, [tool("jest"), `--config=${JSON.stringify(config)}`, "--no-watchman"]);
  });

  test("are one copy in a bundle that both imports and requires them", async () => {
    write(project, {
      "required.cjs": 'exports.Some = require("@upshot/option").Some;',
      "bundled.mjs": `
        import { Some } from "@upshot/option";
        import required from "./required.cjs";
        console.log(Some === required.Some);`,
    });
    await bundle(project, ["bundled.mjs"]);
    expect(await run(project, process.execPath, ["bundled.mjs"])).toBe("true\n");
  });
});
