/**
 * Adds the matchers to the types of vitest's `expect`.
 *
 * @example
 * import "@upshot/testing/vitest";
 *
 * @module
 */
import type {} from "vitest";
import type { UpshotMatchers } from "./types.js";

declare module "vitest" {
  // biome-ignore lint/suspicious/noExplicitAny: declarations merge only if their type parameters are identical
  interface Matchers<T = any> extends UpshotMatchers<void> {}
}
