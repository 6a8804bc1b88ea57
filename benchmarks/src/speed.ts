// `npm run bench -- [workload…] [--chart] [--scale] [--check]`: see docs/performance.md.
import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { drawChart, type Ratio } from "./chart.js";
import { compare, type Effort } from "./compare.js";
import type { Measurement } from "./measure.js";
import { startTable } from "./table.js";
import type { Workload } from "./workload.js";
import { workloads } from "./workloads/index.js";

const flag = { type: "boolean" } as const;
const { values: flags, positionals } = parseArgs({
  options: { chart: flag, scale: flag, check: flag },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(workloads, name));
if (unknown) throw new Error(`There is no workload ${unknown}. There are: ${Object.keys(workloads).join(", ")}`);
const chosen = Object.entries(workloads).filter(([name]) => positionals.length === 0 || positionals.includes(name));

function measureAll(name: string, { candidates }: Workload, size: number, effort: Effort): Map<string, Measurement> {
  const entrants = Object.keys(candidates).map((candidate) => ({ candidate, size }));
  const measurements = compare(name, entrants, effort);
  if (new Set(measurements.map(({ checksum }) => checksum)).size > 1) {
    throw new Error(`The checksums of ${name} differ: ${JSON.stringify(measurements)}`);
  }
  return new Map(entrants.map(({ candidate }, index) => [candidate, measurements[index] as Measurement]));
}

const heapOf = ({ heapMb }: Measurement): string => (heapMb === undefined ? "" : `, ${heapMb.toFixed(1)} MB`);

function againstPeers(): Ratio[] {
  const printRow = startTable("Workload", "Upshot over the peer (target)", "Time of a run, and heap at its peak");
  return chosen.flatMap(([name, workload]) => {
    const results = measureAll(name, workload, workload.size, { rounds: 5, runs: 5 });
    const msOf = (candidate: string): number => results.get(candidate)?.ms ?? Number.NaN;
    const ratios = workload.targets.map(({ peers, ratio: target }): Ratio => {
      const peer = peers.reduce((best, other) => (msOf(other) < msOf(best) ? other : best));
      return { title: workload.title, peer, ratio: msOf("upshot") / msOf(peer), target };
    });
    printRow(
      workload.title,
      ratios
        .map(
          ({ peer, ratio, target }) =>
            `${ratio.toFixed(2)} × ${peer} (${target}${ratio > target ? ", **missed**" : ""})`,
        )
        .join("; "),
      [...results].map(([candidate, result]) => `${candidate} ${result.ms.toFixed(1)} ms${heapOf(result)}`).join("; "),
    );
    return ratios;
  });
}

function atTenTimes(): void {
  const printRow = startTable("Workload", "Time per operation at ten times the size", "Heap at its peak");
  for (const [name, { title, size }] of chosen) {
    const entrants = [size, size * 10].map((scaled) => ({ candidate: "upshot", size: scaled }));
    const [small, large] = compare(name, entrants, { rounds: 1, runs: 3 }) as [Measurement, Measurement];
    const heaps =
      small.heapMb === undefined ? "" : `${small.heapMb.toFixed(1)} MB, then ${large.heapMb?.toFixed(1)} MB`;
    printRow(title, `${(large.ms / 10 / small.ms).toFixed(2)} ×`, heaps);
  }
}

if (flags.check) {
  for (const [name, workload] of chosen) measureAll(name, workload, 20, { rounds: 1, runs: 1 });
  console.log(`The candidates of ${chosen.length} workloads agree.`);
} else {
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
  if (flags.scale) atTenTimes();
  else {
    const ratios = againstPeers();
    if (flags.chart) writeFileSync(new URL("../../docs/performance.svg", import.meta.url), drawChart(ratios));
  }
}
