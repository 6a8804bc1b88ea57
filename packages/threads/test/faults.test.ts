import { Worker } from "node:worker_threads";
import { Future } from "@upshot/future";
import { WorkerError } from "@upshot/threads";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { errorOf, nextUnobservedFailure } from "./behaviour.js";
import { fixture, open, rush, sharedInts } from "./pools.js";

const smallHeap = { maxOldGenerationSizeMb: 16, maxYoungGenerationSizeMb: 4 };

describe("a thread that ends", () => {
  test.each([
    ["exit", { exitCode: 3, message: expect.stringMatching(/faults\.js exited with code 3/) }],
    ["crash", { cause: { message: "stray", code: "E_STRAY" } }],
    ["hog", { cause: { code: "ERR_WORKER_OUT_OF_MEMORY" } }],
  ])("by %s fails its running task, and is replaced", async (fault, expected) => {
    const pool = open({ max: 1, resourceLimits: smallHeap });
    const [, error, after] = await Promise.all([rush(pool), errorOf(pool.run(fault, 3)), pool.run("double", 2)]);
    expect(error).toBeInstanceOf(WorkerError);
    expect(error).toMatchObject(expected);
    expect(after).toBe(4);
  });

  async function endWhileIdle(how, options) {
    const workers = [];
    const pool = open(options, () => workers[workers.push(new Worker(fixture("faults"))) - 1]);
    await pool.run("endOnSignal", how);
    const channel = new BroadcastChannel("end");
    channel.postMessage("now");
    await new Promise((resolve) => workers[0].once("exit", resolve));
    channel.close();
    return pool;
  }

  test("while idle fails no task, and min is restored", async () => {
    const pool = await endWhileIdle("exit", { min: 1, max: 1 });
    expect(pool.size).toBe(1);
    expect(await pool.run("double", 2)).toBe(4);
  });

  test("by a crash while idle is reported", async () => {
    const reported = nextUnobservedFailure();
    const pool = await endWhileIdle("crash", { max: 1 });
    expect(await reported).toMatchObject({ name: "WorkerError", cause: { message: "stray" } });
    expect(await pool.run("double", 2)).toBe(4);
  });
});

describe("a module that cannot load", () => {
  test.each([
    ["throws", { cause: { message: "no config", code: "E_CONFIG" } }],
    ["throws-late", { cause: { message: "no config" } }],
    ["missing", { cause: { code: expect.stringContaining("MODULE_NOT_FOUND") } }],
    ["exposes-nothing", { message: expect.stringContaining("without calling expose()") }],
  ])("%s fails every task with the cause and the file's name", async (name, expected) => {
    const pool = open({ max: 2 }, fixture(name));
    for (const error of await Promise.all([pool.run("double", 1), pool.map("double", [1, 2, 3])].map(errorOf))) {
      expect(error).toBeInstanceOf(WorkerError);
      expect(error.message).toContain(`${name}.js`);
      expect(error).toMatchObject(expected);
    }
    await pool.shutdown();
    expect(pool.size).toBe(0);
  });

  test("is not loaded again until there is a new task", async () => {
    let made = 0;
    const pool = open({ min: 2, max: 2 }, () => new Worker(fixture(++made > 2 ? "tasks" : "throws")));
    const results = await Future.allSettled(Array.from({ length: 100 }, () => pool.run("double", 1)));
    expect(results.filter((result) => result.error instanceof WorkerError)).toHaveLength(100);
    expect([made, pool.size]).toEqual([2, 0]);
    expect(await pool.run("double", 1)).toBe(2);
  });

  test("is reported when there is no task to fail", async () => {
    const reported = nextUnobservedFailure();
    open({ min: 1 }, fixture("throws"));
    expect((await reported).message).toMatch(/throws\.js: no config/);
  });

  test("a function that makes no Worker fails the task", async () => {
    const error = await errorOf(open({}, () => "tasks.js").run("double", 1));
    expect(error).toBeInstanceOf(WorkerError);
    expect(error.cause).toBeInstanceOf(TypeError);
  });

  test("one that speaks another protocol says so", async () => {
    const script = 'require("node:worker_threads").parentPort.postMessage({ "upshot/threads": 99 })';
    const error = await errorOf(open({}, () => new Worker(script, { eval: true })).run("double", 1));
    expect(error.message).toContain("to speak protocol 1, but got 99");
  });
});

describe("a value that is too deep for the other side to read fails only its own task", () => {
  test.each(["nested", "reportNested"])("from %s", async (name) => {
    const pool = open({ max: 1, resourceLimits: { stackSizeMb: 64 } });
    const deep = () => errorOf(pool.run(name, 30_000, { onProgress() {} }));
    const [, first, second, after] = await Promise.all([rush(pool), deep(), deep(), pool.run("double", 2)]);
    expect([first.name, second.name, after]).toEqual(["RangeError", "RangeError", 4]);
  });

  test.each(["faults", "unshared"])("as an input to %s", async (module) => {
    const pool = open({ max: 1, resourceLimits: { stackSizeMb: 0.4 } }, fixture(module));
    let deep = [];
    for (let level = 0; level < 2_000; level++) deep = [deep];
    const [, error, after] = await Promise.all([rush(pool), errorOf(pool.run("double", deep)), rush(pool)]);
    expect([error.name, after.length]).toEqual(["RangeError", 2_000]);
  });
});

test.each(["faults", "unshared"])(
  "of 10,000 tasks on %s, each settles once and no innocent one fails or runs twice",
  async (module) => {
    const count = 10_000;
    const kinds = ["exit", "spin", "hog", "crash", "cancel", "cancel", "urgent", "urgent"];
    const indexes = fc.uniqueArray(fc.noBias(fc.nat(count - 1)), { minLength: 64, maxLength: 64 });
    const plan = new Map(fc.sample(indexes, 1)[0].map((index, nth) => [index, kinds[nth % kinds.length]]));
    const reported = [];
    onTestFinished(Future.onUnobservedFailure((error) => reported.push(error)));
    const pool = open({ max: 3, grace: 5, resourceLimits: smallHeap }, fixture(module));
    const runs = sharedInts(count);
    const settlements = Array(count).fill(0);

    const tasks = Array.from({ length: count }, (_, index) => {
      const kind = plan.get(index);
      const fault = kind === "cancel" || kind === "urgent" ? undefined : kind;
      const task = pool.run("counted", { runs, index, fault }, { onProgress: () => task.cancel() });
      return task.onComplete(() => settlements[index]++);
    });
    const urgent = [];
    for (const [index, kind] of plan) {
      const earlier = tasks[Math.max(0, index - 5)];
      if (kind === "cancel") earlier.onComplete(() => tasks[index].cancel());
      if (kind === "urgent") earlier.onComplete(() => urgent.push(pool.run("double", 1, { priority: 1 })));
    }
    const results = await Future.allSettled(tasks);
    expect(await Promise.all(urgent)).toEqual(Array(16).fill(2));
    await pool.shutdown();

    const failures = { exit: "WorkerError", hog: "WorkerError", crash: "WorkerError", spin: "CancelledError" };
    const wrong = results.flatMap((result, index) => {
      const outcome = result.getOrCompute((error) => error.name);
      const isRight =
        plan.get(index) === "cancel" && outcome === "CancelledError"
          ? runs[index] <= 1
          : runs[index] === 1 && outcome === (failures[plan.get(index)] ?? index);
      return isRight && settlements[index] === 1 ? [] : [{ index, outcome, runs: runs[index] }];
    });
    expect(wrong).toEqual([]);
    expect(reported).toEqual([]);
  },
);
