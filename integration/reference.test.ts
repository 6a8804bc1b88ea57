import { appendFileSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { packages, publicEntriesOf, root } from "../scripts/workspace.mjs";
import { cloneWorkingTree, newFolder, tool } from "./support/project.js";
import { attempt, run } from "./support/run.js";

describe.concurrent("the API reference", () => {
  test("builds, with every public entry point", async () => {
    const out = newFolder("reference");
    await run(root, process.execPath, [tool("typedoc"), "--out", out]);
    const index = readFileSync(join(out, "index.html"), "utf8").replaceAll("<wbr/>", "");
    for (const { specifier } of packages.flatMap(publicEntriesOf)) expect(index).toContain(`>${specifier}<`);
  });

  test("refuses an export that has no doc comment", async () => {
    const repository = await cloneWorkingTree();
    for (const folder of [root, ...packages.map(({ folder }) => folder)]) {
      const modules = join(folder, "node_modules");
      if (existsSync(modules)) symlinkSync(modules, join(repository, relative(root, modules)), "junction");
    }
    const entry = "packages/core/src/index.ts";
    appendFileSync(join(repository, entry), "export function bare(): void {}\nexport type Bare = 1;\n");

    const args = [tool("typedoc"), "--emit", "none", "--entryPoints", entry];
    const { code, output } = await attempt(repository, process.execPath, args);
    expect(output).toContain("bare (Function) in @upshot/core has no doc comment");
    expect(output).toContain("Bare (Type Alias) in @upshot/core has no doc comment");
    expect(code).not.toBe(0);
  });
});
