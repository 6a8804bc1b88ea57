import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packages } from "../scripts/workspace.mjs";
import { packagesOf, runExample, writeExample } from "./support/examples.js";
import { compilerOptions, examples } from "./support/manual.js";
import { type Example, examplesOf } from "./support/markdown.js";
import { install, isOurs, link, newFolder } from "./support/project.js";
import { typeErrors } from "./support/typescript.js";

let project: string;
beforeAll(async () => {
  const names = packages.map(({ name }) => name);
  project = await install(newFolder("docs"), names);
  link(
    project,
    examples.flatMap(({ example }) => packagesOf(example)).filter((name) => !isOurs(name)),
  );
});

describe.concurrent("the READMEs and the manual", () => {
  test("every block compiles", async () => {
    const files = examples.flatMap(({ example, folder }) => writeExample(join(project, folder), example));
    expect(await typeErrors(project, files, { compilerOptions })).toEqual([]);
  });

  for (const { example, page, folder } of examples) {
    test(`${page}:${example.main.line} runs, with the results that it states`, () =>
      runExample(join(project, folder), example));
  }
});

describe.concurrent("the checker of blocks", () => {
  const page = (...blocks: string[]): string => blocks.map((code) => `\`\`\`ts\n${code}\n\`\`\`\n`).join("\n");
  function only(...blocks: string[]): [folder: string, example: Example] {
    const [example, ...others] = examplesOf(page(...blocks));
    expect(others).toEqual([]);
    return [join(project, crypto.randomUUID()), example];
  }

  test.each([
    ["a wrong result", "1 + 1; // => 3", /line 2: 2/],
    ["a result that is not reached", "if (Date.now() < 0) 1; // => 1", /line 2: 1/],
    ["a result of nothing", "[\n1, // => 1\n];", /follows no expression/],
    ["a block that throws", 'throw new Error("broken");', /broken/],
    ["a failure in vitest", 'import { expect } from "vitest";\nexpect(1).toBe(2);', /expected 1 to be 2/],
    ["a failure in jest", 'import { expect } from "@jest/globals";\nexpect(1).toBe(2);', /Expected: 2/],
  ])("refuses %s", async (_, code, message) => {
    link(project, ["vitest", "@jest/globals"]);
    await expect(runExample(...only(code))).rejects.toThrow(message);
  });

  test("refuses a type error, on its line in the page", async () => {
    const files = writeExample(...only('const fine = 1;\nconst wrong: number = "";'));
    expect(await typeErrors(project, files, { compilerOptions })).toEqual([expect.stringContaining("(3,7)")]);
  });

  test("runs a named block as a file of the block that refers to it", () =>
    runExample(
      ...only("// six.ts\nexport const six = 2 * 3; // => 6", 'import { six } from "./six.js";\nsix; // => 6'),
    ));
});
