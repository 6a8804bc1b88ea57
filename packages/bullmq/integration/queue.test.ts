import { execFile, fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { CancelledError, PoolClosedError, QueuePool, RedisUnreachableError, serve, WorkerError } from "@upshot/bullmq";
import { FatalError } from "@upshot/core";
import { Future } from "@upshot/future";
import { Some } from "@upshot/option";
import { Queue, QueueEvents } from "bullmq";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { errorOf, started } from "../../threads/test/behaviour.js";
import { tasks } from "../../threads/test/fixtures/tasks.js";
import { kill, startRedis } from "./redis.js";

const fixture = (name) => fileURLToPath(new URL(`./fixtures/${name}.js`, import.meta.url));

/** A Redis with one queue, and the ways to use it. Everything is closed in reverse order after the test. */
async function setUp(...flags) {
  const redis = await startRedis(...flags);
  const { connection } = redis;
  const closers = [redis.stop];
  onTestFinished(async () => {
    for (const close of closers.reverse()) await close();
  });
  function owned(thing, close) {
    closers.push(() => close(thing));
    return thing;
  }
  const shutDown = (thing) => thing.shutdown({ grace: 0 });
  return {
    redis,
    open: (options?) => owned(QueuePool("jobs", { connection, connectTimeout: 60_000, ...options }), shutDown),
    work: (served = tasks, options?) =>
      owned(serve("jobs", served, { connection, onError() {}, ...options }), shutDown),
    queue: () => owned(new Queue("jobs", { connection }), (queue) => queue.close()),
    /** Resolves with the first such event since the queue was made. */
    async event(name) {
      const events = new QueueEvents("jobs", { connection, lastEventId: "0" });
      const [event] = await once(events, name);
      await events.close();
      return event;
    },
    async spawn(mode = "") {
      const child = owned(fork(fixture("worker"), [redis.url, mode], { execArgv: [] }), kill);
      await once(child, "message");
      return child;
    },
  };
}

/** A task that says when it has started, and ends when it is told to. */
function held() {
  const [start, end] = [new EventTarget(), new EventTarget()];
  const ended = once(end, "end");
  const signals = [];
  async function hold(n, { signal }) {
    signals.push(signal);
    start.dispatchEvent(new Event("start"));
    await Promise.race([ended, once(signal, "abort")]);
    return n;
  }
  return { hold, signals, hasStarted: once(start, "start"), end: () => end.dispatchEvent(new Event("end")) };
}

describe("jobs", () => {
  test("leave no key behind, however they end", async () => {
    const { redis, open, work } = await setUp();
    work();
    const pool = open();
    const { future } = await started(pool, "untilAborted");
    const waiting = pool.run("double", 1);
    const rest = Future.allSettled([pool.map("double", Array(1_500).fill(1)), pool.run("fail", 1), pool.run("none")]);
    await errorOf(waiting.timeout(10));
    future.cancel();
    expect((await rest).map(({ _tag }) => _tag)).toEqual(["Success", "Failure", "Failure"]);
    await pool.shutdown();
    const perQueue = /^bull:jobs:(events|id|meta|marker|pc|stalled|stalled-check)$/;
    expect((await redis.call("KEYS", "*")).filter((key) => !perQueue.test(key))).toEqual([]);
  });

  test("that wait are removed by a cancel, with no worker at all", async () => {
    const { open, queue, event } = await setUp();
    const pool = open();
    const job = pool.run("double", 1);
    const { jobId } = await event("waiting");
    job.cancel();
    await pool.shutdown();
    expect(await queue().getJobState(jobId)).toBe("unknown");
  });

  test("are stored in the documented form", async () => {
    const { open, queue, event } = await setUp();
    open().run("describe", Some(1));
    const { name, data } = await queue().getJob((await event("waiting")).jobId);
    expect(name).toBe("describe");
    expect(JSON.stringify(data)).toBe('{"upshot":1,"value":[[1,4],{"_tag":2,"value":3},"Some",1,[1]]}');
  });

  test("that Upshot did not write fail, and the worker goes on", async () => {
    const { open, work, queue, event } = await setUp();
    work();
    await queue().add("double", { n: 1 });
    expect((await event("failed")).failedReason).toContain("Expected data that Upshot stored");
    expect(await open().run("double", 1)).toBe(2);
  });

  test("are tried again if asked, but not after a fatal error", async () => {
    const { open, work } = await setUp();
    const calls = { flaky: 0, fatal: 0 };
    work({
      flaky: () => (++calls.flaky < 3 ? Promise.reject(new Error("not yet")) : "done"),
      fatal: () => Promise.reject(new FatalError(`${++calls.fatal}`)),
    });
    const pool = open({ attempts: 3, backoff: { type: "fixed", delay: 1 } });
    expect(await pool.run("flaky")).toBe("done");
    expect(await errorOf(pool.run("fatal"))).toBeInstanceOf(FatalError);
    expect(calls).toEqual({ flaky: 3, fatal: 1 });
  });

  test("beyond maxInFlight stay out of Redis", async () => {
    const { open, work, queue } = await setUp();
    const inspector = queue();
    work({ count: () => inspector.getJobCountByTypes("prioritized", "active", "completed") });
    expect(Math.max(...(await open({ maxInFlight: 3 }).map("count", Array(30).fill())))).toBeLessThanOrEqual(3);
  });

  test.each([
    ["removes one", (queue, id) => queue.remove(id)],
    ["drains the queue", (queue) => queue.drain()],
  ])("fail when someone else %s", async (_, remove) => {
    const { open, queue, event } = await setUp();
    const job = open().run("double", 1);
    await remove(queue(), (await event("waiting")).jobId);
    const error = await errorOf(job);
    expect(error).toBeInstanceOf(WorkerError);
    expect(error.message).toBe('The job for "double" was removed from the queue "jobs"');
  });

  test("give their results although BullMQ has dropped their events", async () => {
    const { redis, open, work, event } = await setUp();
    const job = open().run("double", 21);
    await event("waiting");
    // The pool is locked out while the job runs, and its events are then cut.
    await redis.call("ACL", "SETUSER", "default", "-xread");
    await redis.call("CLIENT", "KILL", "TYPE", "normal");
    const done = held();
    work({ double: tasks.double, hold: done.hold });
    const other = new Queue("jobs", { connection: redis.connection });
    await other.add("hold", { upshot: 1, value: [[1], 0] }, { priority: 2 ** 21 - 1 });
    await other.close();
    await done.hasStarted;
    await redis.call("XTRIM", "bull:jobs:events", "MAXLEN", "0");
    await redis.call("ACL", "SETUSER", "default", "+xread");
    expect(await job).toBe(42);
  });

  test("that Redis refuses fail with its reason", async () => {
    const { open } = await setUp("--maxmemory", "1");
    expect((await errorOf(open().run("double", 1))).message).toContain("OOM");
  });

  test("go through a prefix and the settings of a client, which stays open", async () => {
    const { redis, open, work } = await setUp();
    const connection = new Redis({ ...redis.connection, db: 2 });
    const server = work(tasks, { connection, prefix: "mine" });
    const pool = open({ connection, prefix: "mine" });
    expect(await pool.run("double", 2)).toBe(4);
    await Promise.all([pool.shutdown(), server.shutdown()]);
    expect(await connection.keys("*")).toContain("mine:jobs:events");
    connection.disconnect();
  });
});

describe("workers", () => {
  test("with one of two processes killed mid-job, every job still finishes", async () => {
    const { open, spawn } = await setUp();
    const doomed = await spawn("stuck");
    const inputs = Array.from({ length: 50 }, (_, n) => n);
    const results = open().map("double", inputs);
    await once(doomed, "message");
    await spawn();
    await kill(doomed);
    expect(await results).toEqual(inputs.map((n) => n * 2));
  });

  test("a job that loses its worker too often fails with WorkerError", async () => {
    const { open, spawn, work } = await setUp();
    const doomed = await spawn("stuck");
    const job = open().run("double", 1);
    await once(doomed, "message");
    await kill(doomed);
    work(tasks, { stalledInterval: 100, maxStalledCount: 0 });
    expect(await errorOf(job)).toEqual(new WorkerError("The job failed: job stalled more than allowable limit"));
  });

  test("a job that was cancelled does not start again on another", async () => {
    const { open, spawn, work, event } = await setUp();
    const doomed = await spawn("stuck");
    const pool = open();
    const job = pool.run("double", 1);
    await once(doomed, "message");
    job.cancel();
    await pool.shutdown({ grace: 0 });
    await kill(doomed);
    const calls = [];
    work({ double: (n) => calls.push(n) }, { stalledInterval: 100 });
    expect((await event("failed")).failedReason).toContain("CancelledError");
    expect(calls).toEqual([]);
  });

  test("stores a result before another job can change it", async () => {
    const { open, work } = await setUp();
    const scratch = {};
    const inputs = Array.from({ length: 100 }, (_, n) => n);
    const results = open().map("reuse", inputs);
    work({ reuse: (n) => Object.assign(scratch, { n }) }, { concurrency: 8 });
    expect(await results).toEqual(inputs.map((n) => ({ n })));
  });

  test("shutdown finishes the running job, and takes no more", async () => {
    const { open, work } = await setUp();
    const { hold, hasStarted, end, signals } = held();
    const server = work({ hold });
    const pool = open();
    const [first, second] = [pool.run("hold", 1), pool.run("hold", 2)];
    await hasStarted;
    const closing = server.shutdown();
    end();
    await closing;
    expect([await first, second.state, signals.length]).toEqual([1, "pending", 1]);
    expect(await errorOf(server.ready())).toBeInstanceOf(PoolClosedError);
  });

  test("after its grace, shutdown aborts the job, and another worker runs it", async () => {
    const { open, work } = await setUp();
    const { hold, hasStarted, signals } = held();
    const timing = { lockDuration: 1_000, stalledInterval: 100, maxStalledCount: 100 };
    const server = work({ hold }, timing);
    const job = open().run("hold", 1);
    await hasStarted;
    await server.shutdown({ grace: 0 });
    expect(signals[0].reason).toBeInstanceOf(CancelledError);
    work({ hold: () => "elsewhere" }, timing);
    expect(await job).toBe("elsewhere");
  });

  test.each([
    ["at once", () => {}],
    ["when idle", ({ open }) => open().run("double", 1)],
    ["when Redis has crashed", ({ open, redis }) => open().run("double", 1).then(redis.crash)],
    ["when Redis is frozen", ({ open, redis }) => open().run("double", 1).then(redis.freeze)],
  ])("a worker's process exits by itself after a shutdown %s", async (_, prepare) => {
    const context = await setUp();
    const child = await context.spawn();
    await prepare({ ...context, open: () => context.open({ connectTimeout: 3_000 }) });
    child.send({});
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("and after one that cuts short a task which ignores its signal", async () => {
    const { open, spawn } = await setUp();
    const child = await spawn("stuck");
    open().run("double", 1);
    await once(child, "message");
    child.send({ grace: 0 });
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});

describe("Redis", () => {
  const call = async (url, ms) => (await promisify(execFile)(process.execPath, [fixture("caller"), url, ms])).stdout;

  test("keeps the caller's process alive only while it has jobs", async () => {
    const { redis, work } = await setUp();
    work();
    expect(await call(redis.url, "60000")).toBe("2\n4\n");
    await redis.crash();
    expect(await call(redis.url, "100")).toBe("RedisUnreachableError\n".repeat(2));
  });

  test("when absent fails every task clearly, and is used once it is there", async () => {
    const { redis, open, work } = await setUp();
    await redis.crash();
    const pool = open({ connectTimeout: 3_000, maxInFlight: 2 });
    const errors = await Promise.all([1, 2, 3, 4, 5].map((n) => errorOf(pool.run("double", n))));
    expect(new Set(errors).size).toBe(1);
    expect(errors[0]).toBeInstanceOf(RedisUnreachableError);
    expect(errors[0].message).toContain(`Redis at 127.0.0.1:${redis.connection.port} gave no answer for 3000 ms`);
    expect(errors[0].cause.code).toBe("ECONNREFUSED");
    await redis.start();
    await work().ready();
    expect(await pool.run("double", 1)).toBe(2);
  });

  test("when absent is told once to a server, which starts work once it is there", async () => {
    const { redis, open, work } = await setUp();
    await redis.crash();
    const told = [];
    const server = work(tasks, { connectTimeout: 500, onError: (error) => told.push(error) });
    const error = await errorOf(server.ready());
    expect(error).toBeInstanceOf(RedisUnreachableError);
    await redis.start();
    expect(await open().run("double", 1)).toBe(2);
    await server.ready();
    expect(told).toEqual([error]);
  });

  test("a wrong password is named, and not shown", async () => {
    const { redis, open } = await setUp("--requirepass", "right");
    const pool = open({ connection: { ...redis.connection, password: "hunter2" }, connectTimeout: 3_000 });
    const { message } = await errorOf(pool.run("double", 1));
    expect(message).toContain("WRONGPASS");
    expect(message).not.toContain("hunter2");
  });

  test.each(["crash", "freeze"])("after a %s mid-job, tasks fail and both sides shut down", async (fault) => {
    const { redis, open, work } = await setUp();
    const { hold, hasStarted, end } = held();
    const server = work({ hold }, { connectTimeout: 500 });
    const pool = open({ connectTimeout: 3_000 });
    const job = pool.run("hold", 1);
    await hasStarted;
    await redis[fault]();
    end();
    expect(await errorOf(job)).toBeInstanceOf(RedisUnreachableError);
    await Promise.all([pool.shutdown(), server.shutdown()]);
  });

  test.each([
    ["with its data", ["--appendonly", "yes", "--appendfsync", "always"]],
    ["empty", []],
  ])("when it restarts %s, every job still finishes, and cancels still arrive", async (_, flags) => {
    const { redis, open, work } = await setUp(...flags);
    const { hold, hasStarted, end } = held();
    work({ ...tasks, hold }, { lockDuration: 2_000, stalledInterval: 200, maxStalledCount: 100 });
    const pool = open();
    const results = pool.map("hold", [1, 2, 3]);
    await hasStarted;
    await redis.crash();
    const during = pool.run("double", 2);
    end();
    await redis.start();
    expect([await results, await during]).toEqual([[1, 2, 3], 4]);
    (await started(pool, "untilAborted")).future.cancel();
    await pool.shutdown();
  });
});
