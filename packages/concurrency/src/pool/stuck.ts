import { watchExit } from "@upshot/future/internal";

/** Warns once if the process is about to exit while a pool or a lock has both holders and waiters. */
export class StuckWarning {
  #isWatching = false;
  #hasWarned = false;

  constructor(readonly describe: () => string) {}

  watch(isBlocked: boolean): void {
    if (isBlocked === this.#isWatching || (isBlocked && this.#hasWarned)) return;
    this.#isWatching = isBlocked;
    watchExit(this.#warn, isBlocked);
  }

  readonly #warn = (isFinal: boolean): void => {
    // `process.exit()` says nothing about whether the work would have gone on.
    if (isFinal) return;
    this.#hasWarned = true;
    this.watch(false);
    process.emitWarning(
      `${this.describe()} is stuck: nothing is left that could end its holders. Work that waits for its own Pool ` +
        "needs lend, and work that waits for its own Mutex needs reenter. A permit must be released.",
      "UpshotWarning",
    );
  };
}
