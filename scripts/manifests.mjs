// Completes each package's manifest. A new entry point needs only its key in `exports`, with any value.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { completeManifest } from "./manifest.mjs";
import { packages } from "./workspace.mjs";

for (const project of packages) {
  writeFileSync(join(project.folder, "package.json"), `${JSON.stringify(completeManifest(project), null, 2)}\n`);
}
