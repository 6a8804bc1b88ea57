import { dirname, resolve, sep } from "node:path";
import ts from "typescript";
import { root } from "../../scripts/workspace.mjs";
import { locked, tool, write } from "./project.js";
import { attempt } from "./run.js";

export interface CheckOptions {
  /** The name that a TypeScript has in package.json. */
  compiler?: string | undefined;
  compilerOptions?: object | undefined;
}

/** What a strict `tsc` says of these files, and of our declarations that they reach. Each entry starts with a path. */
export async function typeErrors(project: string, files: string[], options: CheckOptions = {}): Promise<string[]> {
  const { compiler = "typescript" } = options;
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    lib: ["es2023"],
    typeRoots: [dirname(locked("@types/node"))],
    types: ["node"],
    strict: true,
    verbatimModuleSyntax: true,
    skipDefaultLibCheck: true,
    noEmit: true,
    ...options.compilerOptions,
  };
  const config = `tsconfig.${crypto.randomUUID()}.json`;
  write(project, { [config]: { compilerOptions, files } });
  const args = [tool(compiler, "tsc"), "--project", config, "--pretty", "false"];
  const { code, output } = await attempt(project, process.execPath, args);
  const errors = output.split(/\n(?=\S)/).filter((error) => error.trim());
  if (code !== 0 && !/error TS\d+/.test(output)) throw new Error(`${compiler} ended with code ${code}\n${output}`);
  // Third parties' declarations are linked from the checkout, and are theirs to answer for.
  return errors.filter((error) => !resolve(project, error).startsWith(resolve(root, "node_modules") + sep));
}

export function toJavaScript(source: string, module: "ESNext" | "CommonJS" = "ESNext"): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind[module], verbatimModuleSyntax: true };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

/** Writes each TypeScript file, and its JavaScript beside it. */
export function writeCompiled(folder: string, files: Record<string, string>): void {
  for (const [name, source] of Object.entries(files)) {
    write(folder, { [name]: source, [name.replace(/\.ts$/, ".js")]: toJavaScript(source) });
  }
}

export function importsOf(source: string): string[] {
  return ts.preProcessFile(source, true, true).importedFiles.map(({ fileName }) => fileName);
}

/** A module that imports each of these, which makes the compiler read their declarations. */
export function importing(specifiers: string[]): string {
  return specifiers.map((specifier, index) => `export * as entry${index} from "${specifier}";\n`).join("");
}
