import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import { Types } from "./types.js";

export type Context<Message extends string = string> = Readonly<TSESLint.RuleContext<Message, []>>;
export type Rule<Message extends string = string> = TSESLint.RuleModule<Message>;
export type Suggestion<Message extends string> = TSESLint.SuggestionReportDescriptor<Message>;

interface Definition<Message extends string> extends Pick<Rule["meta"], "fixable" | "hasSuggestions"> {
  readonly description: string;
  readonly messages: Record<Message, string>;
  create(context: Context<NoInfer<Message>>, types: Types): TSESLint.RuleListener;
}

/** A rule that has no options, and needs types. */
export function defineRule<Message extends string>({
  description,
  create,
  ...meta
}: Definition<Message>): Rule<Message> {
  return {
    meta: { type: "problem", docs: { description }, schema: [], ...meta },
    create: (context) => create(context, typesFor(context)),
  };
}

function typesFor({ id, filename, sourceCode }: Context): Types {
  const services = sourceCode.parserServices as ParserServices | undefined;
  if (services?.program) return new Types(services);
  throw new Error(
    `${id} needs type information, and ${filename} has none. In your ESLint config, set ` +
      "`languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } }`, " +
      'and keep Upshot\'s rules to the files that your tsconfig.json includes, as with `files: ["**/*.ts"]`.',
  );
}
