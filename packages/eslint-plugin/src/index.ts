import type { Rule } from "eslint";
import { noAsyncCallback } from "./rules/no-async-callback.js";
import { noBindInFinally } from "./rules/no-bind-in-finally.js";
import { noContainerIteration } from "./rules/no-container-iteration.js";
import { noDroppedResult } from "./rules/no-dropped-result.js";
import { noFutureInUse } from "./rules/no-future-in-use.js";
import { noNestedReturn } from "./rules/no-nested-return.js";
import { passSignal } from "./rules/pass-signal.js";

/** The name of a rule. In a config, it follows `upshot/`. */
export type RuleName =
  | "no-async-callback"
  | "no-bind-in-finally"
  | "no-container-iteration"
  | "no-dropped-result"
  | "no-future-in-use"
  | "no-nested-return"
  | "pass-signal";

/** A flat config, for `defineConfig` and for `tseslint.config`. */
export interface Config {
  name: string;
  plugins: { upshot: Pick<Plugin, "meta" | "rules"> };
  rules: Record<string, "error">;
}

/** The plugin, whose parts are also named exports, for `require`. */
export interface Plugin {
  meta: { name: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: { recommended: Config };
}

/** How ESLint knows the plugin. */
export const meta: Plugin["meta"] = { name: "@upshot/eslint-plugin", namespace: "upshot" };

/** Every rule, by name. */
export const rules = {
  "no-async-callback": noAsyncCallback,
  "no-bind-in-finally": noBindInFinally,
  "no-container-iteration": noContainerIteration,
  "no-dropped-result": noDroppedResult,
  "no-future-in-use": noFutureInUse,
  "no-nested-return": noNestedReturn,
  "pass-signal": passSignal,
  // ESLint and typescript-eslint each have their own type for a rule, and neither accepts the other's.
} satisfies Record<RuleName, unknown> as unknown as Plugin["rules"];

/** `recommended` registers the plugin as `upshot`, and makes every rule an error. */
export const configs: Plugin["configs"] = {
  recommended: {
    name: "upshot/recommended",
    // ESLint refuses two objects under one name, so this must be the default export itself.
    get plugins() {
      return { upshot: plugin };
    },
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`upshot/${name}`, "error"])),
  },
};

/**
 * Type-aware rules for the mistakes that the compiler lets through.
 *
 * @example
 * export default defineConfig({ files: ["src/*.ts"], extends: [tseslint.configs.base, upshot.configs.recommended] });
 */
const plugin: Plugin = { meta, rules, configs };

export default plugin;
