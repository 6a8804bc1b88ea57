import type { ViolationKind } from "../checks/violation.js";
import { generate } from "../program/generate.js";
import { type Machine, run, type Scenario } from "../run/run.js";
import { explore, sample } from "./explore.js";
import { shrink } from "./shrink.js";

export interface Search {
  /** The seed of the first program. Each further one has the next. */
  readonly seed: number;
  readonly programs?: number | undefined;
  readonly seconds?: number | undefined;
  /** Goes on after a program that fails. */
  readonly keepGoing?: boolean | undefined;
  /** Passes over every other kind of violation. */
  readonly kind?: string | undefined;
}

/** One kind of violation: in how many runs it showed, and its first case, shrunk. */
export interface Finding {
  quiet: number;
  loaded: number;
  /** The first few programs that show it. */
  readonly seeds: number[];
  readonly example: Example;
}

export interface Example {
  readonly scenario: Scenario;
  readonly detail: string;
  readonly trace: string[];
}

export interface Summary {
  readonly seed: number;
  readonly programs: number;
  readonly runs: number;
  /** Without the time for shrinking. */
  readonly seconds: number;
  readonly violations: Partial<Record<ViolationKind, Finding>>;
}

/** Runs programs, each with all its faults, both quiet and beside load. */
export async function simulate(machine: Machine, search: Search): Promise<Summary> {
  const { seed, programs: mostPrograms = Infinity, seconds: mostSeconds = Infinity } = search;
  const tallies = new Map<ViolationKind, Omit<Finding, "example"> & { readonly first: Scenario }>();
  // The other clocks are virtual.
  const start = process.uptime();
  let programs = 0;
  let runs = 0;

  while (programs < mostPrograms && process.uptime() - start < mostSeconds && (search.keepGoing || !tallies.size)) {
    const program = generate(seed + programs++, machine.library.features);
    for (const isLoaded of [false, true]) {
      await explore(machine, program, isLoaded, sample, (scenario, world) => {
        runs++;
        for (const { kind } of world.violations) {
          if (kind !== (search.kind ?? kind)) continue;
          const tally = tallies.get(kind) ?? { quiet: 0, loaded: 0, seeds: [] as number[], first: scenario };
          tallies.set(kind, tally);
          tally[isLoaded ? "loaded" : "quiet"]++;
          if (tally.seeds.length < 20 && tally.seeds.at(-1) !== program.seed) tally.seeds.push(program.seed);
        }
        return false;
      });
    }
  }

  const summary: Summary = { seed, programs, runs, seconds: process.uptime() - start, violations: {} };
  for (const [kind, { first, ...tally }] of tallies) {
    const scenario = await shrink(machine, first, kind);
    const trace: string[] = [];
    const { violations } = await run(machine, scenario, trace);
    const detail = violations.find((violation) => violation.kind === kind)?.detail ?? "it did not happen again";
    summary.violations[kind] = { ...tally, example: { scenario, detail, trace } };
  }
  return summary;
}
