import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Node 20 has no `using` syntax.
  oxc: { target: "es2022" },
  resolve: {
    // Tests import the public names and run the sources, so that coverage crosses packages.
    alias: [
      { find: /^@upshot\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@upshot\/([^/]+)\/(.+)$/, replacement: `${packages}/$1/src/$2` },
    ],
  },
  test: {
    include: ["{packages,examples}/*/test/**/*.test.ts", "simulation/test/*.test.ts"],
    setupFiles: ["scripts/seed-properties.ts"],
    execArgv: ["--expose-gc"],
    // A guard against hangs, wide enough that a busy machine fails no test.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    typecheck: { enabled: true, include: ["packages/*/test/**/*.test-d.ts"], tsconfig: "tsconfig.test.json" },
    coverage: { include: ["packages/*/src/**"] },
  },
});
