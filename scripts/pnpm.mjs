import { spawnSync } from "node:child_process";
import { readProject, root } from "./workspace.mjs";

/**
 * Runs the pinned pnpm, with nothing but Node and npm. Unless it is `interactive`, it prints only when it fails.
 * A failure ends this process.
 *
 * @type {(args: string[], options?: { interactive?: boolean }) => void}
 */
export function pnpm(args, { interactive = false } = {}) {
  const { packageManager } = readProject(root).manifest;
  const { status, stdout, stderr, error } = spawnSync("npx", ["-y", packageManager, ...args], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
    maxBuffer: Number.POSITIVE_INFINITY,
    shell: process.platform === "win32",
    stdio: interactive ? "inherit" : ["ignore", "pipe", "pipe"],
  });
  if (status === 0) return;
  console.error(error ?? `${stdout ?? ""}${stderr ?? ""}`);
  process.exit(status ?? 1);
}
