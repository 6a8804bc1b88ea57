import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, describe, expect, type TestContext, test } from "vitest";
import { openPage } from "./support/chromium.js";
import { watchConsole } from "./support/console.js";
import { attempt } from "./support/run.js";
import { startServer } from "./support/server.js";
import { installStack } from "./support/stack.js";
import { startSupplier } from "./support/supplier.js";

const next = "node_modules/next/dist/bin/next";
const env = { NEXT_TELEMETRY_DISABLED: "1" };

let project: string;
let built: string;
beforeAll(async () => {
  project = await installStack({ stack: "react", fixture: "next", ours: ["@upshot/future-either", "@upshot/match"] });
  const { code, output } = await attempt(project, process.execPath, [next, "build"], { env, timeout: 300_000 });
  expect(code, output).toBe(0);
  built = output;
});

async function start(context: TestContext) {
  const supplier = await startSupplier(context);
  const args = [next, "start", "--hostname", "127.0.0.1", "--port", "0"];
  return { supplier, ...(await startServer(context, project, args, { ...env, SUPPLIER: supplier.url })) };
}

describe("a Next.js production build", () => {
  test("checks the types, and warns of nothing", () => {
    expect(built).toContain("Running TypeScript");
    expect(built).not.toMatch(/skipping validation|warning/i);
  });

  test("answers from a route handler with a Right and with each Left", async (context) => {
    const { supplier, url, stop } = await start(context);
    async function quoteAfter(answer: string) {
      const pending = fetch(`${url}/quotes/tea`);
      (await supplier.nextCall()).answer(answer);
      const response = await pending;
      return [response.status, await response.json()];
    }
    expect(await quoteAfter("4")).toEqual([200, { price: 4 }]);
    expect(await quoteAfter("null")).toEqual([404, { error: "not sold here" }]);
    expect(await quoteAfter("no JSON")).toEqual([502, { error: "ask again later" }]);
    expect(await stop()).toBe("");
  });

  test("stops a route handler's work when the client leaves, in silence", async (context) => {
    const { supplier, url, stop } = await start(context);
    const client = new AbortController();
    fetch(`${url}/quotes/tea`, { signal: client.signal }).catch(() => {});
    const call = await supplier.nextCall();
    client.abort();
    await call.abandoned();
    // A failure that nobody looked at would be reported after a second.
    await sleep(2_500);
    expect(await stop()).toBe("");
  });

  test("hydrates a client component, which then works in Chromium", async (context) => {
    const { supplier, url } = await start(context);
    expect(await (await fetch(url)).text()).toContain("<p>Asking</p>");
    const page = await openPage(context);
    const logged = watchConsole(page);
    await page.goto(url);

    // Only a hydrated component runs its effect, so the click cannot come too early.
    const tea = await supplier.nextCall();
    await page.getByRole("button", { name: "Oil" }).click();
    await tea.abandoned();
    (await supplier.nextCall()).answer("9");
    await page.getByText("oil is 9 each").waitFor();
    expect(supplier.calls.map(({ path }) => path)).toEqual(["/tea", "/oil"]);
    expect(await logged.complaints()).toEqual([]);
  });
});
