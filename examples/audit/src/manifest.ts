import { readFile, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { collect, match, matcher, P } from "@upshot/match";
import { Option } from "@upshot/option";
import { Failure, Success, Try } from "@upshot/try";
import type { Package } from "./report.js";

const LARGEST_MANIFEST = 8 * 2 ** 20;

/** What the `package.json` in `folder` says. It throws if that is unreadable or broken. */
export async function readManifest(folder: string): Promise<Pick<Package, "name" | "version" | "license">> {
  const path = join(folder, "package.json");
  const file = await stat(path);
  if (!file.isFile()) throw new Error("package.json is not a file");
  if (file.size > LARGEST_MANIFEST) throw new Error("package.json is larger than 8 MiB");
  const text = decode(await readFile(path));

  const { name, version, license, licenses } = Try((): unknown => JSON.parse(text))
    .mapFailure((error) => new Error(`package.json is not JSON: ${error.message}`))
    .flatMap((data) => (isRecord(data) ? Success(data) : Failure(new Error("package.json is not an object"))))
    .get();
  const manifest = {
    name: Option(name).filter(isText).getOrElse(nameFromPath(folder)),
    version: Option(version).filter(isText).getOrElse(""),
    license: licenseIn(license).orElse(licenseIn(licenses)).orNull(),
  };
  // A legacy code page does no harm in a field that is not reported, such as the author.
  if (JSON.stringify(manifest).includes("\uFFFD")) throw new Error("package.json is not valid UTF-8 or UTF-16");
  return manifest;
}

/** JSON starts with an ASCII character, so in UTF-16 without a byte-order mark, one of its two bytes is zero. */
function decode(bytes: Uint8Array): string {
  const encoding = match([bytes[0], bytes[1]])
    .case(P.or([0xff, 0xfe], [P.any, 0]), () => "utf-16le")
    .case(P.or([0xfe, 0xff], [0, P.any]), () => "utf-16be")
    .else(() => "utf-8");
  return new TextDecoder(encoding).decode(bytes);
}

const licenseName = matcher<unknown>()
  .case(/\S/, (name) => name.trim())
  .case({ type: /\S/ }, ({ type }) => type.trim());

/** A licence is a string, an old `{ type }` object, or an old array of those, of which the user may choose any. */
function licenseIn(field: unknown): Option<string> {
  const names = [...new Set(collect([field].flat(), licenseName))];
  return Option.when(names.length > 0, () => names.join(" OR "));
}

function nameFromPath(folder: string): string {
  const parent = basename(dirname(folder));
  return parent.startsWith("@") ? `${parent}/${basename(folder)}` : basename(folder);
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
