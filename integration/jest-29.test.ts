import { expect, test } from "vitest";
import { passedInJest } from "./support/jest.js";
import { installStack } from "./support/stack.js";

test("Jest 29 with the plain ts-jest preset passes with no configuration", async () => {
  const ours = ["concurrency", "either", "future-either", "match", "testing"].map((name) => `@upshot/${name}`);
  expect(await passedInJest(await installStack({ stack: "jest-29", fixture: "jest-29", ours }))).toBe(3);
});
