import { join } from "node:path";
import { build, preview } from "vite";
import { beforeAll, describe, expect, type TestContext, test } from "vitest";
import { entriesOf, packages } from "../scripts/workspace.mjs";
import { openPage } from "./support/chromium.js";
import { copyFixture, fixture, heardOnce, smokeReport, timedOut } from "./support/fixtures.js";
import { install, newFolder, tool, write } from "./support/project.js";
import { run } from "./support/run.js";
import { importing, typeErrors, writeCompiled } from "./support/typescript.js";

const specifiers = packages.flatMap(entriesOf).map(({ specifier }) => specifier);
const needsNode = (specifier: string): boolean => /^@upshot\/(bullmq|eslint-plugin|testing\/)/.test(specifier);

let project: string;
beforeAll(async () => {
  const names = packages.map(({ name }) => name);
  project = await install(newFolder("runtimes"), names);
  writeCompiled(project, fixture("smoke"));
  copyFixture("async-core", project);
  write(project, {
    "entries.ts": importing(specifiers),
    "portable.ts": importing(specifiers.filter((specifier) => !needsNode(specifier))),
  });
});

const runtimes: [name: string, command: string[]][] = [
  ["Node 20", [tool("node-20", "node")]],
  ["Node 22", [tool("node-22", "node")]],
  ["Node 24", [tool("node-24", "node")]],
  ["Bun", [tool("bun"), "--no-install"]],
  ["Deno", [process.execPath, tool("deno"), "run", "--no-remote", "--allow-read"]],
];

/** What the `main.js` of a folder prints, as JSON. */
async function reportOf(folder: string, [program, ...args]: string[]): Promise<unknown> {
  const env = { DENO_DIR: join(project, ".deno"), DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  return JSON.parse(await run(folder, program, [...args, "main.js"], { env }));
}

/** What the `browser.js` of a folder shows, as JSON. */
async function reportInChromium(folder: string, context: TestContext): Promise<unknown> {
  write(folder, { "index.html": '<!doctype html><script type="module" src="./browser.js"></script>' });
  const config = { root: folder, configFile: false, logLevel: "warn" } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  context.onTestFinished(() => server.close());
  const page = await openPage(context);
  const crashed = new Promise<never>((_, reject) => page.on("pageerror", reject));
  const shown = page.goto(`${server.resolvedUrls?.local[0]}`).then(() => page.textContent("body:not(:empty)"));
  return JSON.parse(`${await Promise.race([shown, crashed])}`);
}

describe.concurrent("the installed packages run on", () => {
  test.each(runtimes)("%s", async (_, command) => {
    expect(await reportOf(project, command)).toEqual(smokeReport);
  });

  test("Chromium, bundled with no configuration", async (context) => {
    expect(await reportInChromium(project, context)).toEqual(smokeReport);
  });
});

describe.concurrent("import and require give one copy on", () => {
  test.each(runtimes)("%s", async (name, command) => {
    const folder = join(project, name);
    write(folder, {
      "main.js": `
        import { createRequire } from "node:module";
        import { Some } from "@upshot/option";
        console.log(Some === createRequire(import.meta.url)("@upshot/option").Some);`,
    });
    expect(await reportOf(folder, command)).toBe(true);
  });
});

describe.concurrent("endless loops time out, a cancel loses no message, and a neglected failure is heard on", () => {
  const expected = {
    endless: { flatMap: timedOut, do: timedOut, map: timedOut },
    returned: { received: [], left: ["first", "second"] },
    awaited: { received: ["first"], left: ["second"] },
    returnedAndAwaited: { received: ["first"], left: ["second"] },
    neglected: heardOnce,
  };

  test.each(runtimes)("%s", async (_, command) => {
    expect(await reportOf(join(project, "runtimes"), command)).toEqual(expected);
  });

  test("Chromium", async (context) => {
    expect(await reportInChromium(join(project, "runtimes"), context)).toEqual(expected);
  });
});

describe.concurrent.each([
  ["5.4", "typescript-5.4"],
  ["5.9", "typescript-5"],
  ["6", "typescript"],
  ["7", "typescript-7"],
])("the declarations check on TypeScript %s", (_, compiler) => {
  test("for Node, without the DOM's types", async () => {
    expect(await typeErrors(project, ["entries.ts", "main.ts"], { compiler })).toEqual([]);
  });

  test("for a bundler, without Node's types, under the strictest options", async () => {
    const compilerOptions = {
      module: "preserve",
      lib: ["es2022", "dom"],
      types: [],
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
    };
    expect(await typeErrors(project, ["portable.ts", "browser.ts"], { compiler, compilerOptions })).toEqual([]);
  });
});

test("the declarations need no more of the language than lib es2020", async () => {
  const compilerOptions = { target: "es2020", module: "preserve", lib: ["es2020", "dom"], types: [] };
  expect(await typeErrors(project, ["portable.ts"], { compilerOptions })).toEqual([]);
});
