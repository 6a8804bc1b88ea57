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
  /**
   * How far a future that has settled and not stopped is shared: 1 for a single consumer, 2 for several or for one that
   * came late, and more once a late one has followed another.
   */
  sharing = 0;
  /** Set by a scope. */
  onLateError: ((error: Error) => void) | undefined;
}
