import { checkList, isObject, rethrow } from "@upshot/core/internal";

/** Where items come from. A Channel and a Node stream are async iterables. */
export type Source<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

export type Pulled = { readonly done?: boolean | undefined; readonly value?: unknown };

/** An iterator of either sort. */
export interface Reader {
  next(): Pulled | PromiseLike<Pulled>;
  return?(): unknown;
}

export function checkSource(source: Source<unknown>): void {
  if (!(isObject(source) && (Symbol.asyncIterator in source || "getReader" in source))) checkList(source);
}

export function openSource(source: Source<unknown>): Reader {
  if (isObject(source) && "getReader" in source) {
    // Unlike the stream's iterator, its reader can be cancelled in the middle of a read.
    const reader = source.getReader();
    return { next: () => reader.read(), return: () => reader.cancel() };
  }
  if (!(isObject(source) && Symbol.asyncIterator in source)) return source[Symbol.iterator]();
  const iterator = source[Symbol.asyncIterator]();
  if (!("destroy" in source && "readable" in source)) return iterator;
  // A Node stream's iterator destroys it, but only after a pending read, which a stalled stream never ends.
  let isDestroyed = false;
  return {
    next: () => iterator.next().catch((thrown) => (isDestroyed ? { done: true } : rethrow(thrown))),
    return(): void {
      isDestroyed = true;
      (source.destroy as () => void)();
    },
  };
}
