import { once } from "node:events";
import { chmodSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/workspace.mjs";
import { cloneWorkingTree, locked, newFolder, tool, write } from "./project.js";
import { run } from "./run.js";

export interface Installer {
  /** As the README's tables call it. */
  name: string;
  command: string;
  program: string[];
  /** How its users start a program. */
  node?: string;
}

const onNode = (script: string): string[] => [process.execPath, script];
export const npm: Installer = { name: "npm", command: "npm", program: onNode(tool("npm")) };

export const installers: Installer[] = [
  npm,
  { name: "pnpm 10", command: "pnpm", program: onNode(tool("pnpm-10", "pnpm")) },
  { name: "pnpm 12", command: "pnpm", program: onNode(join(locked("pnpm-12"), "bin/pnpm.mjs")) },
  { name: "Yarn 1", command: "yarn", program: onNode(tool("yarn-1", "yarn")) },
  { name: "Yarn 4", command: "yarn", program: onNode(tool("yarn-4", "yarn")), node: "yarn node" },
  { name: "Bun", command: "bun", program: [tool("bun")] },
];

/** The command that the README gives for an installer, in the table under this heading. */
export function readmeSteps(heading: string, { name }: Installer): string {
  const sections = readFileSync(join(root, "README.md"), "utf8").split(/^#+ /m);
  const rows = sections.find((section) => section.startsWith(`${heading}\n`))?.matchAll(/^\| (.+?) +\| `(.+)` +\|$/gm);
  const steps = [...(rows ?? [])].find(([, names]) => names.split(", ").includes(name))?.[2];
  if (!steps) throw new Error(`The README gives no steps for ${name} under "${heading}"`);
  return steps;
}

/** An empty project of someone who has this installer. */
export interface User {
  project: string;
  /** Runs a line in their shell. */
  shell(line: string): Promise<string>;
  /** The files that make the test's own server the registry of `@upshot/*`. */
  settings: Record<string, string | object>;
  /** What that server was asked for. It has nothing. */
  asked: string[];
  close(): void;
}

export async function userOf(installer: Installer): Promise<User> {
  const asked: string[] = [];
  const server = createServer((request, response) => {
    asked.push(decodeURIComponent(`${request.url}`));
    response.writeHead(404).end("{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const settings = {
    ".npmrc": `@upshot:registry=${url}\n`,
    ".yarnrc.yml": { npmScopes: { upshot: { npmRegistryServer: url } }, unsafeHttpWhitelist: ["127.0.0.1"] },
  };
  const project = newFolder("user");
  write(project, { ...settings, "package.json": { name: "app", private: true, type: "module" } });

  const bin = newFolder("bin");
  for (const { command, program } of [npm, installer]) {
    write(bin, { [command]: `#!/bin/sh\nexec "${program.join('" "')}" "$@"\n` });
    chmodSync(join(bin, command), 0o755);
  }
  // Yarn has a registry of its own, which a machine that reaches npm's need not reach.
  const registry = (await run(project, "npm", ["config", "get", "registry"])).trim();
  const env = {
    PATH: [bin, process.env.PATH].join(delimiter),
    // That of whatever started the tests would be taken for the installer's own.
    npm_config_user_agent: undefined,
    [installer.name === "Yarn 1" ? "YARN_REGISTRY" : "YARN_NPM_REGISTRY_SERVER"]: registry,
    YARN_ENABLE_TELEMETRY: "0",
    DO_NOT_TRACK: "1",
  };
  const shell = (line: string) => run(project, "bash", ["-c", line], { env, timeout: 540_000 });
  return { project, shell, settings, asked, close: () => void server.close() };
}

/** Installs the umbrella from the working tree, as the README says. */
export async function installFromGit(user: User, installer: Installer): Promise<void> {
  // The install that builds it reads the repository's settings.
  const repository = await cloneWorkingTree(user.settings);
  const commit = (await run(repository, "git", ["rev-parse", "HEAD"])).trim();
  const url = `git+${pathToFileURL(repository)}#${commit}`;
  await user.shell(`url='${url}'\n${readmeSteps("From the git URL", installer)}`);
}
