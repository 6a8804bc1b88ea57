import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { packages, projectsIn, root } from "../../scripts/workspace.mjs";
import { examplesOf } from "./markdown.js";

const pages = [
  ...[root, ...[...packages, ...projectsIn("examples")].map(({ folder }) => folder)].map((folder) =>
    join(folder, "README.md"),
  ),
  ...(existsSync(join(root, "docs")) ? readdirSync(join(root, "docs")) : []).map((name) => join(root, "docs", name)),
].filter((page) => page.endsWith(".md") && existsSync(page));

/** Every example of the READMEs and the manual, with a folder name of its own. */
export const examples = pages.flatMap((page) =>
  examplesOf(readFileSync(page, "utf8")).map((example) => ({
    example,
    page: relative(root, page),
    folder: join(relative(root, page), `${example.main.line}`),
  })),
);

// Blocks are modules even without an import, and may use `await using` whichever packages they import.
export const compilerOptions = {
  lib: ["es2023", "esnext.disposable", "dom", "dom.iterable", "dom.asynciterable"],
  moduleDetection: "force",
  skipLibCheck: true,
};
