// Installs the workspace and builds it, or the named packages, with nothing but Node and npm.
// It is silent unless it has news, so that the output of `npm start` is the program's own.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/** @param {string[]} args */
function pnpm(...args) {
  const { status, stdout, stderr, error } = spawnSync("npx", ["-y", packageManager, ...args], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
    maxBuffer: Number.POSITIVE_INFINITY,
    shell: process.platform === "win32",
  });
  if (status === 0) return;
  console.error(error ?? `${stdout}${stderr}`);
  process.exit(status ?? 1);
}

if (!existsSync(new URL("node_modules", root))) console.error("Installing and building. This happens once.");
pnpm("install", "--frozen-lockfile", "--config.confirmModulesPurge=false");
pnpm(
  "exec",
  "turbo",
  "run",
  "build",
  "--output-logs=errors-only",
  ...process.argv.slice(2).map((name) => `--filter=${name}`),
);
