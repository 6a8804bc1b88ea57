import { isObject, misuse } from "@upshot/core/internal";
import { checkCount, checkTime } from "@upshot/future/internal";
import { countCores } from "../platform.js";
import type { ThreadPoolOptions, WorkerLike } from "../types.js";
import { createWorker } from "./port.js";

/** The arguments of ThreadPool, checked and with their defaults. */
export interface Settings {
  createWorker(): WorkerLike;
  /** What errors call the module. */
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly idleTimeout: number;
  readonly maxQueued: number;
  readonly grace: number;
}

export function toSettings(source: URL | (() => WorkerLike), options: ThreadPoolOptions = {}): Settings {
  const isFactory = typeof source === "function";
  if (!isFactory && !(source instanceof URL)) {
    throw misuse('new URL("./tasks.js", import.meta.url), or a function that makes a Worker', source);
  }
  if (!isObject(options)) throw misuse("options such as { max }", options);
  const { min = 0, idleTimeout = 10_000, maxQueued = Infinity, grace = 1_000, resourceLimits } = options;
  checkCount(min, "min", 0);
  const { max = Math.max(min, countCores()) } = options;
  checkCount(max, "max", 1);
  if (min > max || min === Infinity) throw misuse(`min to be finite and at most max (${max})`, min, RangeError);
  checkTime(idleTimeout, "idleTimeout");
  checkTime(grace, "grace");
  if (resourceLimits !== undefined) {
    if (!isObject(resourceLimits)) throw misuse("resourceLimits to be an object", resourceLimits);
    if (isFactory) throw misuse("resourceLimits to be given to the Worker that the function makes", resourceLimits);
  }
  return {
    createWorker: isFactory ? () => source() : () => createWorker(source, resourceLimits),
    // The function's text is all that is known of the file, and usually names it.
    label: isFactory ? `the module of ${String(source).replace(/\s+/g, " ").slice(0, 200)}` : source.href,
    min,
    max,
    idleTimeout,
    maxQueued,
    grace,
  };
}
