import { fileURLToPath } from "node:url";
import { defineConfig, mergeConfig } from "vitest/config";
import unit from "./vitest.config.js";

// Only `integration` installs it, so that `npm start` and `npm test` need not.
const playwright = fileURLToPath(new URL("integration/node_modules/playwright-core/index.mjs", import.meta.url));

// Tests that need more than Node: a Redis server, a browser, or the installed packages.
export default defineConfig({
  test: {
    projects: [
      {
        ...mergeConfig(unit, { resolve: { alias: { "playwright-core": playwright } } }),
        test: {
          ...unit.test,
          name: "packages",
          include: ["packages/*/integration/**/*.test.ts"],
          typecheck: { enabled: false },
        },
      },
      {
        test: {
          name: "installed",
          include: ["integration/*.test.ts"],
          globalSetup: "integration/support/pack.ts",
          // These keep both cores busy, and go last so that they slow no test that watches a clock.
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
