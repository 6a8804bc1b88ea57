import { checkList, isObject } from "@upshot/core/internal";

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
  return isObject(source) && Symbol.asyncIterator in source
    ? source[Symbol.asyncIterator]()
    : source[Symbol.iterator]();
}
