// Gets the umbrella built when an installer takes this repository from a git URL. Each goes about that in its own way.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./workspace.mjs";

/** Bun installs no devDependencies for a git URL. npm does so in a copy, which leaves none in the user's project. */
function buildInCopy() {
  const copy = mkdtempSync(join(tmpdir(), "upshot-"));
  try {
    cpSync(root, copy, { recursive: true, filter: (path) => path !== join(root, "node_modules") });
    const inCopy = { cwd: copy, stdio: /** @type {const} */ ("inherit") };
    execSync("npm install --include=dev --ignore-scripts --no-audit --no-fund", inCopy);
    execSync("node scripts/umbrella.mjs", inCopy);
    cpSync(join(copy, "dist"), join(root, "dist"), { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

// pnpm runs `prepare` whenever it installs the workspace, which has no use for the umbrella, and `prepack` only for a
// git URL. The others all run `prepare`.
const { npm_lifecycle_event: event, npm_config_user_agent: installer } = process.env;
if (event === (installer?.startsWith("pnpm/") ? "prepack" : "prepare")) {
  if (existsSync(join(root, "node_modules", "tsup"))) await import("./umbrella.mjs");
  else buildInCopy();
}
