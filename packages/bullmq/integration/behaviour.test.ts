import { QueuePool, serve } from "@upshot/bullmq";
import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import { behavesAsTaskPool } from "../../threads/test/behaviour.js";
import { tasks } from "../../threads/test/fixtures/tasks.js";
import { startRedis } from "./redis.js";

let redis: Awaited<ReturnType<typeof startRedis>>;
beforeAll(async () => {
  redis = await startRedis();
});
afterAll(() => redis.stop());

describe("a QueuePool", () => {
  behavesAsTaskPool(() => {
    const queue = crypto.randomUUID();
    const server = serve(queue, tasks, { connection: redis.connection });
    onTestFinished(async () => {
      await server.shutdown();
      tasks.takeNotes();
    });
    return QueuePool(queue, { connection: redis.url });
  });
});
