import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inject } from "vitest";
import { type Project, packages, readProject, root } from "../../scripts/workspace.mjs";
import { isOurs, link, newFolder, tool, write } from "./project.js";
import { attempt, run } from "./run.js";

const RELEASED = "1a08c8c661b55d29ef4df9a6e17cbb7e06297e7c";

const projectsUnder = (folder: string): Project[] => readdirSync(folder).map((name) => readProject(join(folder, name)));

/** Stands in for an install: our packages are those of this workspace, and the others are the checkout's. */
function linkAll(workspace: string): void {
  const scope = join(workspace, "node_modules", "@upshot");
  rmSync(scope, { recursive: true, force: true });
  mkdirSync(scope, { recursive: true });
  const members = projectsUnder(join(workspace, "packages"));
  for (const { folder } of members) symlinkSync(folder, join(scope, basename(folder)), "junction");

  for (const { folder, manifest } of [readProject(workspace), ...members]) {
    const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
    const user = join(root, relative(workspace, folder));
    const others = names.filter((name) => !isOurs(name));
    link(folder, others, user);
  }
}

async function build(workspace: string): Promise<void> {
  const { code, output } = await attempt(root, "git", ["cat-file", "-e", `${RELEASED}^{commit}`]);
  if (code !== 0) {
    throw new Error(
      `The released commit is not in this clone. If it is shallow, run \`git fetch --unshallow\`.\n${output}`,
    );
  }
  const archive = `${workspace}.tar`;
  await run(root, "git", ["archive", `--output=${archive}`, RELEASED]);
  await run(workspace, "tar", ["-xf", archive]);
  linkAll(workspace);
  // Without declarations, no package needs another to be built first.
  for (const { folder } of ["packages", "examples"].flatMap((parent) => projectsUnder(join(workspace, parent)))) {
    await run(folder, process.execPath, [tool("tsup"), "--config", "../../tsup.config.ts", "--no-dts"]);
  }
}

/**
 * The folder of the released commit, with each `packages/<name>/dist` built, though with no declarations. `@upshot/*`
 * resolves to those from anywhere in it. It is built once in a run and shared, so change nothing in it.
 */
export async function buildReleased(): Promise<string> {
  const home = join(inject("scratch"), "released");
  const workspace = join(home, "workspace");
  const outcome = join(home, "outcome");
  // Test files run in processes of their own. The one that makes the folder builds, and the others wait.
  if (claim(home)) {
    mkdirSync(workspace);
    write(home, { draft: await build(workspace).then(() => "", String) });
    renameSync(join(home, "draft"), outcome);
  }
  while (!existsSync(outcome)) await sleep(100);
  const failure = readFileSync(outcome, "utf8");
  if (failure) throw new Error(`The released commit could not be built. ${failure}`);
  return workspace;
}

function claim(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

/** A copy of the released commit, tests and all, in which each package but those `kept` is today's. */
export async function upgradeReleased(kept: string[]): Promise<string> {
  const workspace = newFolder("upgraded");
  cpSync(await buildReleased(), workspace, { recursive: true, filter: (path) => basename(path) !== "node_modules" });
  for (const { folder } of packages.filter(({ name }) => !kept.includes(name))) {
    for (const part of ["package.json", "src", "dist"]) {
      const place = join(workspace, "packages", basename(folder), part);
      rmSync(place, { recursive: true, force: true });
      cpSync(join(folder, part), place, { recursive: true });
    }
  }
  linkAll(workspace);
  return workspace;
}
