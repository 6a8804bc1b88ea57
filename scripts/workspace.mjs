// What the workspace holds, read from its manifests. It needs nothing installed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @typedef {{ name: string, folder: string, manifest: Record<string, any> }} Project */
/** @typedef {{ subpath: string, specifier: string, source: string }} Entry */

/** @type {(folder: string) => Project} */
export function readProject(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return { name: manifest.name, folder, manifest };
}

/** @type {(parent: string) => Project[]} */
export function projectsIn(parent) {
  return readdirSync(join(root, parent))
    .sort()
    .map((name) => join(root, parent, name))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map(readProject);
}

/** The packages that are published. */
export const packages = projectsIn("packages");

/**
 * A package's `exports` are the one list of its entry points. The subpath of the main one is "index".
 *
 * @type {(project: Project) => Entry[]}
 */
export function entriesOf({ name, folder, manifest }) {
  return Object.keys(manifest.exports)
    .filter((key) => key !== "./package.json")
    .map((key) => {
      const subpath = key === "." ? "index" : key.slice("./".length);
      const file = join(folder, "src", `${subpath}.ts`);
      const source = existsSync(file) ? file : join(folder, "src", subpath, "index.ts");
      return { subpath, specifier: name + key.slice(".".length), source };
    });
}

/**
 * The entry points that are for users, and not for Upshot's other packages.
 *
 * @type {(project: Project) => Entry[]}
 */
export function publicEntriesOf(project) {
  return entriesOf(project).filter(({ subpath }) => subpath !== "internal");
}
