import { rules } from "@upshot/eslint-plugin";
import { describe, expect, test } from "vitest";
import { projectOf } from "./project.js";

// An invalid case is its code, the one message that it gets, and then the code after its fix or each suggestion.
const cases = await Promise.all(
  Object.keys(rules).map(async (rule) => ({ rule, ...(await import(`./cases/${rule}.ts`)) })),
);

const project = projectOf(
  cases.flatMap(({ valid, invalid }) => [...valid, ...invalid.flatMap(([code, , ...mended]) => [code, ...mended])]),
);

describe.each(cases)("$rule", ({ rule, valid, invalid }) => {
  test.each(valid)("accepts %s", (code) => {
    expect(project.typeErrors(code)).toEqual([]);
    expect(project.lint(rule, code)).toEqual([]);
  });

  test.each(invalid)("refuses %s", (code, message, ...mended) => {
    const remedies = rules[rule].meta.fixable ? { fix: mended[0], suggestions: [] } : { suggestions: mended };
    expect(project.lint(rule, code)).toEqual([{ message, ...remedies }]);
    expect([code, ...mended].flatMap(project.typeErrors)).toEqual([]);
    expect(mended.flatMap((code) => project.lint(rule, code))).toEqual([]);
  });
});

test.each(Object.keys(rules))("%s says what to configure when it has no types", (rule) => {
  expect(() => project.lintUntyped(rule)).toThrow(
    new RegExp(`upshot/${rule} needs type information.*projectService: true`),
  );
});
