export { comprehension } from "./comprehension.js";
export { $ } from "./dollar.js";
export { equals } from "./equals.js";
export { FatalError, MatchError, NoSuchElementError, ThrownError } from "./errors.js";
export { For, type ForHook } from "./for.js";
export { Const, Identity, isConst, isIdentity } from "./identity.js";
export { reviver } from "./json.js";
export type { EitherLike, OptionLike, TryLike } from "./kinds.js";
export {
  type Empty,
  type Held,
  isOutcome,
  type Outcome,
  type ReasonOf,
  type Stopped,
  type ValueOf,
} from "./outcome.js";
export type { PartialLike } from "./partial.js";
