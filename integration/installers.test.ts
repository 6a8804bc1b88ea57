import { basename, join } from "node:path";
import { beforeAll, describe, expect, type TestContext, test } from "vitest";
import { root } from "../scripts/workspace.mjs";
import { fixture, smokeReport, unscoped } from "./support/fixtures.js";
import { WITHOUT_REQUIRE_ESM } from "./support/formats.js";
import { type Installer, installers, installFromGit, readmeSteps, type User, userOf } from "./support/installers.js";
import { isOurs, newFolder, packageOf, tarballOf } from "./support/project.js";
import { run } from "./support/run.js";
import { importsOf, writeCompiled } from "./support/typescript.js";

async function start(installer: Installer, { onTestFinished }: TestContext): Promise<User> {
  const user = await userOf(installer);
  onTestFinished(user.close);
  return user;
}

/** Runs the smoke program as ES modules, and an Option as CommonJS. */
async function use(user: User, { node = "node" }: Installer, adapt = (source: string) => source): Promise<void> {
  const files = Object.entries(fixture("smoke")).map(([name, source]) => [name, adapt(source)]);
  writeCompiled(user.project, Object.fromEntries(files));
  expect(JSON.parse(await user.shell(`${node} main.js`))).toEqual(smokeReport);
  const required = adapt(`${node} ${WITHOUT_REQUIRE_ESM} --print 'require("@upshot/option").Some(1)'`);
  expect(await user.shell(required)).toBe("Some(1)\n");
}

describe.concurrent("the README's steps for the tarballs", () => {
  let clone: string;
  const stepsFor = (installer: Installer): string =>
    readmeSteps("From tarballs", installer).replace("/path/to/upshot", clone);

  beforeAll(async () => {
    clone = newFolder("clone");
    await run(root, process.execPath, ["scripts/tarballs.mjs", join(clone, "tarballs")]);
  });

  test.for(installers)("work on $name, and ask no registry for @upshot/*", async (installer, context) => {
    const user = await start(installer, context);
    await user.shell(stepsFor(installer));

    // More packages come later, and find those that are there.
    const used = new Set(importsOf(fixture("smoke")["smoke.ts"]).filter(isOurs).map(packageOf));
    const more = [...used].map((name) => basename(name)).filter((name) => name !== "core" && name !== "option");
    await user.shell(stepsFor(installer).replace("{core,option}", `{${more}}`));
    await use(user, installer);
    expect(user.asked).toEqual([]);
  });

  test.for(installers)("ask none on $name when a tarball is left out", async (installer, context) => {
    const user = await start(installer, context);
    await user.shell(stepsFor(installer).replace("{core,option}", "option"));
    expect(user.asked).toEqual([]);
  });

  test.for(installers)("would be seen to ask on $name, given a tarball as published", async (installer, context) => {
    const user = await start(installer, context);
    await expect(user.shell(stepsFor(installer).replace(/\S+$/, tarballOf("@upshot/option")))).rejects.toThrow();
    expect(user.asked).toContain("/@upshot/core");
  });
});

describe.concurrent("the README's steps for the git URL", { timeout: 600_000 }, () => {
  // The tests of the umbrella take npm's steps.
  const others = installers.filter(({ name }) => name !== "npm");

  test.for(others)("work on $name, and ask no registry for @upshot/*", async (installer, context) => {
    const user = await start(installer, context);
    await installFromGit(user, installer);
    await use(user, installer, unscoped);
    expect(user.asked).toEqual([]);
  });
});
