/** How an operation on a channel ended: with a value, or because the channel is closed. */
export type Commit<T> = { readonly done: false; readonly value: T } | { readonly done: true };

/** An operation that `select` can choose: a channel to receive from, or `channel.sending(message)`. */
export interface Operation<T> {
  /** Commits the operation if it is ready. */
  "upshot/poll"(): Commit<T> | undefined;
  /** Queues an operation that is not ready, to call back as it commits. Returns the way to withdraw it. */
  "upshot/enlist"(onCommit: (commit: Commit<T>) => void): () => void;
  /** The way to undo the commit that has just given `value`, for an operation that can be undone. */
  "upshot/receipt"?(value: T): () => void;
}

export function receiptOf<T>(operation: Operation<T>, commit: Commit<T>): (() => void) | undefined {
  return commit.done ? undefined : operation["upshot/receipt"]?.(commit.value);
}
