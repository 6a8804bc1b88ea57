import upshot, * as required from "@upshot/eslint-plugin";
import type { ESLint } from "eslint";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { expectTypeOf, test } from "vitest";

test("the recommended set fits both ways to write a config", () => {
  defineConfig(upshot.configs.recommended, { extends: [required.configs.recommended], plugins: { upshot } });
  tseslint.config(upshot.configs.recommended, { extends: [required.configs.recommended], plugins: { upshot } });
  expectTypeOf(required).toExtend<ESLint.Plugin>();
});
