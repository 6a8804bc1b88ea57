import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { build, createLogger, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const root = fileURLToPath(new URL("./page", import.meta.url));
const outDir = mkdtempSync(join(tmpdir(), "upshot-page-"));
const warnings = [];
let browser: Browser;

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  return process.env.CHROMIUM ?? candidates.find(existsSync) ?? expect.unreachable("Install chromium, or set CHROMIUM");
}

beforeAll(async () => {
  const customLogger = { ...createLogger("error"), warn: (warning) => warnings.push(warning) };
  await build({ configFile: false, root, customLogger, logLevel: "warn", build: { outDir, emptyOutDir: true } });
  // The page needs nothing but its own server.
  const args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  browser = await chromium.launch({ executablePath: findChromium(), args });
});

afterAll(async () => {
  await browser?.close();
  rmSync(outDir, { recursive: true });
});

test("Vite bundles the pool and its worker with no configuration, and no warning", () => {
  expect(warnings).toEqual([]);
});

const isolation = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

test.each([
  ["an ordinary page", {}],
  ["a page that can share memory", isolation],
])("%s runs typed tasks on Web Workers, and outlives their faults", async (_, headers) => {
  const options = { host: "127.0.0.1", port: 0, headers };
  const server = await preview({ configFile: false, root, appType: "mpa", build: { outDir }, preview: options });
  onTestFinished(() => server.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0], { timeout: 0 });
  expect(await page.evaluate("result")).toEqual({
    crossOriginIsolated: headers === isolation,
    outcomes: [
      'Right("Ada")',
      "RangeError(E_BAD)",
      "CancelledError()",
      "WorkerError(stray)",
      "WorkerError(unhandled)",
      "WorkerError()",
      "0,8",
      expect.stringMatching(/^WorkerError\(.*no config.*broken/),
      expect.stringMatching(/^Could not load .*missing\.js/),
    ],
    sums: Array(7).fill(999_000),
  });
});
