import { afterAll, beforeAll } from "vitest";
import { loadLibrary } from "../src/library.js";
import { install } from "../src/run/globals.js";
import { Loop } from "../src/run/loop.js";
import type { Machine } from "../src/run/run.js";

/** Today's sources on a virtual loop, for the tests of one file. */
export function useMachine(): () => Machine {
  const loop = new Loop();
  let machine: Machine;
  let uninstall: () => void;
  beforeAll(async () => {
    uninstall = install(loop);
    machine = { loop, library: await loadLibrary(loop) };
  });
  afterAll(() => uninstall());
  return () => machine;
}
