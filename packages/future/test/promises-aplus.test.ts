import { expect, it } from "vitest";
import { runScript } from "./support.js";

it("passes all of the Promises/A+ suite", () => {
  const script = `
    import { Future } from "@upshot/future";
    import runSuite from "promises-aplus-tests";

    function deferred() {
      const handle = {};
      handle.promise = Future.create(({ succeed, fail }) => Object.assign(handle, { resolve: succeed, reject: fail })).ignore();
      return handle;
    }
    runSuite({ deferred }, { reporter: "dot", bail: true, timeout: 30_000 }, (error) => { process.exitCode = error ? 1 : 0; });`;
  // The suite leaves native promises rejected on purpose.
  const { status, stdout } = runScript(new URL("..", import.meta.url), script, ["--unhandled-rejections=none"]);
  expect(stdout).toMatch(/\b872 passing/);
  expect(status).toBe(0);
});
