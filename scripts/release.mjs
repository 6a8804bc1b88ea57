// Publishes and tags each package whose version is not on the registry. Changesets needs pnpm on its path for that.
import { pnpm } from "./pnpm.mjs";

pnpm(["exec", "changeset", "publish", ...process.argv.slice(2)], { interactive: true });
