// Warns if the process is about to exit while a pool or a lock has both holders and waiters. They are only counted, so
// one that is abandoned in that state can still be collected.
import { watchExit } from "@upshot/future/internal";

/** How many of one name are blocked. A warning starts a new count, so that each is in one warning at most. */
interface Count {
  blocked: number;
}

const counts = /* @__PURE__ */ new Map<string, Count>();

export class StuckWatch {
  #countedIn: Count | undefined;

  constructor(readonly name: string) {}

  watch(isBlocked: boolean): void {
    const { name } = this;
    if (isBlocked === !!this.#countedIn) return;
    const count = this.#countedIn ?? counts.get(name) ?? { blocked: 0 };
    count.blocked += isBlocked ? 1 : -1;
    this.#countedIn = isBlocked ? count : undefined;
    if (isBlocked) counts.set(name, count);
    else if (count.blocked === 0 && counts.get(name) === count) counts.delete(name);
    watchExit(warn, counts.size > 0);
  }
}

function warn(isFinal: boolean): void {
  // `process.exit()` says nothing about whether the work would have gone on.
  if (isFinal) return;
  for (const [name, { blocked }] of counts) {
    process.emitWarning(
      `A ${name} is stuck${blocked > 1 ? `, and so are ${blocked - 1} more` : ""}: it has waiters, and nothing is left ` +
        "that could end its holders. Work that waits for its own Pool needs lend, and for its own Mutex reenter.",
      "UpshotWarning",
    );
  }
  counts.clear();
  watchExit(warn, false);
}
