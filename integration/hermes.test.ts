import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformAsync } from "@babel/core";
import { build } from "vite";
import { expect, test } from "vitest";
import { copyFixture, timedOut } from "./support/fixtures.js";
import { install, link, locked, newFolder, write } from "./support/project.js";
import { run } from "./support/run.js";

const binaries = { linux: "linux64-bin/hermes", darwin: "osx-bin/hermes", win32: "win64-bin/hermes.exe" };

test("the installed packages run on Hermes, compiled with React Native's Babel preset", async () => {
  const names = ["concurrency", "future-either", "match", "resource"].map((name) => `@upshot/${name}`);
  const project = await install(newFolder("hermes"), names);
  copyFixture("async-core", project);
  link(project, ["abort-controller"]);
  const lib = { entry: "hermes/main.js", formats: ["iife"], name: "main", fileName: () => "bundle.js" };
  await build({ root: project, configFile: false, logLevel: "error", build: { lib, minify: false, target: "es2022" } });
  const { code } = await transformAsync(readFileSync(join(project, "dist", "bundle.js"), "utf8"), {
    filename: "bundle.js",
    configFile: false,
    compact: true,
    presets: [[locked("@react-native/babel-preset"), { enableBabelRuntime: false, dev: false }]],
  });
  write(project, { "compiled.js": code });

  const hermes = join(locked("hermes-engine-cli"), binaries[process.platform]);
  expect(JSON.parse(await run(project, hermes, ["-w", "compiled.js"]))).toEqual({
    equals: true,
    comprehension: [10, 20],
    matcher: [1, 2],
    text: 1,
    aggregate: ["AggregateError", true],
    do: { _tag: "Left", value: "no" },
    doAsync: { _tag: "Right", value: [[1], 2] },
    resource: 2,
    any: "AggregateError",
    timeout: { _tag: "Left", value: true },
    map: [2, 4],
    pipe: ["1", "2"],
    every: ['Success("tick")'],
    actor: ["hello"],
    reenter: "inside",
    delay: 2,
    cancelling: {
      endless: { flatMap: timedOut, do: timedOut, map: timedOut },
      returned: { received: [], left: ["first", "second"] },
      awaited: { received: ["first"], left: ["second"] },
      returnedAndAwaited: { received: ["first"], left: ["second"] },
    },
  });
});
