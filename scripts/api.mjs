// Writes `api/NAME.api.md` from each package's built declarations, so that a change to an API shows in review.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { apiReport } from "./api-report.mjs";
import { packages, root } from "./workspace.mjs";

const folder = join(root, "api");
const reports = packages.map((project) => [`${basename(project.folder)}.api.md`, apiReport(project)]);

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of reports) writeFileSync(join(folder, name), text);
