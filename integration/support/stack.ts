import { existsSync, realpathSync } from "node:fs";
import { cp } from "node:fs/promises";
import { dirname, join } from "node:path";
import { readProject, root } from "../../scripts/workspace.mjs";
import { copyFixture } from "./fixtures.js";
import { isOurs, newFolder, npmInstall, tarballOf, withDependencies, write } from "./project.js";

/** The place of the package that Node finds by this name from a folder. `has` says which places are taken. */
function lookUp(name: string, from: string, has: (place: string) => boolean): string | undefined {
  const place = join(from, "node_modules", name);
  if (has(place)) return place;
  return dirname(from) === from ? undefined : lookUp(name, dirname(from), has);
}

/** Where npm would put each package that a stack needs, and the installed folder to copy there. */
function layOut(stack: string, project: string): Map<string, string> {
  const sources = new Map([[project, stack]]);
  // The loop also visits what it adds.
  for (const [place, source] of sources) {
    const { dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta, devDependencies } =
      readProject(source).manifest;
    const peers = Object.keys(peerDependencies ?? {}).filter((name) => !peerDependenciesMeta?.[name]?.optional);
    const own = Object.keys(source === stack ? devDependencies : { ...dependencies, ...optionalDependencies });
    for (const name of [...own, ...peers]) {
      const installed = lookUp(name, source, existsSync);
      // An optional one, for another platform.
      if (!installed) continue;
      const wanted = realpathSync(installed);
      const visible = lookUp(name, place, (candidate) => sources.has(candidate));
      if (visible && sources.get(visible) === wanted) continue;
      sources.set(join(visible ? place : project, "node_modules", name), wanted);
    }
  }
  sources.delete(project);
  return sources;
}

/**
 * A project made of a fixture, our packages from their tarballs, and the tools that a folder of `stacks` locks. Those
 * are copied, since Turbopack follows no link out of a project, and a linked tool could see the whole workspace.
 */
export async function installStack(options: { stack: string; fixture: string; ours: string[] }): Promise<string> {
  const project = newFolder(options.fixture);
  const ours = options.ours.flatMap(withDependencies).filter(isOurs);
  const dependencies = Object.fromEntries(ours.map((name) => [name, `file:${tarballOf(name)}`]));
  const stack = readProject(join(root, "integration", "stacks", options.stack));
  write(project, { "package.json": { private: true, dependencies } });
  await npmInstall(project);

  for (const [place, source] of layOut(stack.folder, project)) {
    await cp(source, place, { recursive: true, filter: (path) => path !== join(source, "node_modules") });
  }
  write(project, { "package.json": { private: true, dependencies, devDependencies: stack.manifest.devDependencies } });
  copyFixture(options.fixture, project);
  return project;
}
