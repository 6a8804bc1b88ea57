import { join } from "node:path";
import { expect, test } from "vitest";
import { copyFixture } from "./support/fixtures.js";
import { install, newFolder, write } from "./support/project.js";
import { buildReleased } from "./support/released.js";
import { run } from "./support/run.js";

test("a FutureEither is a future to the released packages, and to a second copy of itself", async () => {
  const project = await install(newFolder("future-either"), ["@upshot/future-either"]);
  await install(join(project, "other"), ["@upshot/future-either"]);
  write(project, { "other/index.js": 'export * from "@upshot/future-either";' });
  copyFixture("future-either", project);
  expect(await run(project, process.execPath, ["main.js", await buildReleased()])).toBe("They work together.\n");
});
