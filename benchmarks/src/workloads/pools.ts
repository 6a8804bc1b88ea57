import { type Run, range, sum, type Workload } from "../workload.js";

const CONCURRENCY = 16;
const double = async (n: number): Promise<number> => n * 2;

/** Submits every task at once, and waits for them all as a user of promises would. */
function submitAll(submit: (n: number) => PromiseLike<number>): Run {
  return async (size, atPeak) => {
    const tasks = range(size).map((n) => submit(n));
    atPeak();
    return sum(await Promise.all(tasks));
  };
}

export const poolRun: Workload = {
  title: "200,000 `pool.run` at concurrency 16",
  size: 200_000,
  targets: [{ peers: ["p-limit"], ratio: 0.75 }],
  candidates: {
    async upshot() {
      const pool = (await import("@upshot/concurrency/pool")).Pool(CONCURRENCY);
      return submitAll((n) => pool.run(() => double(n)));
    },
    async "upshot with Future.all"() {
      const pool = (await import("@upshot/concurrency/pool")).Pool(CONCURRENCY);
      const { Future } = await import("@upshot/future");
      return async (size) => sum(await Future.all(range(size).map((n) => pool.run(() => double(n)))));
    },
    async "p-limit"() {
      const limit = (await import("p-limit")).default(CONCURRENCY);
      return submitAll((n) => limit(() => double(n)));
    },
    async fastq() {
      const queue = (await import("fastq")).default.promise(double, CONCURRENCY);
      return submitAll((n) => queue.push(n));
    },
    async "p-queue"() {
      const queue = new (await import("p-queue")).default({ concurrency: CONCURRENCY });
      return submitAll((n) => queue.add(() => double(n)));
    },
    async native() {
      const queue: [n: number, resolve: (result: number) => void][] = [];
      let [next, lanes] = [0, 0];
      async function lane(): Promise<void> {
        lanes++;
        for (let task = queue[next]; task; task = queue[next]) {
          next++;
          task[1](await double(task[0]));
        }
        if (--lanes === 0) next = queue.length = 0;
      }
      return submitAll((n) => new Promise((resolve) => queue.push([n, resolve]) && lanes < CONCURRENCY && lane()));
    },
  },
};

export const poolMap: Workload = {
  title: "The same through `pool.map`",
  size: 200_000,
  targets: [{ peers: ["async"], ratio: 1 }],
  candidates: {
    async upshot() {
      const pool = (await import("@upshot/concurrency/pool")).Pool(CONCURRENCY);
      return async (size) => sum(await pool.map(range(size), double));
    },
    async async() {
      const { mapLimit } = (await import("async")).default;
      return async (size) => sum(await mapLimit<number, number>(range(size), CONCURRENCY, double));
    },
    native: async () => async (size) => {
      const [items, results] = [range(size), new Array<number>(size)];
      let next = 0;
      async function lane(): Promise<void> {
        for (let index = next++; index < size; index = next++) results[index] = await double(items[index] as number);
      }
      await Promise.all(range(CONCURRENCY).map(lane));
      return sum(results);
    },
  },
};
