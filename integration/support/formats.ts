import { join } from "node:path";
import { build } from "esbuild";
import { expect } from "vitest";
import { fixture, smokeReport } from "./fixtures.js";
import { write } from "./project.js";
import { run } from "./run.js";
import { importing, typeErrors } from "./typescript.js";

/** With this, Node's `require` gets CommonJS, as Jest's does. */
export const WITHOUT_REQUIRE_ESM = "--no-experimental-require-module";

/** A way to set up a TypeScript project. */
export interface Mode {
  name: string;
  /** Of the sources. A plain `ts` is CommonJS. */
  extension: "ts" | "cts" | "mts";
  compilerOptions: { module: string; moduleResolution?: string };
}

export const modes: Mode[] = [
  { name: "commonjs", extension: "ts", compilerOptions: { module: "commonjs", moduleResolution: "node10" } },
  ...["node16", "nodenext"].flatMap((module) =>
    (["cts", "mts"] as const).map((extension) => ({
      name: `${module}, from .${extension}`,
      extension,
      compilerOptions: { module },
    })),
  ),
  { name: "bundler", extension: "mts", compilerOptions: { module: "esnext", moduleResolution: "bundler" } },
];

export interface Subject {
  /** Where the packages are installed, with their peers. */
  project: string;
  specifiers: string[];
  /** Turns a source that imports `@upshot/*` into one for this project. */
  adapt?: (source: string) => string;
}

/** Compiles the smoke program, the matchers and an import of every entry point, and runs what comes out. */
export async function compileAndRun(subject: Subject, mode: Mode, compiler: string): Promise<void> {
  const { project, specifiers, adapt = (source) => source } = subject;
  const { extension } = mode;
  const built = extension.replace("ts", "js");
  const [smoke, formats] = [fixture("smoke"), fixture("formats")];
  const sources = {
    main: `import "./entries.js";\n${extension === "mts" ? smoke["main.ts"] : formats["main.cts"]}`,
    smoke: smoke["smoke.ts"],
    tasks: smoke["tasks.ts"],
    matchers: formats["matchers.ts"],
    entries: importing(specifiers),
  };
  const files = Object.entries(sources).map(([name, source]) => [
    `${name}.${extension}`,
    adapt(source).replace(/("\.\/\w+)\.js"/g, `$1.${built}"`),
  ]);
  const folder = join(project, crypto.randomUUID());
  write(folder, { ...Object.fromEntries(files), "package.json": { type: "commonjs" } });

  const compilerOptions = {
    ...mode.compilerOptions,
    // TypeScript 6 deprecates `node10`.
    ...(compiler === "typescript" && { ignoreDeprecations: "6.0" }),
    verbatimModuleSyntax: false,
    esModuleInterop: true,
    noEmit: false,
  };
  const names = files.map(([name]) => name);
  expect(await typeErrors(folder, names, { compiler, compilerOptions })).toEqual([]);

  if (mode.compilerOptions.moduleResolution === "bundler") await bundle(folder, ["main.mjs", "tasks.mjs"]);
  expect(JSON.parse(await run(folder, process.execPath, [WITHOUT_REQUIRE_ESM, `main.${built}`]))).toEqual(smokeReport);
}

/** Replaces each of these files with its bundle, for Node. */
export async function bundle(folder: string, entryPoints: string[]): Promise<void> {
  await build({
    absWorkingDir: folder,
    entryPoints,
    outdir: ".",
    outExtension: { ".js": ".mjs" },
    allowOverwrite: true,
    bundle: true,
    format: "esm",
    platform: "node",
    external: ["bullmq", "ioredis"],
  });
}
