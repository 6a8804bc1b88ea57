import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { entriesOf } from "./workspace.mjs";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** @type {(file: string) => ts.SourceFile} */
const parse = (file) => ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);

/** @type {(statement: ts.Statement) => string} */
function nameOf(statement) {
  const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  return declaration.name.getText();
}

/** @type {(file: ts.SourceFile) => string[]} */
function exportsOf(file) {
  return file.statements.filter(ts.isExportDeclaration).flatMap(({ exportClause, moduleSpecifier, isTypeOnly }) => {
    // The names of a package's own chunks are hashes, which say nothing.
    const origin = moduleSpecifier && !moduleSpecifier.text.startsWith(".") ? ` from ${moduleSpecifier.text}` : "";
    if (!exportClause) return [`\`*\`${origin}`];
    return exportClause.elements.map(
      (element) => `\`${element.name.text}\`${isTypeOnly || element.isTypeOnly ? " (type)" : ""}${origin}`,
    );
  });
}

/**
 * What each entry point exports, then every declaration that those reach. It has no comments and is sorted by name,
 * so it changes when the API does, and not when a comment is reworded or a declaration moves.
 *
 * @type {(project: import("./workspace.mjs").Project) => string}
 */
export function apiReport(project) {
  const dist = join(project.folder, "dist");
  const entries = entriesOf(project).map(({ specifier, subpath }) => {
    const names = exportsOf(parse(join(dist, `${subpath}.d.ts`))).sort();
    return `## ${specifier}\n\n${names.map((name) => `- ${name}`).join("\n") || "No exports."}`;
  });
  const declarations = readdirSync(dist, { recursive: true })
    .filter((name) => name.endsWith(".d.ts"))
    .sort()
    .flatMap((name) => parse(join(dist, name)).statements)
    .filter((statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
    // The sort is stable, which keeps the order of overloads.
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), "en"))
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()));

  return `${[
    `# API of ${project.name}`,
    "Written by `npm run api`. Do not edit it.",
    ...entries,
    "## Declarations",
    ["<!-- biome-ignore format: written by a script -->", "```ts", ...declarations, "```"].join("\n"),
  ].join("\n\n")}\n`;
}
