import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("the built package runs where code generation from strings is disallowed", () => {
  const program = `
    import { explain, match, matcher, P } from "@upshot/match";
    import { pattern } from "@upshot/match/text";
    const first = matcher().case({ type: "a", n: P.capture("n") }, (_, { n }) => n);
    const second = match([2]).case(pattern("[n: Number]"), (_, { n }) => n).exhaustive();
    console.log(JSON.stringify([first({ type: "a", n: 1 }), second, explain([String], [3]).actual]));
  `;
  const flags = ["--disallow-code-generation-from-strings", "--input-type=module", "--eval", program];
  const output = execFileSync(process.execPath, flags, { cwd: new URL("..", import.meta.url), encoding: "utf8" });
  expect(JSON.parse(output)).toEqual([1, 2, 3]);
});
