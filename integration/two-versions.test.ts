import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readProject } from "../scripts/workspace.mjs";
import { fixture } from "./support/fixtures.js";
import { WITHOUT_REQUIRE_ESM } from "./support/formats.js";
import { install, newFolder, write } from "./support/project.js";
import { run } from "./support/run.js";
import { toJavaScript, typeErrors, writeCompiled } from "./support/typescript.js";

/** Gives an installed type the method `addedLater`, in its declaration and on the prototypes of these values. */
function addMethod(folder: string, declaration: RegExp, values: string): void {
  const dist = join(folder, "dist");
  const file = readdirSync(dist)
    .map((name) => join(dist, name))
    .find((path) => path.endsWith(".d.ts") && declaration.test(readFileSync(path, "utf8")));
  if (!file) throw new Error(`Nothing in ${dist} matches ${declaration}`);
  writeFileSync(file, readFileSync(file, "utf8").replace(declaration, "$&\n    addedLater(): string;"));
  appendFileSync(
    join(dist, "index.js"),
    `\nfor (const value of ${values}) Object.getPrototypeOf(value).addedLater = () => "new";\n`,
  );
}

function addMethods(scope: string): void {
  addMethod(join(scope, "option"), /^interface OptionMethods\b.*\{$/m, "[Some(0), None]");
  addMethod(join(scope, "future"), /^interface Future(\$\d)?<.*\{$/m, "[Future.successful(0)]");
}

const names = ["@upshot/core", "@upshot/option", "@upshot/future"];
const { "library.ts": library, "main.ts": main } = fixture("two-versions");

describe.concurrent("two versions of core, option and future in one program", () => {
  let project: string;

  beforeAll(async () => {
    project = await install(newFolder("two-versions"), names);
    await install(join(project, "older"), names);

    const scope = join(project, "node_modules", "@upshot");
    // TypeScript takes two copies that have one version for the same, and would compare nothing.
    for (const { folder, manifest } of readdirSync(scope).map((name) => readProject(join(scope, name)))) {
      write(folder, { "package.json": { ...manifest, version: `${Number.parseInt(manifest.version, 10) + 1}.0.0` } });
    }
    addMethods(scope);

    writeCompiled(project, { "older/library.ts": library, "main.ts": main });
  });

  test("work together in types", async () => {
    expect(await typeErrors(project, ["main.ts"])).toEqual([]);
  });

  test("work together at run time", async () => {
    expect(await run(project, process.execPath, ["main.js"])).toBe("They work together.\n");
  });
});

describe.concurrent("the ES and CommonJS forms of one version in one program", () => {
  let project: string;

  beforeAll(async () => {
    project = await install(newFolder("two-forms"), names);
    // Only the ES form gets them, so the other stands for the older version.
    addMethods(join(project, "node_modules", "@upshot"));
    writeCompiled(project, { "main.ts": main });
    write(join(project, "older"), {
      "package.json": { type: "commonjs" },
      "library.ts": library,
      "library.js": toJavaScript(library, "CommonJS"),
    });
  });

  test("work together in types", async () => {
    expect(await typeErrors(project, ["main.ts"], { compilerOptions: { verbatimModuleSyntax: false } })).toEqual([]);
  });

  test("work together at run time", async () => {
    expect(await run(project, process.execPath, [WITHOUT_REQUIRE_ESM, "main.js"])).toBe("They work together.\n");
  });
});
