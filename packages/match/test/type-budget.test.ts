import { expect, test } from "vitest";
import { check } from "../../core/test/compiler.js";

function exhaustive(type, patterns, start = "match(input)") {
  const cases = patterns.map((pattern) => `.case(${pattern}, (value) => Object.keys(value).length)`);
  return `import { match, matcher, P } from "@upshot/match";
    type Input = ${type};
    export const run = (input: Input) => ${start}${cases.join("\n")}.exhaustive();`;
}

const tags = Array.from({ length: 200 }, (_, n) => n);
const tagged = tags.map((n) => `{ type: "t${n}"; field${n}: number }`).join(" | ");
const oneField = `{ type: ${tags.map((n) => `"t${n}"`).join(" | ")}; id: number }`;
const tagCases = tags.map((n) => `{ type: "t${n}" }`);

const states = ["idle", "queued", "running", "done", "failed"].map((state) => `"${state}"`);
const fourFields = `Record<"a" | "b" | "c" | "d", ${states.join(" | ")}>`;
// All alike, then neighbours alike, then every pair of the last two fields.
const fieldCases = [
  ...states.map((s) => `{ a: ${s}, b: ${s}, c: ${s}, d: ${s} }`),
  ...states.map((s) => `{ a: ${s}, b: ${s} }`),
  ...states.map((s) => `{ b: ${s}, c: ${s} }`),
  ...states.flatMap((c) => states.map((d) => `{ c: ${c}, d: ${d} }`)),
];

test.each([
  ["a match over 200 tags", exhaustive(tagged, tagCases), 1_200_000],
  ["a matcher over 200 tags", exhaustive(tagged, tagCases, "matcher<Input>()"), 1_300_000],
  ["a match over four fields of five states", exhaustive(fourFields, fieldCases), 600_000],
  ["a match over one field of 200 tags", exhaustive(oneField, tagCases), 2_100_000],
])("%s checks within its budget", (_name, source, budget) => {
  const { messages, instantiations } = check(source);
  expect(messages).toEqual([]);
  expect(instantiations).toBeLessThan(budget);
});

test.each(["match(input)", "matcher<Input>()"])("the error of %s names the missing case", (start) => {
  const { messages } = check(exhaustive('{ type: "t0" } | { type: "t1" }', tagCases.slice(0, 1), start));
  expect(messages).toEqual([expect.stringContaining('MissingCase<{ type: "t1"; }>')]);
});
