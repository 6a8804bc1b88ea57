import { existsSync } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { Failure } from "@upshot/try";

/** A package's real folder, or a path that could not be followed, with the reason. */
export interface Found {
  readonly path: string;
  readonly obstacle?: Error;
}

/** What a folder is, which says what its entries are. A store is pnpm's `.pnpm`, with a holder for each package. */
type Role = "modules" | "scope" | "package" | "store" | "holder";

function roleOf(name: string, parent: Role): Role | undefined {
  if (parent === "store") return name === "node_modules" ? "modules" : "holder";
  if (name.startsWith(".")) return name === ".pnpm" ? "store" : undefined;
  return parent === "modules" && name.startsWith("@") ? "scope" : "package";
}

/** Every package under a `node_modules`, in a fixed order. Each real folder counts once, so a loop of links ends. */
export function findPackages(root: string): AsyncGenerator<Found> {
  const seen = new Set<string>();

  async function* visit(given: string, role: Role): AsyncGenerator<Found> {
    const path = await realpath(given);
    if (seen.has(path) || !(await stat(path)).isDirectory()) return;
    seen.add(path);
    if (role === "package") yield { path };
    if (role === "package" || role === "holder") {
      if (existsSync(join(path, "node_modules"))) yield* tryToVisit(join(path, "node_modules"), "modules");
      return;
    }
    for (const name of (await readdir(path)).sort()) {
      const inner = roleOf(name, role);
      if (inner) yield* tryToVisit(join(path, name), inner);
    }
  }

  async function* tryToVisit(path: string, role: Role): AsyncGenerator<Found> {
    try {
      yield* visit(path, role);
    } catch (error) {
      yield { path, obstacle: Failure(error).error };
    }
  }

  return tryToVisit(root, "modules");
}
