// Packs each built package as it would be published, into the given folder or `tarballs`.
import { resolve } from "node:path";
import { pnpm } from "./pnpm.mjs";

// Unlike npm, pnpm turns `workspace:^` into a range, and adds the root's licence.
pnpm(["--filter=./packages/*", "pack", `--pack-destination=${resolve(process.argv[2] ?? "tarballs")}`]);
