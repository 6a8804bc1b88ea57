import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Type-checks `source` alone, and counts the instantiations that it takes. */
export function check(source, libs = []) {
  const file = `${root}packages/core/test/budgeted.ts`;
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    types: [],
    lib: ["es2023", ...libs].map((name) => `lib.${name}.d.ts`),
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  const messages = errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  return { messages, instantiations: program.getInstantiationCount() };
}
