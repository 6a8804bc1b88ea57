import { defineConfig } from "vitest/config";
import unit from "./vitest.config.js";

const shared = { ...unit.test, typecheck: { enabled: false } };

// Tests that need more than Node: a Redis server, a browser, or the installed packages.
export default defineConfig({
  test: {
    projects: [
      { ...unit, test: { ...shared, name: "packages", include: ["packages/*/integration/**/*.test.ts"] } },
      {
        test: {
          name: "installed",
          include: ["integration/*.test.ts"],
          globalSetup: "integration/support/pack.ts",
          // These mostly wait for compilers, and go last so that they slow no test that watches a clock.
          sequence: { groupOrder: 1 },
          maxWorkers: 2,
          maxConcurrency: 2,
          testTimeout: 400_000,
          hookTimeout: 400_000,
        },
      },
    ],
  },
});
