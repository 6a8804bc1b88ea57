// The shape that docs/architecture.md describes.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

/** Each source file of a package, with those that it imports, types too. */
function importsOf(name) {
  const folder = fileURLToPath(new URL(`../../${name}/src`, import.meta.url));
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  const read = (file) => [...readFileSync(join(folder, file), "utf8").matchAll(/from "(\..*)\.js"/g)];
  return new Map(files.map((file) => [file, read(file).map(([, path]) => join(dirname(file), `${path}.ts`))]));
}

it.each(["future", "concurrency"])("%s has no import circle", (name) => {
  const imports = importsOf(name);
  const isInCircle = (file) => {
    const reached = new Set(imports.get(file));
    for (const found of reached) for (const next of imports.get(found)) reached.add(next);
    return reached.has(file);
  };
  expect([...imports.keys()].filter(isInCircle)).toEqual([]);
});

it("each layer of future imports only from those below it", () => {
  const layers = ["errors.ts", "runtime", "sources", "limits", "reports", "state", "methods", "statics", "outcomes"];
  const levelOf = (file) => [...layers, ""].findIndex((layer) => file.startsWith(layer));
  const upward = [...importsOf("future")].filter(([file, used]) =>
    used.some((other) => levelOf(other) > levelOf(file)),
  );
  expect(upward).toEqual([]);
});
