import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { apiReport } from "../scripts/api-report.mjs";
import { packages, readProject, root } from "../scripts/workspace.mjs";
import { cloneWorkingTree, tool, write } from "./support/project.js";
import { run } from "./support/run.js";

describe("the API reports", () => {
  const fileOf = ({ folder }): string => `${basename(folder)}.api.md`;

  test("are one for each package", () => {
    expect(readdirSync(join(root, "api")).sort()).toEqual(packages.map(fileOf).sort());
  });

  test.each(packages)("hold $name as it is built", (project) => {
    const committed = readFileSync(join(root, "api", fileOf(project)), "utf8");
    expect(apiReport(project), "If the change is meant, run `npm run api` and add a changeset").toBe(committed);
  });
});

test("each changeset that waits names its packages, and has one line", () => {
  const folder = join(root, ".changeset");
  const isWellFormed = (file: string): boolean =>
    /^---\n("@upshot\/[\w-]+": (patch|minor|major)\n)+---\n\n.+\n$/.test(readFileSync(join(folder, file), "utf8"));
  expect(readdirSync(folder).filter((file) => file.endsWith(".md") && !isWellFormed(file))).toEqual([]);
});

describe.concurrent("a changeset", () => {
  /** The packages whose manifests change when only this one is released. */
  async function released(name: string, bump: string): Promise<string[]> {
    const repository = await cloneWorkingTree();
    // Changesets that wait for the next real release are no part of this one.
    await run(repository, "git", ["rm", "--quiet", "--ignore-unmatch", ".changeset/*.md"]);
    write(repository, { ".changeset/trial.md": `---\n"${name}": ${bump}\n---\n\nA change.\n` });
    await run(repository, process.execPath, [tool("@changesets/cli", "changeset"), "version"]);

    const after = ({ folder }) => readProject(join(repository, "packages", basename(folder))).manifest;
    return packages
      .filter((project) => JSON.stringify(after(project)) !== JSON.stringify(project.manifest))
      .map((project) => project.name);
  }

  test.each([
    ["@upshot/core", "minor"],
    ["@upshot/option", "patch"],
    ["@upshot/resource", "major"],
  ])("for %s (%s) bumps that package alone", async (name, bump) => {
    expect(await released(name, bump)).toEqual([name]);
  });

  test("that breaks a package also bumps those that depend on it, and no others", async () => {
    const dependents = packages.filter(({ manifest }) => manifest.dependencies?.["@upshot/threads"]);
    expect(await released("@upshot/threads", "major")).toEqual(
      [...dependents.map(({ name }) => name), "@upshot/threads"].sort(),
    );
  });
});
