// Measures one candidate, in a process of its own: `node --expose-gc measure.js <workload> <candidate> <size> <runs>`.
import { Bench } from "tinybench";
import { workloads } from "./workloads/index.js";

export interface Measurement {
  /** The median time of a run. */
  readonly ms: number;
  /** What the run holds on the heap at its peak, for workloads that say where that is. */
  readonly heapMb: number | undefined;
  readonly checksum: number;
}

const [workload = "", candidate = "", size, runs] = process.argv.slice(2);
const run = await workloads[workload]?.candidates[candidate]?.();
if (!run) throw new Error(`There is no candidate ${candidate} of ${workload}`);

function heapMegabytes(): number {
  gc?.();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

// The first run also warms up.
const atRest = heapMegabytes();
let heapMb: number | undefined;
const checksum = await run(Number(size), () => {
  heapMb = Math.max(0, heapMegabytes() - atRest);
});

const bench = new Bench({ time: 0, iterations: Number(runs), warmupTime: 0, warmupIterations: 1, throws: true });
const timedRun = async (): Promise<void> => {
  if ((await run(Number(size), () => {})) !== checksum) throw new Error("The checksum changed between runs");
};
const [task] = await bench.add(candidate, timedRun, { async: true }).run();
if (task?.result.state !== "completed") throw new Error(`${candidate} did not complete`);

const measurement: Measurement = { ms: task.result.latency.p50, heapMb, checksum };
// Some candidates leave threads behind.
process.stdout.write(JSON.stringify(measurement), () => process.exit());
