/**
 * Makes our other packages optional peers. pnpm, yarn and bun look a dependency up in the registry even when its
 * tarball is installed beside it, and the name may be anyone's there. An optional peer is taken from the project alone.
 * It gets no entry in `peerDependencies`, or npm would look up one that is missing.
 *
 * @type {(manifest: Record<string, any>) => Record<string, any>}
 */
function beforePacking(manifest) {
  for (const name of Object.keys(manifest.dependencies ?? {})) {
    if (!name.startsWith("@upshot/")) continue;
    delete manifest.dependencies[name];
    manifest.peerDependenciesMeta = { ...manifest.peerDependenciesMeta, [name]: { optional: true } };
  }
  return manifest;
}

module.exports = { hooks: { beforePacking } };
