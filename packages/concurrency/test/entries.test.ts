import { expect, it } from "vitest";
import { runScript } from "./support.js";

it("the built root exports all that the sources do", async () => {
  const script = 'console.log(Object.keys(await import("@upshot/concurrency")).sort().join())';
  const names = Object.keys(await import("@upshot/concurrency")).sort();
  expect(runScript(new URL("..", import.meta.url), script).stdout).toBe(`${names}\n`);
});
