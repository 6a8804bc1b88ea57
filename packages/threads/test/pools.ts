import { ThreadPool } from "@upshot/threads";
import { onTestFinished } from "vitest";

export const fixture = (name) => new URL(`./fixtures/${name}.js`, import.meta.url);

export function open(options, module = fixture("faults")) {
  const pool = ThreadPool(module, options);
  onTestFinished(() => pool.shutdown({ grace: 0 }));
  return pool;
}

export const sharedInts = (length = 1) => new Int32Array(new SharedArrayBuffer(4 * length));

export function unlatch(latch) {
  Atomics.store(latch, 0, 1);
  Atomics.notify(latch, 0);
}

/** Queues so many quick tasks that the pool sends those after them ahead. */
export const rush = (pool) => Promise.all(Array.from({ length: 2_000 }, (_, n) => pool.run("double", n)));
