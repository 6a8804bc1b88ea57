import type { Commit, Operation } from "./operation.js";

/**
 * Repeats an operation until it is done, and then throws what `errorAtEnd` gives, if anything. An async generator
 * would not do: its `return` waits behind a pending read, which would then take a message that nobody receives.
 */
export function iterate<T>(
  operation: Operation<T>,
  errorAtEnd: () => unknown = () => undefined,
): AsyncIterableIterator<T> {
  const end = { done: true, value: undefined } as const;
  const pendingReads = new Set<() => void>();
  let hasEnded = false;

  return {
    next: () =>
      new Promise((resolve, reject) => {
        function answer(commit: Commit<T>): void {
          const error = commit.done && !hasEnded ? errorAtEnd() : undefined;
          hasEnded ||= commit.done;
          if (error === undefined || error === null) resolve(commit.done ? end : commit);
          else reject(error);
        }
        const ready = hasEnded ? end : operation["upshot/poll"]();
        if (ready) return answer(ready);
        const withdraw = operation["upshot/enlist"]((commit) => {
          pendingReads.delete(free);
          answer(commit);
        });
        function free(): void {
          withdraw();
          resolve(end);
        }
        pendingReads.add(free);
      }),
    async return() {
      hasEnded = true;
      for (const free of pendingReads) free();
      pendingReads.clear();
      return end;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
