import { spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const manifest = (name, fields) => JSON.stringify({ name, version: "1.0.0", ...fields }, null, 2);

/** A folder with these files. `{ link }` makes a symbolic link. */
function project(files) {
  const root = mkdtempSync(join(tmpdir(), "audit-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content.link === "string") symlinkSync(content.link, path);
    else writeFileSync(path, content);
  }
  return root;
}

const packages = (manifests) =>
  Object.fromEntries(
    Object.entries(manifests).map(([name, content]) => [`node_modules/${name}/package.json`, content]),
  );

function run(cwd, args, options) {
  return spawnSync(process.execPath, [main, ...args], { cwd, encoding: "utf8", ...options });
}

function audit(files) {
  const root = project(files);
  const { status, stdout, stderr } = run(root, ["node_modules", "--out", "report.json"]);
  expect([status, stderr]).toEqual([0, ""]);
  return { stdout, ...JSON.parse(readFileSync(join(root, "report.json"), "utf8")) };
}

it("finds plain, scoped, nested and pnpm packages, each real folder once, and nothing else", () => {
  const report = audit({
    ...packages({
      a: manifest("a"),
      "a/node_modules/@s/b": manifest("@s/b"),
      "a/fixtures/x": manifest("not a package"),
      ".cache/x": manifest("not a package"),
      ".pnpm/c@1/node_modules/c": manifest("c"),
      ".pnpm/@s+d@1/node_modules/@s/d": manifest("@s/d"),
    }),
    "node_modules/c": { link: ".pnpm/c@1/node_modules/c" },
    "node_modules/.pnpm/node_modules/c": { link: "../c@1/node_modules/c" },
    "node_modules/.pnpm/lock.yaml": "",
    "node_modules/README": "",
    "node_modules/a/node_modules/loop": { link: ".." },
    "node_modules/a/node_modules/@s/b/node_modules": { link: "../../../.." },
  });
  expect(report.problems).toEqual([]);
  expect(report.packages.map(({ name, path }) => [name, path])).toEqual([
    ["@s/d", "node_modules/.pnpm/@s+d@1/node_modules/@s/d"],
    ["c", "node_modules/.pnpm/c@1/node_modules/c"],
    ["a", "node_modules/a"],
    ["@s/b", "node_modules/a/node_modules/@s/b"],
  ]);
});

it("reads every form of licence, and tables them", () => {
  const forms = [
    [{ license: "MIT" }, "MIT"],
    [{ license: { type: "MIT" }, licenses: [{ type: "ISC" }] }, "MIT"],
    [{ licenses: [{ type: "MIT" }, "Apache-2.0"] }, "MIT OR Apache-2.0"],
    [{}, null],
    [{ license: " ", licenses: [] }, null],
    [{ license: 5, licenses: [null] }, null],
  ];
  const report = audit(packages(Object.fromEntries(forms.map(([fields], n) => [`p${n}`, manifest(`p${n}`, fields)]))));
  expect(report.packages.map(({ license }) => license)).toEqual(forms.map(([, license]) => license));
  expect(report.stdout).toMatch(/^\(none\) +3 .*\nMIT +2 /m);
});

it("reads a manifest however it was saved", () => {
  const text = manifest("naïve", { license: "MIT" });
  const utf16 = (source) => Buffer.from(source, "utf16le");
  const saved = [
    `\uFEFF${text}`,
    text.replaceAll("\n", "\r\n"),
    utf16(`\uFEFF${text}`),
    utf16(`\uFEFF${text}`).swap16(),
    utf16(text),
    utf16(text).swap16(),
  ];
  expect(audit(packages({ ...saved })).packages).toMatchObject(
    saved.map(() => ({ name: "naïve", version: "1.0.0", license: "MIT" })),
  );
});

it("refuses a legacy code page only where it would garble the report", () => {
  const latin1 = (text) => Buffer.from(text, "latin1");
  const report = audit(packages({ a: latin1(manifest("a", { author: "é" })), b: latin1(manifest("é")) }));
  expect([report.packages.length, report.problems]).toEqual([
    1,
    [{ path: "node_modules/b", message: expect.stringContaining("UTF-8") }],
  ]);
});

it("lists what is broken with its cause, and goes on", () => {
  const report = audit({
    ...packages({ "@s/nameless": "{}", broken: "{ nope", list: "[]" }),
    "node_modules/broken/node_modules/inner/package.json": manifest("inner"),
    "node_modules/dangling": { link: "nowhere" },
    "node_modules/empty/index.js": "",
    "node_modules/folder/package.json/x": "",
    "node_modules/self": { link: "self" },
  });
  expect(report.packages.map(({ name }) => name)).toEqual(["@s/nameless", "inner"]);
  const causes = {
    broken: "not JSON",
    dangling: "ENOENT",
    empty: "ENOENT",
    folder: "not a file",
    list: "not an object",
    self: "ELOOP",
  };
  expect(report.problems).toEqual(
    Object.entries(causes).map(([name, cause]) => ({
      path: `node_modules/${name}`,
      message: expect.stringContaining(cause),
    })),
  );
  expect(report.stdout).toContain("node_modules/list: package.json is not an object");
});

it("weighs a package's own files, heaviest first", () => {
  const report = audit({
    ...packages({ light: manifest("light"), "light/node_modules/heavy": manifest("heavy") }),
    "node_modules/light/zeros": Buffer.alloc(3_000_000),
    "node_modules/light/node_modules/heavy/lib/noise": randomBytes(3_000_000),
  });
  const [light, heavy] = report.packages.map(({ gzipBytes }) => gzipBytes);
  expect(light).toBeLessThan(5_000);
  expect(heavy / 3_000_000).toBeCloseTo(1, 2);
  expect(report.stdout).toMatch(/heavy +1.0.0 +3.0 MB\nlight/);
});

it("puts no control code from a manifest on the terminal", () => {
  const hostile = "\x1b[2J\x9b\x07\r\u202e";
  const report = audit(packages({ a: manifest(hostile, { version: hostile, license: hostile }), [hostile]: hostile }));
  expect(report.stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  expect([report.packages[0].name, report.problems.length]).toEqual([hostile, 1]);
});

it("takes paths from where npm start was typed, and a project for its node_modules", () => {
  const root = project(packages({ a: manifest("a") }));
  run(tmpdir(), [".", "--out=report.json"], { env: { ...process.env, npm_lifecycle_event: "start", INIT_CWD: root } });
  expect(JSON.parse(readFileSync(join(root, "report.json"), "utf8")).packages[0].path).toBe("node_modules/a");
});

it.each([
  [["missing"], 2, /^audit: no such folder: .*missing\n$/],
  [["file"], 2, /^audit: not a folder: .*file\n$/],
  [["a", "b"], 2, /^audit: usage: .*\n$/],
  [["--out"], 2, /^audit: usage: .*\n$/],
  [[".", "--out", "missing/report.json"], 1, /^audit: ENOENT.*\n$/],
])("answers %j with exit code %i and one line", (args, status, line) => {
  expect(run(project({ file: "" }), args)).toMatchObject({ status, stderr: expect.stringMatching(line) });
});

/** A project with one file of `bytes` zeros, which takes no room on disk. */
function withHugeFile(bytes) {
  const root = project({ ...packages({ a: manifest("a") }), "node_modules/a/huge": "" });
  truncateSync(join(root, "node_modules/a/huge"), bytes);
  return root;
}

const preload = (code) => ["--import", `data:text/javascript,${encodeURIComponent(code)}`];

it("needs far less memory than a file's size", () => {
  const peak = preload("process.on('exit', () => console.error(process.resourceUsage().maxRSS / 1024))");
  const { status, stderr } = spawnSync(process.execPath, [...peak, main, withHugeFile(2 ** 29)], { encoding: "utf8" });
  expect(status).toBe(0);
  expect(Number.parseFloat(stderr)).toBeLessThan(256);
});

it("shows progress on a terminal, and stops cleanly at Ctrl-C", async () => {
  const cwd = withHugeFile(2 ** 39);
  const child = spawn(
    process.execPath,
    [...preload("process.stderr.isTTY = true"), main, ".", "--out", "report.json"],
    { cwd },
  );
  onTestFinished(() => child.kill("SIGKILL"));
  const output = [];
  child.stderr.on("data", (chunk) => output.push(chunk) === 3 && child.kill("SIGINT"));
  const [status] = await once(child, "close");
  expect([status, existsSync(join(cwd, "report.json"))]).toEqual([130, false]);
  expect(output.join("")).toMatch(/Audited 0 packages.*\[Kaudit: cancelled\n$/s);
});
