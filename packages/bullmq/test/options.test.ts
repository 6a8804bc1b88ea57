import { QueuePool, serve } from "@upshot/bullmq";
import { expect, test } from "vitest";

// A path at which nothing listens. Nothing here gets as far as connecting.
const connection = { path: new URL("./no-redis.sock", import.meta.url).pathname };
const tasks = { double: (n) => n * 2 };

test.each([
  ["a:b", { connection }, 'a queue name without ":"'],
  ["jobs", undefined, "connection to be a redis:// URL"],
  ["jobs", { connection: { ...connection, url: "" } }, "the URL itself, as a string"],
  ["jobs", { connection: { ...connection, keyPrefix: "app" } }, "use the prefix option"],
  ["jobs", { connection: { duplicate() {} } }, "an ioredis client"],
  ["jobs", { connection, connectTimeout: Number.NaN }, "connectTimeout"],
  ["jobs", { connection, connectTimeout: 0 }, "connectTimeout"],
])("both sides refuse %s with %o", (name, options, expected) => {
  expect(() => QueuePool(name, options)).toThrow(expected);
  expect(() => serve(name, tasks, options)).toThrow(expected);
});

test.each([{ maxInFlight: 0 }, { attempts: 1.5 }, { backoff: 100 }, { backoff: { type: "fixed", delay: -1 } }])(
  "QueuePool refuses %o",
  (options) => expect(() => QueuePool("jobs", { connection, ...options })).toThrow(Object.keys(options)[0]),
);

test.each([{ concurrency: 0 }, { lockDuration: Infinity }, { onError: 1 }])("serve refuses %o", (options) => {
  expect(() => serve("jobs", tasks, { connection, ...options })).toThrow(Object.keys(options)[0]);
});

test("serve refuses what is not a task", () => {
  expect(() => serve("jobs", { tasks }, { connection })).toThrow('Expected the task "tasks" to be a function');
});

test("a pool that was never used shuts down without Redis", async () => {
  await expect(QueuePool("jobs", { connection }).shutdown()).resolves.toBeUndefined();
});
