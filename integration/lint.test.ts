import { cpSync } from "node:fs";
import { join, relative } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packages, projectsIn, root } from "../scripts/workspace.mjs";
import { packagesOf, writeExample } from "./support/examples.js";
import { compilerOptions, examples } from "./support/manual.js";
import { type Block, instrument } from "./support/markdown.js";
import { install, isOurs, link, newFolder, tool, write } from "./support/project.js";
import { attempt } from "./support/run.js";

/** The docs test checks `expression; // => value`, so that is linted as it is run: as a value that is used. */
function asRun(block: Block): Block {
  // The recorder gives the value back, which only a declaration needs.
  return { ...block, code: instrument(block).code.replace(/(?<!=\s*)recordResult\(/g, "void $&") };
}

// Each rule must find its line here, or a clean report could mean that it saw no types.
const mistakes = `
  import { Either, Future, Right } from "@upshot/future-either";
  declare namespace React { function use(usable: unknown): void }
  export const a = Right(1).map(async () => 1);
  export const b = Future.do(function* () { try {} finally { yield* Future.sleep(1); } });
  export const c = [...Right(1)];
  Future.sleep(1);
  React.use(b);
  export const d = Either.do(function* () { return Right(1); });
  export const e = Future(() => fetch("data:,"));`;

const alarms = [
  "no-async-callback",
  "no-bind-in-finally",
  "no-container-iteration",
  "no-dropped-result",
  "no-future-in-use",
  "no-nested-return",
  "pass-signal",
].map((rule, index) => `mistakes.ts:${index + 4} upshot/${rule}`);

const config = `[
  { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } },
  upshot.configs.recommended,
  { plugins: { upshot: upshot.default ?? upshot } },
]`;

let project: string;
beforeAll(async () => {
  const names = packages.map(({ name }) => name);
  project = await install(newFolder("lint"), names);
  write(project, {
    "mistakes.ts": mistakes,
    "record.d.ts": "declare function recordResult<T>(line: number, value: T): T;",
    "tsconfig.json": {
      compilerOptions: { ...compilerOptions, target: "es2022", module: "nodenext", strict: true, types: ["node"] },
    },
    "eslint.config.js": `
      import upshot from "@upshot/eslint-plugin";
      import tseslint from "typescript-eslint";
      export default ${config};`,
    "eslint.config.cjs": `
      const upshot = require("@upshot/eslint-plugin");
      const tseslint = require("typescript-eslint");
      module.exports = ${config};`,
  });

  const imported = examples.flatMap(({ example }) => packagesOf(example));
  link(project, ["@types/node", ...imported.filter((name) => !isOurs(name))]);
  for (const { example, folder } of examples) {
    writeExample(join(project, "manual", folder), { main: asRun(example.main), modules: example.modules.map(asRun) });
  }
  for (const { folder, manifest } of projectsIn("examples")) {
    cpSync(join(folder, "src"), join(project, relative(root, folder)), { recursive: true });
    const others = Object.keys(manifest.dependencies).filter((name) => !isOurs(name));
    link(project, others, folder);
  }
});

async function lint(eslint: string, ...args: string[]): Promise<string[]> {
  const command = [tool(eslint, "eslint"), "--format=json", "--no-inline-config", ...args];
  const { code, stdout, output } = await attempt(project, process.execPath, command);
  expect(code, output).toBeLessThan(2);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${relative(project, filePath)}:${line} ${ruleId ?? message}`),
  );
}

describe("the recommended set", () => {
  test("finds planted mistakes, and none in the manual or the examples", async () => {
    expect(await lint("eslint", "manual", "examples", "mistakes.ts")).toEqual(alarms);
  });

  test("works on ESLint 9, through require", async () => {
    expect(await lint("eslint-9", "--config=eslint.config.cjs", "mistakes.ts")).toEqual(alarms);
  });
});
