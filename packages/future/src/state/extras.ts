import type { Custody } from "./custody.js";
import type { Hooks } from "./hooks.js";

/** What few futures need, kept apart so that the others stay small. */
export class Extras {
  hooks: Hooks | undefined;
  custody: Custody | undefined;
  isShielded = false;
  /** Whether it was failed from outside, by a cancel or a timeout. */
  isInterrupted = false;
  /** Whether a consumer let go while another held on. */
  wasLetGo = false;
  /** How many consumers it has had, up to two or more. Only one that has settled and not stopped counts them. */
  consumerCount = 0;
  /** Set by a scope. */
  onLateError: ((error: Error) => void) | undefined;
}
