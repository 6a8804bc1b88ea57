import { join } from "node:path";
import { run } from "./run.js";

/** Runs a project's own Jest, which must succeed, and gives the number of tests that passed. */
export async function passedInJest(project: string): Promise<number> {
  // These keep Jest's files in the project and allow for a busy machine. None changes how a module is loaded.
  const flags = [`--cacheDirectory=${join(project, ".jest")}`, "--no-watchman", "--testTimeout=120000", "--json"];
  return JSON.parse(await run(project, process.execPath, ["node_modules/jest/bin/jest.js", ...flags])).numPassedTests;
}
