import { join } from "node:path";
import { Miniflare } from "miniflare";
import { build } from "vite";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { copyFixture, timedOut } from "./support/fixtures.js";
import { install, newFolder } from "./support/project.js";

let project: string;
beforeAll(async () => {
  project = await install(newFolder("workerd"), ["@upshot/concurrency"]);
  copyFixture("async-core", project);
  for (const name of ["worker", "startup"]) {
    await build({
      root: project,
      configFile: false,
      logLevel: "warn",
      build: {
        lib: { entry: `workerd/${name}.js`, formats: ["es"], fileName: name },
        emptyOutDir: false,
        minify: false,
        rolldownOptions: { external: [/^node:/] },
      },
    });
  }
});

const range = (length: number): number[] => Array.from({ length }, (_, n) => n);

/** Gives the answers to `count` requests, of which `width` are under way at a time. */
async function inLanes(count: number, width: number, request: (n: number) => Promise<unknown>): Promise<unknown[]> {
  const answers: unknown[] = [];
  const waiting = range(count).values();
  await Promise.all(
    range(width).map(async () => {
      for (const n of waiting) answers[n] = await request(n);
    }),
  );
  return answers;
}

// The older date has no MessageChannel, FinalizationRegistry or `process.on`.
describe.each([
  ["2024-09-23", []],
  ["2024-09-23", ["nodejs_compat"]],
  ["2026-04-26", []],
  ["2026-04-26", ["nodejs_compat"]],
])("workerd of %s with the flags %j", (compatibilityDate, compatibilityFlags: string[]) => {
  /** Starts a worker for this test alone, and gives the way to call its routes. */
  function start(name = "worker"): (...call: unknown[]) => Promise<unknown> {
    const workerd = new Miniflare({
      modulesRoot: project,
      modules: [{ type: "ESModule", path: join(project, "dist", `${name}.js`) }],
      compatibilityDate,
      compatibilityFlags,
      host: "127.0.0.1",
      // Or else it fetches this object from Cloudflare.
      cf: false,
    });
    onTestFinished(() => workerd.dispose());
    return async (...call) => {
      const body = JSON.stringify(call);
      const signal = AbortSignal.timeout(60_000);
      const response = await workerd.dispatchFetch("http://127.0.0.1/", { method: "POST", body, signal });
      if (!response.ok) throw new Error(`${body} was not answered: ${await response.text()}`);
      return response.json();
    };
  }

  describe.each([
    ["in turn", 1],
    ["ten at a time", 10],
  ])("with requests %s", (_, width) => {
    test.each(["future", "pool"])("answers 1,000 that each use a %s", async (route) => {
      const call = start();
      expect(await inLanes(1_000, width, (n) => call(route, n))).toEqual(range(1_000).map((n) => n * 2));
    });

    test("finishes long runs", async () => {
      const call = start();
      const loops = ["flatMap", "do", "map", "tasks", "await"];
      // Of different lengths, so that one request ends while another is in the middle of its run.
      const rounds = range(10).map((n) => 20_000 + n * 3_000);
      expect(await inLanes(10, width, (n) => call("countSteps", loops[n % 5], rounds[n]))).toEqual(rounds);
    });

    test("stops an endless flatMap loop, do loop or map at its timeout", async () => {
      const call = start();
      const answers = await inLanes(12, width, (n) => call("timeOut", ["flatMap", "do", "map"][n % 3]));
      expect(answers).toEqual(range(12).map(() => timedOut));
    });

    test("goes on after failures that are awaited late", async () => {
      const call = start();
      expect(await inLanes(100, width, (n) => call("awaitLate", `${n}`))).toEqual(range(100).map(String));
    });

    test("goes on beside and after requests that end in the middle of a run", async () => {
      const call = start();
      const answers = await inLanes(9, width, async (n) => {
        const loop = ["flatMap", "do", "map"][n % 3];
        return [await call("abandon", loop), await call("countSteps", loop, 20_000), await call("timeOut", loop)];
      });
      expect(answers).toEqual(range(9).map(() => ["abandoned", 20_000, timedOut]));
    });

    if (compatibilityFlags.includes("nodejs_compat")) {
      test("keeps each in its own AsyncLocalStorage context", async () => {
        const call = start();
        const answers = await inLanes(50, width, (n) => call("usersSeen", n, n % 10 === 0 ? 10_000 : 10));
        expect(answers).toEqual(range(50).map((n) => [n]));
      });
    }
  });

  test("finishes a long run, and holds a failure, outside any request", async () => {
    expect(await start("startup")()).toEqual({ steps: 50_000, error: "at startup" });
  });
});
