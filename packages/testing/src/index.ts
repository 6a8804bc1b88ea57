export { matchers } from "./matchers.js";
export type { UpshotMatchers } from "./types.js";
