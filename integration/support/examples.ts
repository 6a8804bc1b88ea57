import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { startRedis } from "../../packages/bullmq/integration/redis.js";
import { type Block, type Example, instrument } from "./markdown.js";
import { isOurs, packageOf, tool, write } from "./project.js";
import { run } from "./run.js";
import { importsOf, toJavaScript } from "./typescript.js";

const blocksIn = ({ main, modules }: Example): Block[] => [main, ...modules];
const fileOf = ({ name, line }: Block): string => name ?? `line-${line}.ts`;

/** A page may show the umbrella's names. They have their own test, and here stand for the packages. */
const scoped = (code: string): string => code.replace(/(from |import |import\()"upshot\//g, '$1"@upshot/');

/** The packages that an example imports, ours and others'. */
export function packagesOf(example: Example): string[] {
  const specifiers = blocksIn(example).flatMap(({ code }) => importsOf(scoped(code)));
  return specifiers.filter((specifier) => !/^(\.|node:)/.test(specifier)).map(packageOf);
}

/** Writes an example's files so that their line numbers are those of the page, and gives their paths. */
export function writeExample(folder: string, example: Example): string[] {
  return blocksIn(example).map((block) => {
    write(folder, { [fileOf(block)]: "\n".repeat(block.line) + scoped(block.code) });
    return join(folder, fileOf(block));
  });
}

function argumentsFor(folder: string, main: string, packages: string[]): string[] {
  if (packages.includes("vitest")) {
    write(folder, { "vitest.config.js": `export default { cacheDir: ".vite", test: { include: ["${main}"] } };` });
    // A block may set up or assert at its top level, and hold no test.
    return [tool("vitest"), "run", "--passWithNoTests"];
  }
  if (packages.includes("@jest/globals")) {
    write(folder, {
      "jest.config.json": { testMatch: ["<rootDir>/jest.js"], transform: {}, cacheDirectory: "<rootDir>/.jest" },
      "jest.js": `import "./${main}";\ntest("the block loads", () => {});`,
    });
    return ["--experimental-vm-modules", tool("jest"), "--config=jest.config.json", "--no-watchman"];
  }
  return [main];
}

/** Runs an example in its own process, which must end by itself, having reached every result that it states. */
export async function runExample(folder: string, example: Example): Promise<void> {
  const packages = packagesOf(example);
  const results = join(folder, "results.txt");
  // A file, because a result may come from a thread, or from inside a test runner.
  const recorder = `
    import { appendFileSync } from "node:fs";
    import { show } from "@upshot/core/internal";
    export function recordResult(line, value) {
      appendFileSync(${JSON.stringify(results)}, \`line \${line}: \${show(value)}\\n\`);
      return value;
    }`;
  write(folder, { "results.txt": "", "record.js": recorder });
  const preamble = `import { recordResult } from ${JSON.stringify(join(folder, "record.js"))};`;
  const blocks = blocksIn(example).map((block) => ({ file: fileOf(block), ...instrument(block) }));
  const built = (file: string): string => file.replace(/\.ts$/, ".js");

  async function start(adapt = (code: string): string => code, env?: Record<string, string>): Promise<void> {
    for (const { file, code, stated } of blocks) {
      // A bundler's user names a worker by its source.
      const runnable = adapt(scoped(code)).replace(/("\.\/[\w./-]+)\.ts"/g, '$1.js"');
      // The recorder needs core, which not every package brings.
      write(folder, { [built(file)]: (stated.length > 0 ? preamble : "") + toJavaScript(runnable) });
    }
    const args = argumentsFor(folder, built(fileOf(example.main)), packages);
    await run(folder, process.execPath, args, { env, timeout: 90_000 });
  }

  if (packages.some((name) => (isOurs(name) ? name === "@upshot/bullmq" : /^(bullmq|ioredis)$/.test(name)))) {
    // A block that left the port to a default would reach whichever Redis the machine has.
    expect(blocks.map(({ code }) => code).join(), "Name Redis's port, or read REDIS_URL").toMatch(/6379|REDIS_URL/);
    const { connection, url, stop } = await startRedis();
    await start((code) => code.replaceAll("6379", `${connection.port}`), { REDIS_URL: url }).finally(stop);
  } else {
    await start();
  }

  const reached = new Set(readFileSync(results, "utf8").split("\n").filter(Boolean));
  expect([...reached].sort()).toEqual(blocks.flatMap(({ stated }) => stated).sort());
}
