import { entriesOf } from "./workspace.mjs";

/**
 * The conditions of one entry point. Whatever can require an ES module gets that, and so shares one copy with `import`:
 * Node says so by `module-sync`, and bundlers by `module`.
 *
 * @type {(subpath: string) => object}
 */
export function conditionsOf(subpath) {
  const stem = `./dist/${subpath}`;
  const esm = `${stem}.js`;
  return {
    require: { types: `${stem}.d.cts`, "module-sync": esm, module: esm, default: `${stem}.cjs` },
    default: { types: `${stem}.d.ts`, default: esm },
  };
}

/**
 * A package's manifest, with every field that follows from the keys of its `exports`.
 *
 * @type {(project: import("./workspace.mjs").Project) => Record<string, any>}
 */
export function completeManifest(project) {
  const subpaths = entriesOf(project).map(({ subpath }) => subpath);
  const others = subpaths.filter((subpath) => subpath !== "index");
  const derived = {
    // These three are for `moduleResolution: node10`, which does not read `exports`.
    main: "./dist/index.cjs",
    types: "./dist/index.d.cts",
    ...(others.length > 0 && {
      typesVersions: { "*": Object.fromEntries(others.map((subpath) => [subpath, [`./dist/${subpath}.d.cts`]])) },
    }),
    exports: {
      ...Object.fromEntries(subpaths.map((path) => [path === "index" ? "." : `./${path}`, conditionsOf(path)])),
      "./package.json": "./package.json",
    },
  };
  const { main, types, typesVersions, ...written } = project.manifest;
  const fields = Object.entries(written).flatMap((field) =>
    field[0] === "exports" ? Object.entries(derived) : [field],
  );
  const build = "tsup --config ../../tsup.config.ts && node ../../scripts/build-commonjs.mjs";
  return { ...Object.fromEntries(fields), scripts: { ...written.scripts, build } };
}
