import { build, preview } from "vite";
import { beforeAll, describe, expect, type TestContext, test } from "vitest";
import { openPage } from "./support/chromium.js";
import { watchConsole } from "./support/console.js";
import { installStack } from "./support/stack.js";
import { startSupplier } from "./support/supplier.js";
import { typeErrors } from "./support/typescript.js";

let project: string;
let url: string | undefined;
beforeAll(async () => {
  project = await installStack({ stack: "react", fixture: "react", ours: ["@upshot/future-either"] });
  const config = { root: project, configFile: false, logLevel: "error" } as const;
  // StrictMode does nothing in a production build.
  await build({ ...config, mode: "development", define: { "process.env.NODE_ENV": '"development"' } });
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  url = server.resolvedUrls?.local[0];
  return () => server.close();
});

declare const signals: AbortSignal[];

/** Runs in the page. The supplier cannot count for us, since an aborted request may or may not reach it. */
function keepSignals(): void {
  const original = fetch;
  Object.assign(globalThis, { signals: [] });
  globalThis.fetch = (input, init) => {
    if (init?.signal) signals.push(init.signal);
    return original(input, init);
  };
}

/** Opens a view of the fixture, and waits until it has called the supplier. */
async function open(view: string, context: TestContext) {
  const supplier = await startSupplier(context);
  const page = await openPage(context);
  const logged = watchConsole(page);
  const click = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const shows = (text: string) => page.getByText(text, { exact: true }).waitFor();
  const running = () => page.evaluate(() => signals.filter(({ aborted }) => !aborted).length);
  await page.addInitScript(keepSignals);
  await page.goto(`${url}?supplier=${supplier.url}`);
  await click(view);
  await supplier.nextCall();
  return { click, shows, running, logged, supplier };
}

describe.concurrent("React in Chromium under StrictMode", () => {
  test("the components' types check", async () => {
    const compilerOptions = { module: "preserve", jsx: "react-jsx", lib: ["es2022", "dom"], types: [] };
    expect(await typeErrors(project, ["main.tsx"], { compilerOptions })).toEqual([]);
  });

  describe.each(["Future", "FutureEither"])("a %s", (type) => {
    test("in an effect that runs twice leaves only the second run's work", async (context) => {
      const { shows, running, logged, supplier } = await open(`${type} in an effect`, context);
      expect(await running()).toBe(1);
      supplier.answerAll("4");
      await shows("4 each");
      expect(await logged.complaints()).toEqual([]);
      expect(logged.count("effect")).toBe(2);
    });

    test("in an effect is aborted by unmounting, in silence", async (context) => {
      const { click, shows, running, logged } = await open(`${type} in an effect`, context);
      expect(await running()).toBe(1);
      await click("Close");
      await shows("Closed");
      expect(await logged.complaints()).toEqual([]);
      expect(await running()).toBe(0);
    });

    test("with `use` suspends, and gives its value in a few renders", async (context) => {
      const { shows, logged, supplier } = await open(`${type} with use`, context);
      await shows("Suspended");
      supplier.answerAll("4");
      await shows("4 each");
      expect(await logged.complaints()).toEqual([]);
      expect(logged.count("render")).toBeGreaterThan(1);
      expect(logged.count("render")).toBeLessThanOrEqual(10);
    });

    test("with `use` gives its failure to an error boundary", async (context) => {
      const { shows, logged, supplier } = await open(`${type} with use`, context);
      await shows("Suspended");
      supplier.answerAll("no JSON");
      await shows("Caught SyntaxError");
      // React logs what a boundary catches. Upshot must not report it again.
      expect(await logged.complaints()).toEqual([expect.stringContaining("error boundary you provided")]);
    });
  });

  test("a Left with `use` is a value, and reaches no boundary", async (context) => {
    const { shows, logged, supplier } = await open("FutureEither with use", context);
    supplier.answerAll("null");
    await shows("not sold here");
    expect(await logged.complaints()).toEqual([]);
  });
});
