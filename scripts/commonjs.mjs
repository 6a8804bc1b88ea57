// Derives CommonJS from a finished ES build, file by file. So the entry points share their chunks, and with those their
// state, exactly as the ES modules do, and no declaration is generated twice.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { build } from "esbuild";

/** Dependencies that cannot be required, and of which the CommonJS build carries a copy. */
const esmOnly = ["devalue"];

/** An ES module is strict without saying so. */
const strict = '"use strict";';

/** @type {import("esbuild").BuildOptions} */
const options = { bundle: true, format: "cjs", platform: "node", target: "es2022", tsconfigRaw: {} };

/** @type {(name: string, folder: string, outfile: string) => Promise<unknown>} */
function carry(name, folder, outfile) {
  const licence = readFileSync(join(folder, "node_modules", name, "LICENSE"), "utf8");
  // Following pnpm's links would write its store's layout into the file.
  const where = { absWorkingDir: folder, preserveSymlinks: true };
  const banner = { js: `/*! ${name}\n\n${licence}*/\n${strict}` };
  return build({ ...options, ...where, entryPoints: [name], outfile, banner });
}

/** @type {(folder: string, files: string[]) => Promise<void>} */
async function convertModules(folder, files) {
  const dist = join(folder, "dist");
  /** @type {Map<string, string>} */
  const carried = new Map();

  /** @type {(specifier: string, importer: string) => string} */
  function redirect(specifier, importer) {
    if (!esmOnly.includes(specifier)) return specifier.replace(/^(\..*)\.js$/, "$1.cjs");
    const copy = join(dist, "_vendor", `${specifier}.cjs`);
    carried.set(specifier, copy);
    return `./${relative(dirname(importer), copy).replaceAll(sep, "/")}`;
  }

  await build({
    ...options,
    absWorkingDir: folder,
    entryPoints: files,
    outbase: dist,
    outdir: dist,
    outExtension: { ".js": ".cjs" },
    sourcemap: true,
    banner: { js: strict },
    logOverride: { "empty-import-meta": "error" },
    plugins: [
      {
        name: "redirect-imports",
        setup: ({ onResolve }) =>
          onResolve({ filter: /./ }, ({ kind, path, importer }) =>
            kind === "entry-point" ? undefined : { path: redirect(path, importer), external: true },
          ),
      },
    ],
  });
  // A file that only re-exports has an empty map, and esbuild would take the ES module for its source.
  for (const file of files) {
    const map = readFileSync(`${file}.map`, "utf8");
    if (JSON.parse(map).sources.length === 0) writeFileSync(file.replace(/\.js$/, ".cjs.map"), map);
  }
  for (const [name, copy] of carried) await carry(name, folder, copy);
}

/** @type {(file: string) => void} */
function convertDeclarations(file) {
  // A comment is matched too, so that the examples in it are left as they are.
  const commentOrImport = /\/\*\*[\s\S]*?\*\/|((?:from |import\(|import )["']\.[^"']*)\.js(?=["'])/g;
  const text = readFileSync(file, "utf8").replace(commentOrImport, (all, stem) => (stem ? `${stem}.cjs` : all));
  writeFileSync(file.replace(/\.ts$/, ".cts"), text);
}

/**
 * Writes a `.cjs` beside each `.js` in the `dist` of this folder, and a `.d.cts` beside each `.d.ts`.
 *
 * @type {(folder: string) => Promise<void>}
 */
export async function addCommonJs(folder) {
  const dist = join(folder, "dist");
  const files = readdirSync(dist, { recursive: true, encoding: "utf8" }).map((name) => join(dist, name));
  const ending = (/** @type {string} */ suffix) => files.filter((file) => file.endsWith(suffix));
  await convertModules(folder, ending(".js"));
  for (const file of ending(".d.ts")) convertDeclarations(file);
}
