// Installs and builds the named projects and what they depend on: by default, the packages and the examples.
// It is silent unless it has news, so that the output of `npm start` is the program's own.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pnpm } from "./pnpm.mjs";
import { packages, projectsIn, root } from "./workspace.mjs";

const everyday = [...packages, ...projectsIn("examples")];
const occasional = [...projectsIn("."), ...projectsIn("integration/stacks")];
const folders = [root, ...[...everyday, ...occasional].map(({ folder }) => folder)];
const names = process.argv.length > 2 ? process.argv.slice(2) : everyday.map(({ name }) => name);

const hash = (/** @type {string[]} */ lines) => createHash("sha1").update(lines.join("\n")).digest("hex");

/** @type {(folder: string, options?: { recursive: boolean }) => string[]} */
function describeFiles(folder, options) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, options).flatMap((name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    return stats?.isFile() ? [`${folder}/${name} ${stats.size} ${stats.mtimeMs}`] : [];
  });
}

const describeAll = (/** @type {string} */ child) =>
  folders.flatMap((folder) => describeFiles(join(folder, child), { recursive: true }));

// A plain `npm install` rearranges what pnpm has linked, and pnpm does not notice.
const modules = join(root, "node_modules");
if (existsSync(join(modules, ".package-lock.json"))) rmSync(modules, { recursive: true });

// Starting pnpm and turbo takes seconds even when they have nothing to do, so a stamp remembers the last success.
const stamp = join(modules, ".cache", "upshot", hash(names));
const scripts = describeFiles(join(root, "scripts"));
const inputs = hash([...folders.flatMap((folder) => describeFiles(folder)), ...scripts, ...describeAll("src")]);
const outputs = () =>
  hash([...describeAll("dist"), ...folders.filter((folder) => existsSync(join(folder, "node_modules")))]);

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== inputs + outputs()) {
  if (process.stderr.isTTY && !existsSync(stamp)) console.error("Installing and building. This happens once.");
  pnpm([
    "install",
    "--frozen-lockfile",
    "--config.confirmModulesPurge=false",
    "--filter=upshot",
    ...names.map((name) => `--filter=${name}...`),
  ]);
  pnpm(["exec", "turbo", "run", "build", "--output-logs=errors-only", ...names.map((name) => `--filter=${name}`)]);
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, inputs + outputs());
}
