import type { Package, Report } from "./report.js";

const HEAVIEST = 10;
const WIDEST_CELL = 60;

/** `text` without the characters that would move the cursor, recolour the terminal or reorder a line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, "\uFFFD");
}

/** A line that is written over in place, on a terminal only, and wiped at the end. */
export function progressLine(): Disposable & { show(text: string): void } {
  function show(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  }
  return { show, [Symbol.dispose]: () => show("") };
}

function size(packages: readonly Package[]): string {
  const bytes = packages.reduce((sum, { gzipBytes }) => sum + gzipBytes, 0);
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Three columns: the first flush left, the others flush right. */
function table(rows: string[][]): string {
  const cells = rows.map((row) =>
    row.map((text) => printable(text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL - 1)}…` : text)),
  );
  const width = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const widths = [0, 1, 2].map(width);
  const pad = (text: string, column: number): string => text[column === 0 ? "padEnd" : "padStart"](widths[column] ?? 0);
  return cells.map((row) => row.map(pad).join("  ")).join("\n");
}

function byLicense(packages: readonly Package[]): string[][] {
  const groups = new Map<string | null, Package[]>(packages.map(({ license }) => [license, []]));
  for (const found of packages) groups.get(found.license)?.push(found);
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([license, group]) => [license ?? "(none)", `${group.length}`, size(group)]);
}

export function formatReport({ packages, problems }: Report): string {
  const heaviest = packages.toSorted((a, b) => b.gzipBytes - a.gzipBytes).slice(0, HEAVIEST);
  return [
    packages.length > 0 && table([["Licence", "Packages", "Gzipped"], ...byLicense(packages)]),
    packages.length > 0 &&
      table([
        ["Heaviest", "Version", "Gzipped"],
        ...heaviest.map((found) => [found.name, found.version, size([found])]),
      ]),
    problems.length > 0 &&
      ["Problems", ...problems.map(({ path, message }) => printable(`${path}: ${message}`))].join("\n"),
    `Packages: ${packages.length}. Gzipped: ${size(packages)}. Problems: ${problems.length}.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
