import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/workspace.mjs";

/** The files of a folder in `fixtures`, by name. */
export function fixture(name: string): Record<string, string> {
  const folder = join(root, "integration", "fixtures", name);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}

/** What the program in `fixtures/smoke` reports, wherever it runs. */
export const smokeReport = {
  core: ["a1", "a2"],
  option: "Some(6)",
  either: 'Left("too big")',
  asyncEither: "Right(2)",
  try: "SyntaxError",
  json: true,
  match: "some 3",
  text: "ada",
  resource: ["open", "use", "close", "open", "use", "close"],
  future: 3,
  timeout: true,
  pool: [2, 4, 6],
  channel: "ping",
  pipe: ["2", "3"],
  scope: 3,
  threads: ["Right(21)", 'Left("odd")'],
  threadError: "RangeError: too far",
};
