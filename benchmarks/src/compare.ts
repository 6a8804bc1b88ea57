import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Measurement } from "./measure.js";

const MEASURE = fileURLToPath(new URL("./measure.js", import.meta.url));

/** One column of a comparison. */
export interface Entrant {
  readonly candidate: string;
  readonly size: number;
}

/** How many processes measure each entrant, and how many timed runs each of those does. */
export interface Effort {
  readonly rounds: number;
  readonly runs: number;
}

/** Measures the entrants in turn, round after round, so that a change in the machine's load hits them alike. */
export function compare(workload: string, entrants: readonly Entrant[], { rounds, runs }: Effort): Measurement[] {
  const samples = entrants.map((): Measurement[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, { candidate, size }] of entrants.entries()) {
      const args = ["--expose-gc", MEASURE, workload, candidate, `${size}`, `${runs}`];
      samples[index]?.push(JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })));
    }
  }
  return samples.map((measurements) => measurements.sort((a, b) => a.ms - b.ms)[rounds >> 1] as Measurement);
}
