import { expect } from "vitest";
import { root } from "../../scripts/workspace.mjs";
import { tool } from "./project.js";
import { run } from "./run.js";

export async function satisfyPublint(tarball: string): Promise<void> {
  const report = await run(root, process.execPath, [tool("publint"), "run", tarball, "--strict"]);
  expect(report).not.toMatch(/Warnings:|Errors:/);
}

/** In every mode. It finds the entry points itself, unless `exports` gives them as a pattern. */
export async function satisfyAttw(tarball: string, entryPoints: string[] = []): Promise<void> {
  const chosen = entryPoints.length > 0 ? ["--entrypoints", ...entryPoints] : [];
  const attw = tool("@arethetypeswrong/cli", "attw");
  await run(root, process.execPath, [attw, tarball, "--profile=strict", "--no-definitely-typed", ...chosen]);
}
