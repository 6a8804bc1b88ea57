import { existsSync, readFileSync } from "node:fs";
import { defineConfig } from "tsup";

// Runs in each package's folder: its `exports` are the one list of its entry points.
const manifest: { exports: Record<string, unknown> } = JSON.parse(readFileSync("package.json", "utf8"));

function entryOf(subpath: string): [name: string, source: string] {
  const name = subpath === "." ? "index" : subpath.slice("./".length);
  return [name, existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`];
}

export default defineConfig({
  entry: Object.fromEntries(
    Object.keys(manifest.exports)
      .filter((subpath) => subpath !== "./package.json")
      .map(entryOf),
  ),
  tsconfig: "../../tsconfig.base.json",
  format: "esm",
  target: "es2022",
  platform: "neutral",
  external: [/^node:/],
  removeNodeProtocol: false,
  splitting: true,
  sourcemap: true,
  clean: true,
  dts: {
    // Users need not configure `Symbol.dispose` to read our declarations.
    banner: '/// <reference lib="esnext.disposable" />',
    compilerOptions: { ignoreDeprecations: "6.0" },
  },
});
