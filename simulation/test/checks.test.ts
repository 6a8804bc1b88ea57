import { describe, expect, test } from "vitest";
import type { Program } from "../src/program/program.js";
import { type Machine, run } from "../src/run/run.js";
import { exhaust, explore } from "../src/search/explore.js";
import { printSummary } from "../src/search/report.js";
import { simulate } from "../src/search/simulate.js";
import { useMachine } from "./machine.js";
import { PLANTS, type Plant } from "./plants.js";

const machine = useMachine();

function planted({ plant }: Plant): Machine {
  const { library, loop } = machine();
  return { loop, library: { ...library, ...plant(library) } };
}

async function kindsFound(on: Machine, { name, tasks }: Plant): Promise<string[]> {
  const setup = { capacity: "unbounded", messages: 1, slots: 1, rate: name.includes("rate"), lock: "Mutex" } as const;
  const program: Program = { seed: 1, setup, tasks };
  const kinds = new Set<string>();
  await explore(on, program, false, exhaust, (_, { violations }) => {
    for (const { kind } of violations) kinds.add(kind);
    return false;
  });
  return [...kinds];
}

describe.each(Object.entries(PLANTS))("%s", (kind, plants) => {
  test.each(plants)("is found in $name, and not without it", async (plant) => {
    expect(await kindsFound(planted(plant), plant)).toContain(kind);
    expect(await kindsFound(machine(), plant)).toEqual([]);
  });
});

test("a failure is shrunk, and printed with its seed and a replay that fails too", async () => {
  const faulty = planted(PLANTS["message-lost"][0] as Plant);
  const summary = await simulate(faulty, { seed: 1, programs: 200, kind: "message-lost" });
  const printed = printSummary(summary);
  expect(printed).toContain(`--seed ${summary.programs} --programs 1`);
  expect(printed).toMatch(/task\n +race\n +receive\(.*\)\n +value\nWith no fault/);

  const { violations } = await run(faulty, JSON.parse(/--replay '(.*)'/.exec(printed)?.[1] ?? ""));
  expect(violations.map(({ kind }) => kind)).toContain("message-lost");
});
