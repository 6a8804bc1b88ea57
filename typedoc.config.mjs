import { packages, publicEntriesOf } from "./scripts/workspace.mjs";

/** @type {Partial<import("typedoc").TypeDocOptions>} */
export default {
  name: "Upshot",
  entryPoints: packages.flatMap(publicEntriesOf).map(({ source }) => source),
  plugin: ["./scripts/typedoc-plugin.mjs"],
  out: "reference",
  alwaysCreateEntryPointModule: true,
  readme: "none",
  disableSources: true,
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  excludeExternals: true,
  validation: { notDocumented: false, notExported: false, invalidLink: true },
  treatWarningsAsErrors: true,
};
