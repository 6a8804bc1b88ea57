import { expect, test } from "vitest";
import { KINDS } from "../src/nodes/index.js";
import { generate } from "../src/program/generate.js";
import type { Node } from "../src/program/program.js";
import { run } from "../src/run/run.js";
import { printSummary } from "../src/search/report.js";
import { simulate } from "../src/search/simulate.js";
import { useMachine } from "./machine.js";

const machine = useMachine();
const PROGRAMS = 200;
const seeds = Array.from({ length: PROGRAMS }, (_, index) => index + 1);

const kindsIn = (node: Node): string[] => [node.kind, ...node.children.flatMap(kindsIn)];

test("every invariant holds in every run", async () => {
  const summary = await simulate(machine(), { seed: 1, programs: PROGRAMS });
  expect(Object.keys(summary.violations), printSummary(summary)).toEqual([]);
  expect(summary.runs).toBeGreaterThan(10 * PROGRAMS);
});

test("those programs have every kind of node", () => {
  const tasks = seeds.flatMap((seed) => generate(seed, machine().library.features).tasks);
  expect(new Set(tasks.flatMap(kindsIn))).toEqual(new Set(KINDS.map(({ name }) => name)));
});

test("a program leaves out what the library lacks", () => {
  const kinds = seeds.flatMap((seed) => generate(seed, new Set()).tasks).flatMap(kindsIn);
  expect(kinds.filter((kind) => ["defer", "values", "resource.bind", "pipe.run"].includes(kind))).toEqual([]);
  expect(kinds.filter((kind) => kind.startsWith("either"))).toEqual([]);
});

test("a run does not depend on the runs before it", async () => {
  async function traces(order: number[]): Promise<Map<number, string[]>> {
    const all = new Map<number, string[]>();
    for (const seed of order) {
      const trace: string[] = [];
      await run(machine(), { program: generate(seed, machine().library.features), isLoaded: seed % 3 > 0 }, trace);
      all.set(seed, trace);
    }
    return all;
  }
  expect(await traces(seeds.toReversed())).toEqual(await traces(seeds));
});
