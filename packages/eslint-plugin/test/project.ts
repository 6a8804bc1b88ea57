import { fileURLToPath } from "node:url";
import upshot from "@upshot/eslint-plugin";
import { Linter } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";

const folder = fileURLToPath(new URL(".", import.meta.url)).replaceAll("\\", "/");

const imports = `
  import { setTimeout as sleep } from "node:timers/promises";
  import { Actor, Channel, Every, Pool, scope, type WorkContext } from "@upshot/concurrency";
  import { $, Either, Left, Right } from "@upshot/either";
  import { AsyncEither } from "@upshot/either/async";
  import { Future } from "@upshot/future";
  import { FutureEither } from "@upshot/future-either";
  import { Option, Some } from "@upshot/option";
  import { Resource } from "@upshot/resource";
  import { Try } from "@upshot/try";
  declare const flag: boolean, anything: any, url: string, log: (value?: unknown) => void;
  declare const option: Option<number>, either: Either<"no", number>, attempt: Try<number>;
  declare const future: Future<number>, futureEither: FutureEither<"no", number>;
  declare const parse: () => typeof either, load: () => typeof future, save: () => typeof futureEither;
  declare const store: { parse: typeof parse; load: typeof load } | undefined;
  declare const channel: Channel<number>, pool: Pool;
`;

/** Compiles every snippet in one program, because a program for each would take minutes. */
export function projectOf(snippets: string[]) {
  const fileOf = (code) => `${folder}snippet-${snippets.indexOf(code)}.ts`;
  const files = new Map(snippets.map((code) => [fileOf(code), imports + code]));
  const { options } = ts.getParsedCommandLineOfConfigFile(`${folder}../../../tsconfig.json`, {}, ts.sys);
  const host = ts.createCompilerHost(options, true);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  const linter = new Linter({ cwd: folder });

  return {
    typeErrors: (code) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(fileOf(code)))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),

    lintUntyped: (rule) => linter.verify("1;", { plugins: { upshot }, rules: { [`upshot/${rule}`]: "error" } }),

    lint(rule, code) {
      const text = imports + code;
      const config = {
        files: ["*.ts"],
        plugins: { upshot },
        rules: { [`upshot/${rule}`]: "error" },
        languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
      };
      const apply = (fix) => (text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1])).slice(imports.length);
      return linter.verify(text, config, fileOf(code)).map(({ messageId, message, fix, suggestions = [] }) => ({
        message: messageId ?? message,
        fix: fix && apply(fix),
        suggestions: suggestions.map(({ fix }) => apply(fix)),
      }));
    },
  };
}
