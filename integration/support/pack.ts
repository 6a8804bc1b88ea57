import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { root } from "../../scripts/workspace.mjs";
import { run } from "./run.js";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder outside the checkout that holds the tarballs and every project that a test makes. */
    scratch: string;
  }
}

export default async function pack(project: TestProject): Promise<() => Promise<void>> {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), "upshot-")));
  const remove = (): Promise<void> => rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  try {
    await run(root, process.execPath, ["scripts/tarballs.mjs", "--as-published", scratch]);
  } catch (error) {
    await remove();
    throw error;
  }
  project.provide("scratch", scratch);
  return remove;
}
