import { defineConfig } from "vitest/config";
import unit from "./vitest.config.js";

// Tests that need more than Node: a Redis server, a browser, or the installed packages.
export default defineConfig({
  ...unit,
  test: {
    ...unit.test,
    include: ["packages/*/integration/**/*.test.ts", "integration/**/*.test.ts"],
    typecheck: { enabled: false },
  },
});
