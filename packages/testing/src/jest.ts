/**
 * Adds the matchers to the types of jest's `expect`, whether it comes from `@jest/globals` or `@types/jest`.
 *
 * @example
 * import "@upshot/testing/jest";
 *
 * @module
 */
import type {} from "expect";
import type { UpshotMatchers } from "./types.js";

declare module "expect" {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends UpshotMatchers<R> {}
  interface AsymmetricMatchers extends UpshotMatchers<void> {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends UpshotMatchers<R> {}
    interface Expect extends UpshotMatchers<void> {}
    interface InverseAsymmetricMatchers extends UpshotMatchers<void> {}
  }
}
