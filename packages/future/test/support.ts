import { spawnSync } from "node:child_process";
import { Future } from "@upshot/future";
import { afterEach, beforeEach, vi } from "vitest";

const realImmediate = setImmediate;

/** Lets every microtask run, without moving the clock. */
export const flush = () => new Promise((resolve) => realImmediate(resolve));

export const advance = (ms) => vi.advanceTimersByTimeAsync(ms);

/** A promise on the fake clock that ignores every signal. */
export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export const never = () => new Promise(() => {});

export const untilAborted = (signal) =>
  new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));

export const throwing = (error) => () => {
  throw error;
};

export const errorOf = async (future) => (await future.settled()).error;

/** A future to complete by hand, which cancellation can reach. */
export function manual() {
  const handle = {};
  handle.future = Future.create(({ succeed, fail, signal }) => Object.assign(handle, { succeed, fail, signal }));
  return handle;
}

/** Follows a promise, so that a test can look at it without waiting for it. */
export function watch(promise) {
  const seen = { state: "pending" };
  promise.then(
    (value) => Object.assign(seen, { state: "resolved", value }),
    (error) => Object.assign(seen, { state: "rejected", error }),
  );
  return seen;
}

export async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await flush();
    gc();
  }
  await flush();
}

export function heapInMegabytes() {
  gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** Puts each test on fake timers, and gathers what is reported during it. */
export function useFakeWorld() {
  const reported = [];
  Future.onUnobservedFailure((error) => reported.push(error));
  beforeEach(() => {
    reported.length = 0;
    vi.useFakeTimers();
  });
  afterEach(() => vi.useRealTimers());
  return reported;
}

/** Runs a module in a process of its own, where the package in `folder` can be imported as built. */
export function runScript(folder, source, flags = []) {
  return spawnSync(process.execPath, [...flags, "--input-type=module", "--eval", source], {
    cwd: folder,
    encoding: "utf8",
    timeout: 110_000,
  });
}

export async function microtasks(count) {
  for (let left = count; left > 0; left--) await undefined;
}
