import { fileURLToPath } from "node:url";
import type { Job } from "../workers/spin.js";
import type { tasks } from "../workers/upshot.js";
import { type Candidate, type Run, range, sum, type Workload } from "../workload.js";

const THREADS = 2;
const peers = ["piscina", "tinypool", "poolifier"];

type Submit = (job: Job) => PromiseLike<number>;

// This module is built into the folder that holds `workers`.
const workerUrl = (name: string): URL => new URL(`./workers/${name}.js`, import.meta.url);
const fixed = { minThreads: THREADS, maxThreads: THREADS };

const pools: Record<keyof Workload["candidates"], () => Promise<Submit>> = {
  async upshot() {
    const { ThreadPool } = await import("@upshot/threads");
    const pool = ThreadPool<typeof tasks>(workerUrl("upshot"), { min: THREADS, max: THREADS });
    return (job) => pool.run("spin", job);
  },
  async piscina() {
    const pool = new (await import("piscina")).Piscina({ filename: workerUrl("plain").href, ...fixed });
    return (job) => pool.run(job);
  },
  async tinypool() {
    const pool = new (await import("tinypool")).Tinypool({ filename: workerUrl("plain").href, ...fixed });
    return (job) => pool.run(job);
  },
  async poolifier() {
    const pool = new (await import("poolifier")).FixedThreadPool<Job, number>(
      THREADS,
      fileURLToPath(workerUrl("poolifier")),
    );
    return (job) => pool.execute(job);
  },
  // Bare workers, in turn, with no errors, no cancelling and no balancing.
  async native() {
    const { Worker } = await import("node:worker_threads");
    const lanes = range(THREADS).map((): Submit => {
      const waiting = new Map<number, (result: number) => void>();
      let [sent, answered] = [0, 0];
      const worker = new Worker(workerUrl("native")).on("message", (result: number) => {
        waiting.get(answered)?.(result);
        waiting.delete(answered++);
      });
      return (job) => new Promise((resolve) => waiting.set(sent++, resolve) && worker.postMessage(job));
    });
    return (job) => (lanes[job.n % THREADS] as Submit)(job);
  },
};

function onThreads(title: string, size: number, ratio: number, use: (submit: Submit) => Run): Workload {
  const candidates = Object.entries(pools).map(([name, open]): [string, Candidate] => [
    name,
    async () => use(await open()),
  ]);
  return {
    title,
    size,
    targets: [{ peers, ratio }],
    candidates: Object.fromEntries(candidates) as Workload["candidates"],
  };
}

function allAtOnce(ms: number): (submit: Submit) => Run {
  return (submit) => async (size, atPeak) => {
    const results = range(size).map((n) => submit({ n, ms }));
    atPeak();
    return sum(await Promise.all(results));
  };
}

export const threadsTiny = onThreads("20,000 tiny tasks on two threads", 20_000, 0.33, allAtOnce(0));

export const threadsBusy = onThreads("Tasks of 5 ms on two threads", 100, 1, allAtOnce(5));

export const threadsSerial = onThreads("Tiny tasks on threads, one at a time", 2_000, 1, (submit) => async (size) => {
  let checksum = 0;
  for (let n = 0; n < size; n++) checksum += await submit({ n, ms: 0 });
  return checksum;
});
