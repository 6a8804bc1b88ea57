import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { inject } from "vitest";
import { type Project, packages, readProject, root } from "../../scripts/workspace.mjs";
import { run } from "./run.js";

/** A new folder outside the checkout, which is removed when the run ends. */
export function newFolder(label: string): string {
  return mkdtempSync(join(inject("scratch"), `${basename(label)}-`));
}

export function write(folder: string, files: Record<string, string | object>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content, null, 2));
  }
}

/** The folder of a third party's package, at the version in the lockfile. `user` is a project that depends on it. */
export function locked(name: string, user: string = root): string {
  const found = [join(root, "integration"), user, root]
    .map((folder) => join(folder, "node_modules", name))
    .find((folder) => existsSync(folder));
  if (!found) throw new Error(`${name} is not installed. Add it to integration/package.json.`);
  return realpathSync(found);
}

export function tool(name: string, command: string = name): string {
  const { folder, manifest } = readProject(locked(name));
  return join(folder, manifest.bin[command] ?? manifest.bin);
}

/** Makes third parties' packages visible in a project, unless it has them. */
export function link(project: string, names: string[], user?: string): void {
  for (const name of names) {
    const place = join(project, "node_modules", name);
    if (existsSync(place)) continue;
    mkdirSync(dirname(place), { recursive: true });
    symlinkSync(locked(name, user), place, "junction");
  }
}

export function packageNamed(name: string): Project {
  const found = packages.find((project) => project.name === name);
  if (!found) throw new Error(`There is no package ${name}`);
  return found;
}

export function tarballOf(name: string): string {
  return join(inject("scratch"), `upshot-${basename(name)}-${packageNamed(name).manifest.version}.tgz`);
}

export const isOurs = (name: string): boolean => name.startsWith("@upshot/");

/** The package that an import names: `@upshot/match` for `@upshot/match/text`. */
export function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function withDependencies(name: string): string[] {
  if (!isOurs(name)) return [name];
  const { dependencies, peerDependencies } = packageNamed(name).manifest;
  return [name, ...Object.keys({ ...dependencies, ...peerDependencies }).flatMap(withDependencies)];
}

/** Installs what a project's package.json lists, which must all be on this machine. */
export async function npmInstall(project: string): Promise<void> {
  await run(project, "npm", ["install", "--offline", "--ignore-scripts", "--no-audit", "--no-package-lock"], {
    env: { npm_config_cache: join(inject("scratch"), "npm-cache"), npm_config_install_links: "false" },
  });
}

/**
 * Has npm install these packages into `project`, with what they declare and nothing else. Ours come from their
 * tarballs, and the others from the lockfile, so the registry is not asked.
 */
export async function install(project: string, names: string[]): Promise<string> {
  const dependencies = Object.fromEntries(
    names.flatMap(withDependencies).map((name) => [name, `file:${isOurs(name) ? tarballOf(name) : locked(name)}`]),
  );
  write(project, { "package.json": { private: true, type: "module", dependencies } });
  await npmInstall(project);
  return project;
}

/** A git repository that holds the working tree's files, committed or not, and any that are `added`. */
export async function cloneWorkingTree(added: Record<string, string | object> = {}): Promise<string> {
  const folder = newFolder("repository");
  const files = await run(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  write(folder, added);
  const settings = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  await run(folder, "git", ["init", "--quiet", "--initial-branch=main"]);
  await run(folder, "git", ["add", "--all"]);
  await run(folder, "git", [...settings, "commit", "--quiet", "--no-verify", "--message=Working tree"]);
  return folder;
}
