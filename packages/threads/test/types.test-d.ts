import { Worker as NodeWorker } from "node:worker_threads";
import { type Either, Right } from "@upshot/either";
import { Future } from "@upshot/future";
import { type TaskPool, ThreadPool, WorkerError } from "@upshot/threads";
import { expose, type TaskContext, transfer } from "@upshot/threads/worker";
import { expectTypeOf, test } from "vitest";
import type { Scheduler } from "../src/pool/scheduler.js";

const tasks = expose({
  weigh: (path: string, { signal, progress }) => {
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    progress("anything");
    return path.length;
  },
  parse: async (text: string): Promise<Either<"bad", number>> => Right(Number(text)),
  later: (n: number) => Future(() => `${n}`),
  ping: () => "pong" as const,
  maybe: (n?: number) => n,
  bytes: async (size: number) => transfer(new ArrayBuffer(size), []),
  count: (to: number, { progress }: TaskContext<number>) => {
    progress(to);
    // @ts-expect-error: not the declared kind of progress
    progress("half");
  },
});
const pool = ThreadPool<typeof tasks>(new URL(""));

test("a result is a Future of what the task gives in the end", () => {
  expectTypeOf(pool.run("weigh", "a")).toEqualTypeOf<Future<number>>();
  expectTypeOf(pool.run("parse", "1")).toEqualTypeOf<Future<Either<"bad", number>>>();
  expectTypeOf(pool.run("later", 1)).toEqualTypeOf<Future<string>>();
  expectTypeOf(pool.run("bytes", 1)).toEqualTypeOf<Future<ArrayBuffer>>();
  expectTypeOf(pool.map("later", new Set([1]))).toEqualTypeOf<Future<string[]>>();
});

test("only a task that needs no input runs without one", () => {
  expectTypeOf(pool.run("ping")).toEqualTypeOf<Future<"pong">>();
  expectTypeOf(pool.run("maybe")).toEqualTypeOf<Future<number | undefined>>();
  pool.run("ping", undefined, { timeout: 1, signal: undefined });
  // @ts-expect-error: the input is missing
  pool.run("weigh");
  // @ts-expect-error: options in the place of the input
  pool.run("ping", { timeout: 1 });
});

test("a wrong name or input does not compile", () => {
  // @ts-expect-error: no such task
  pool.run("wiegh", "a");
  // @ts-expect-error: the wrong input
  pool.run("weigh", 1);
  // @ts-expect-error: the wrong inputs
  pool.map("weigh", [1]);
  // @ts-expect-error: a task has one input
  expose({ add: (a: number, b: number) => a + b });
  // @ts-expect-error: not a function
  expose({ answer: 42 });
});

test("progress has the type that the task declares", () => {
  pool.run("count", 1, { onProgress: (done) => expectTypeOf(done).toEqualTypeOf<number>() });
  pool.run("weigh", "a", { onProgress: (value) => expectTypeOf(value).toEqualTypeOf<unknown>() });
});

test("tasks may be described by an interface, or not at all", () => {
  interface Maths {
    double(n: number): number;
  }
  expectTypeOf(ThreadPool<Maths>(new URL("")).run("double", 1)).toEqualTypeOf<Future<number>>();
  expectTypeOf(ThreadPool(new URL("")).run("anything", 1)).toEqualTypeOf<Future<unknown>>();
});

test("either platform's Worker will do, but not a path", () => {
  ThreadPool(() => new Worker(""));
  ThreadPool(() => new NodeWorker(""));
  // @ts-expect-error: a path would be relative to the working directory
  ThreadPool("./tasks.js");
});

test("the pool is a TaskPool, and its class has every member", () => {
  expectTypeOf(pool).toExtend<TaskPool<typeof tasks>>();
  expectTypeOf<Exclude<keyof typeof pool, keyof Scheduler>>().toBeNever();
  expectTypeOf(new WorkerError("").name).toEqualTypeOf<"WorkerError">();
});
