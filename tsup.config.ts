import { defineConfig } from "tsup";
import { entriesOf, readProject } from "./scripts/workspace.mjs";

// Runs in each package's folder.
export default defineConfig({
  entry: Object.fromEntries(entriesOf(readProject(process.cwd())).map(({ subpath, source }) => [subpath, source])),
  tsconfig: "../../tsconfig.base.json",
  format: "esm",
  target: "es2022",
  platform: "neutral",
  external: [/^node:/],
  removeNodeProtocol: false,
  splitting: true,
  plugins: [
    {
      // Bundlers warn of a bare import in a package without side effects. The empty line keeps the source map right.
      name: "drop-bare-imports-of-chunks",
      renderChunk: (code) => ({ code: code.replace(/^import "[./]+chunk-\w+\.js";$/gm, "") }),
    },
  ],
  sourcemap: true,
  clean: true,
  dts: {
    // Users need not configure `Symbol.dispose` to read our declarations.
    banner: '/// <reference lib="esnext.disposable" />',
    compilerOptions: { ignoreDeprecations: "6.0" },
  },
});
