import { beforeAll, describe, expect, test } from "vitest";
import { passedInJest } from "./support/jest.js";
import { run } from "./support/run.js";
import { startServer } from "./support/server.js";
import { installStack } from "./support/stack.js";
import { startSupplier } from "./support/supplier.js";

const ours = ["concurrency", "either", "future-either", "match", "testing"].map((name) => `@upshot/${name}`);

let project: string;
beforeAll(async () => {
  project = await installStack({ stack: "nest", fixture: "nest", ours });
});

const tsc = (...args: string[]) => run(project, process.execPath, ["node_modules/typescript/bin/tsc", ...args]);

describe("a NestJS service, with the settings of `nest new`", () => {
  test("compiles to CommonJS, and answers a request", async (context) => {
    // What `nest build` does, without the weight of its command line.
    await tsc("--project", "tsconfig.build.json");
    const supplier = await startSupplier(context);
    const { url, stop } = await startServer(context, project, ["dist/main.js"], { PORT: "0", SUPPLIER: supplier.url });

    const pending = fetch(`${url}/quotes/tea?count=3`);
    (await supplier.nextCall()).answer("4");
    expect(await (await pending).json()).toEqual({ total: 12 });
    expect((await fetch(`${url}/quotes/tea?count=many`)).status).toBe(400);
    expect(await stop()).toBe("");
  });

  test("passes its Jest tests", async () => {
    expect(await passedInJest(project)).toBe(5);
  });

  // Under `isolatedModules`, ts-jest checks no types.
  test("has types for the matchers in those tests", async () => {
    expect(await tsc("--noEmit", "--incremental", "false")).toBe("");
  });
});
