import { expect, test } from "vitest";
import { root } from "../scripts/workspace.mjs";
import { buildReleased } from "./support/released.js";
import { attempt } from "./support/run.js";

test("the simulation finds the faults of the first release", async () => {
  const args = [
    "simulation/dist/main.js",
    "--library",
    await buildReleased(),
    "--programs=300",
    "--keep-going",
    "--json",
  ];
  const { code, stdout } = await attempt(root, process.execPath, args);
  const { violations } = JSON.parse(stdout);
  // Its queue paused with results in it, which shows only beside load.
  expect([code, violations["result-held-back"].quiet]).toEqual([1, 0]);
  expect(Object.keys(violations)).toEqual(
    expect.arrayContaining(["result-held-back", "message-lost", "permit-lost", "error-lost", "cleanup-order"]),
  );
});
