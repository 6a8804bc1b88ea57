import { QueuePool, type QueueServer, serve } from "@upshot/bullmq";
import type { Future } from "@upshot/future";
import { type TaskPool, ThreadPool } from "@upshot/threads";
import { expose, type TaskContext } from "@upshot/threads/worker";
import { Redis } from "ioredis";
import { expectTypeOf, test } from "vitest";

const tasks = expose({
  weigh: async (path: string, { progress }: TaskContext<number>) => {
    progress(1);
    return path.length;
  },
});
const connection = "redis://localhost";

test("names, inputs and results are typed", () => {
  const pool = QueuePool<typeof tasks>("jobs", { connection });
  expectTypeOf(pool.run("weigh", "a")).toEqualTypeOf<Future<number>>();
  expectTypeOf(pool.map("weigh", ["a"])).toEqualTypeOf<Future<number[]>>();
  // @ts-expect-error: no such task
  pool.run("wiegh", "a");
  // @ts-expect-error: the wrong input
  pool.run("weigh", 1);
});

test("code written for one pool takes the other", () => {
  expectTypeOf(QueuePool<typeof tasks>("jobs", { connection })).toEqualTypeOf<TaskPool<typeof tasks>>();
  expectTypeOf(ThreadPool<typeof tasks>(new URL(""))).toExtend<QueuePool<typeof tasks>>();
});

test("serve takes the same tasks, and any form of connection", () => {
  expectTypeOf(serve("jobs", tasks, { connection, concurrency: undefined })).toEqualTypeOf<QueueServer>();
  serve("jobs", tasks, { connection: { host: "localhost" } });
  serve("jobs", tasks, { connection: new Redis() });
  // @ts-expect-error: no connection
  serve("jobs", tasks, {});
  // @ts-expect-error: not a function
  serve("jobs", { weigh: 1 }, { connection });
});
