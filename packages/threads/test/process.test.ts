import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expose, transfer } from "@upshot/threads/worker";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { open } from "./pools.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

test.each([
  ["compiled", false],
  ["bundled and minified", true],
])("a typed worker runs %s, and idle threads let the process exit", async (_, isBundled) => {
  const outDir = mkdtempSync(join(tmpdir(), "upshot-app-"));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  await build({
    configFile: false,
    logLevel: "error",
    root: here("./fixtures/app"),
    ssr: { noExternal: true },
    build: {
      ssr: true,
      outDir,
      minify: isBundled,
      emptyOutDir: true,
      rolldownOptions: { input: ["main.ts", "tasks.ts"], external: isBundled ? [] : [/^@upshot/] },
    },
  });
  writeFileSync(join(outDir, "package.json"), '{ "type": "module" }');
  if (!isBundled) {
    mkdirSync(join(outDir, "node_modules"));
    symlinkSync(here("../.."), join(outDir, "node_modules/@upshot"), "junction");
  }
  const run = (...flags) => promisify(execFile)(process.execPath, [join(outDir, "main.js"), ...flags]);
  const lines = (text) => text.trim().split("\n").sort();
  expect((await run()).stdout.match(/Some.*/g)).toEqual(["Some(10)", "Some(20)"]);
  const { stdout, stderr } = await run("--shutdown");
  expect([lines(stdout), stderr]).toEqual([["Some(10)", "Some(20)", "halving 2", "halving 4"], ""]);
});

test("outside a thread, expose only checks its tasks and returns them", () => {
  const tasks = { double: (n) => n * 2 };
  expect(expose(tasks)).toBe(tasks);
  expect(() => expose({ answer: 42 })).toThrow('Expected the task "answer" to be a function, but got 42');
  expect(() => expose(tasks.double)).toThrow(TypeError);
  expect(() => transfer(1, new ArrayBuffer(1))).toThrow(TypeError);
});

test("a pool keeps neither the input nor the result of a task that has settled", async () => {
  const pool = open({ max: 1 });
  async function runAndForget() {
    const input = { big: true };
    return [new WeakRef(input), new WeakRef(await pool.run("echo", input))];
  }
  const references = await runAndForget();
  await new Promise(setImmediate);
  gc();
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
});
