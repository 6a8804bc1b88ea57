import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { SourceMap } from "node:module";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { entriesOf, packages, readProject, root } from "../scripts/workspace.mjs";
import { packagesOf, runExample, writeExample } from "./support/examples.js";
import { satisfyAttw, satisfyPublint } from "./support/linters.js";
import { examplesOf } from "./support/markdown.js";
import { install, newFolder, packageOf, tarballOf, write } from "./support/project.js";
import { run } from "./support/run.js";
import { importing, importsOf, typeErrors } from "./support/typescript.js";

describe.each(packages)("$name, installed alone from its tarball", (workspace) => {
  const { name } = workspace;
  const specifiers = entriesOf(workspace).map(({ specifier }) => specifier);
  let project: string;
  let installed: string;
  let files: string[];
  const read = (file: string): string => readFileSync(join(installed, file), "utf8");

  beforeAll(async () => {
    project = await install(newFolder(name), [name]);
    installed = join(project, "node_modules", name);
    files = readdirSync(installed, { recursive: true, encoding: "utf8" }).filter((file) =>
      statSync(join(installed, file)).isFile(),
    );
  });

  test("holds its README, the licence and its build, and nothing else", () => {
    const rest = files.filter((file) => !/^dist\/[\w/-]+\.(c?js|c?js\.map|d\.c?ts)$/.test(file));
    expect(rest.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
    expect(read("LICENSE")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
  });

  test("imports only what it declares", () => {
    const { dependencies, peerDependencies } = readProject(installed).manifest;
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    const imported = files
      .filter((file) => /\.c?(js|ts)$/.test(file))
      .flatMap((file) => importsOf(read(file)))
      .filter((specifier) => !/^(\.|node:)/.test(specifier));
    expect(declared).toEqual(expect.arrayContaining(imported.map(packageOf)));
  });

  test.each([".js", ".cjs"])("has source maps that lead from each function in a %s to its own source", (extension) => {
    let followed = 0;
    for (const file of files.filter((file) => file.endsWith(extension) && !file.startsWith("dist/_vendor/"))) {
      const url = /^\/\/# sourceMappingURL=(.+)$/m.exec(read(file))?.[1];
      const payload = JSON.parse(read(join(dirname(file), `${url}`)));
      // A source from elsewhere would be a dependency that was bundled because it was not declared.
      for (const source of payload.sources) expect(join(dirname(file), source)).toMatch(/^src\//);
      const map = new SourceMap(payload);
      for (const [line, text] of read(file).split("\n").entries()) {
        // The bundler may add digits to a name.
        const declared = /^function (\w*[a-z])\d*\(/i.exec(text)?.[1];
        if (!declared || declared.startsWith("__")) continue;
        const { originalSource, originalLine } = map.findEntry(line, "function ".length);
        const original = payload.sourcesContent[payload.sources.indexOf(originalSource)];
        expect(original.split("\n")[originalLine]).toContain(declared);
        followed++;
      }
    }
    expect(followed).toBeGreaterThan(0);
  });

  test.concurrent("gives the same modules to import and require", async () => {
    write(project, {
      "load.cjs": `
        const { deepStrictEqual } = require("node:assert");
        for (const specifier of ${JSON.stringify(specifiers)}) {
          // Node adds this mark to a module that has a default export.
          const { __esModule, ...required } = require(specifier);
          import(specifier).then((imported) => deepStrictEqual({ ...imported }, required));
        }`,
    });
    await run(project, process.execPath, ["load.cjs"]);
  });

  test.concurrent("type-checks, with its README's example, and runs that", async () => {
    expect(existsSync(join(installed, "README.md")), "README.md").toBe(true);
    const page = read("README.md");
    const heading = page.slice(0, Math.max(0, page.search(/^## Example/m))).split("\n").length;
    const example = examplesOf(page).find(({ main }) => main.line > heading);
    if (!example) throw new Error("The README has no example");
    // The example may also use packages that its reader installs besides.
    const others = packagesOf(example).filter((other) => !existsSync(join(project, "node_modules", other)));
    const home = others.length > 0 ? await install(newFolder(name), [name, ...others]) : project;

    write(home, { "entries.ts": importing(specifiers) });
    const sources = ["entries.ts", ...writeExample(join(home, "example"), example)];
    expect(await typeErrors(home, sources)).toEqual([]);
    await runExample(join(home, "example"), example);
  });

  test.concurrent("satisfies publint", () => satisfyPublint(tarballOf(name)));

  test.concurrent("satisfies arethetypeswrong", () => satisfyAttw(tarballOf(name)));
});
