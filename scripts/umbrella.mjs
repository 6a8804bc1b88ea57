// Builds every package into the root's `dist`, as `upshot/option` and so on. It runs for an install from a git URL,
// where only the root's own dependencies are sure to exist.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { build } from "tsup";
import ts from "typescript";
import { addCommonJs } from "./commonjs.mjs";
import { entriesOf, packages, publicEntriesOf, root } from "./workspace.mjs";

const dist = join(root, "dist");
const types = join(dist, "_types");
const entries = packages.flatMap(publicEntriesOf);
const sources = new Map(packages.flatMap(entriesOf).map(({ specifier, source }) => [specifier, source]));
const nameOf = (/** @type {string} */ specifier) => specifier.slice("@upshot/".length);

/** @type {(declarationFile: string, specifier: string) => string} */
function relativeImport(declarationFile, specifier) {
  const target = join(types, relative(join(root, "packages"), sources.get(specifier)));
  return `./${relative(dirname(declarationFile), target).replaceAll(sep, "/").replace(/\.ts$/, ".js")}`;
}

/** @type {(file: string, text: string) => void} */
function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

await build({
  config: false,
  entry: Object.fromEntries(entries.map(({ specifier, source }) => [nameOf(specifier), source])),
  outDir: dist,
  tsconfig: join(root, "tsconfig.json"),
  format: "esm",
  target: "es2022",
  platform: "neutral",
  external: [/^node:/, ...packages.flatMap(({ manifest }) => Object.keys(manifest.peerDependencies ?? {}))],
  removeNodeProtocol: false,
  splitting: true,
  sourcemap: true,
  clean: true,
  silent: true,
  esbuildOptions(options) {
    options.chunkNames = "_chunks/[hash]";
  },
});

// The peers' types are not installed here, so the declarations are emitted unchecked. CI checks them once installed.
const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const program = ts.createProgram([...sources.values()], {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: join(root, "packages"),
  outDir: types,
});
const { emitSkipped, diagnostics } = program.emit(undefined, (file, text) => {
  const imports = /(from |import\(|import )"(@upshot\/[^"]+)"/g;
  const rewrite = (/** @type {string} */ line) =>
    /^\s*\/?\*/.test(line)
      ? line.replace(imports, (_, keyword, specifier) => `${keyword}"upshot/${nameOf(specifier)}"`)
      : line.replace(imports, (_, keyword, specifier) => `${keyword}"${relativeImport(file, specifier)}"`);
  write(file, text.split("\n").map(rewrite).join("\n"));
});
if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));

const checker = program.getTypeChecker();
for (const { specifier, source } of entries) {
  const file = join(dist, `${nameOf(specifier)}.d.ts`);
  const module = checker.getSymbolAtLocation(program.getSourceFile(source));
  const names = checker.getExportsOfModule(module).map(({ name }) => name);
  // `export *` leaves out a default export, and beside one, arethetypeswrong does not see through it.
  const exported = names.includes("default") ? `{ ${names.join(", ")} }` : "*";
  write(
    file,
    `/// <reference lib="esnext.disposable" />\nexport ${exported} from "${relativeImport(file, specifier)}";\n`,
  );
}

await addCommonJs(root);
