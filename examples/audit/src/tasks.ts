// What runs on the threads.
import { closeSync, openSync, readdirSync, readSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Resource } from "@upshot/resource";
import { expose } from "@upshot/threads/worker";

// Files pass through this one block, so memory does not grow with their size.
const block = Buffer.alloc(2 ** 20);

/** A package's own files, in a fixed order: no links, and none of the packages nested in it. */
function* filesIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.isFile()) yield join(folder, entry.name);
    else if (entry.isDirectory() && entry.name !== "node_modules") yield* filesIn(join(folder, entry.name));
  }
}

/** The size of the package's files, joined and gzipped a block at a time. */
function weigh(folder: string): number {
  let gzipBytes = 0;
  let filled = 0;
  for (const path of filesIn(folder)) {
    using file = Resource.make(() => openSync(path, "r"), closeSync).open();
    for (let read = -1; read !== 0; filled %= block.length) {
      read = readSync(file.value, block, filled, block.length - filled, null);
      filled += read;
      if (filled === block.length) gzipBytes += gzipSync(block).length;
    }
  }
  return gzipBytes + gzipSync(block.subarray(0, filled)).length;
}

export const tasks = expose({ weigh });
