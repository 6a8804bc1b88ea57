// Packs each built package into the given folder or `tarballs`, to be installed with no registry. With
// `--as-published`, they are what a registry would hold.
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { pnpm } from "./pnpm.mjs";
import { root } from "./workspace.mjs";

const { values, positionals } = parseArgs({ options: { "as-published": { type: "boolean" } }, allowPositionals: true });
const hooks = values["as-published"] ? [] : [`--config.pnpmfile=${join(root, "scripts", "tarball-hooks.cjs")}`];

// Unlike npm, pnpm turns `workspace:^` into a range, and adds the root's licence.
pnpm([...hooks, "--filter=./packages/*", "pack", `--pack-destination=${resolve(positionals[0] ?? "tarballs")}`]);
