import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/workspace.mjs";

const folderOf = (name: string): string => join(root, "integration", "fixtures", name);

/** The files of a folder in `fixtures`, by name. */
export function fixture(name: string): Record<string, string> {
  const folder = folderOf(name);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}

/** Copies a folder of `fixtures`, with the folders in it, into a project. */
export function copyFixture(name: string, project: string): void {
  cpSync(folderOf(name), project, { recursive: true });
}

/** A source that imports `@upshot/*`, for a project that has the umbrella. */
export const unscoped = (text: string): string => text.replaceAll("@upshot/", "upshot/");

/** What `timeOut` in `fixtures/async-core` reports. */
export const timedOut = { error: "TimeoutError", ran: true, stopped: true };

/** What `neglect` in `fixtures/async-core` reports. */
export const heardOnce = { early: [], onTime: ["neglected"], awaited: "neglected", inAll: ["neglected"] };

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
  futureEither: 'Left("slow at 9")',
  pool: [2, 4, 6],
  channel: "ping",
  pipe: ["2", "3"],
  scope: 3,
  threads: ["Right(21)", 'Left("odd")'],
  threadError: "RangeError: too far",
};
