import { existsSync, opendirSync, realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Either, Left } from "@upshot/either";
import { match } from "@upshot/match";

const USAGE = "usage: npm start -- [folder] [--out report.json]";
const OWN_MODULES = fileURLToPath(new URL("../../../node_modules", import.meta.url));

export interface Command {
  readonly folder: string;
  readonly out: string | undefined;
  /** Where the user typed the command, which all paths are relative to. */
  readonly base: string;
}

/** The command line, or one line on what is wrong with it. */
export function readCommand(): Either<string, Command> {
  // `npm start` moves to the project's root, and says where it came from.
  const { npm_lifecycle_event: script, INIT_CWD: typedIn } = process.env;
  const base = realpathSync((script === "start" && typedIn) || process.cwd());

  return Either.do(function* () {
    const { values, positionals } = yield* Either.try(
      () => parseArgs({ options: { out: { type: "string" } }, allowPositionals: true }),
      () => USAGE,
    );
    if (positionals.length > 1 || values.out === "") yield* Left(USAGE);
    const folder = yield* openFolder(resolve(base, positionals[0] ?? OWN_MODULES));
    return { folder, out: values.out && resolve(base, values.out), base };
  });
}

/** `folder` if it can be read. A project's folder stands for its `node_modules`. */
function openFolder(folder: string): Either<string, string> {
  const inside = join(folder, "node_modules");
  return Either.try(
    () => opendirSync(folder).closeSync(),
    (error) =>
      match(error)
        .case({ code: "ENOENT" }, () => `no such folder: ${folder}`)
        .case({ code: "ENOTDIR" }, () => `not a folder: ${folder}`)
        .else(() => String(error)),
  ).map(() => (basename(folder) !== "node_modules" && existsSync(inside) ? inside : folder));
}
