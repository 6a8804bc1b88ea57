import { ASYNC_ITERATOR, checkList, isObject, rethrow } from "@upshot/core/internal";

/** Where items come from. A Channel and a Node stream are async iterables. */
export type Source<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

/** An iterator that can take an item back, as a map needs for one that it does not start. */
export interface Returnable<T> {
  /** `next`, with the way to undo it. `onTaken` may get that sooner. */
  "upshot/take"(
    onTaken?: (giveBack: (() => void) | undefined) => void,
  ): Promise<{ readonly value: IteratorResult<T>; readonly giveBack: (() => void) | undefined }>;
}

export interface Pulled {
  readonly done?: boolean | undefined;
  readonly value?: unknown;
  /** Puts the item back, if its source can take it. */
  readonly "upshot/give-back"?: (() => void) | undefined;
}

/** An iterator of either sort. */
export interface Reader {
  next(): Pulled | PromiseLike<Pulled>;
  return?(): unknown;
  /** Gives back what the pending read has taken. A reader that has this also ends that read on `return`. */
  undoRead?(): void;
}

export function checkSource(source: Source<unknown>): void {
  if (!(isObject(source) && (ASYNC_ITERATOR in source || "getReader" in source))) checkList(source);
}

/** `onError` hears of a stream that breaks, whether or not a read is pending that will tell too. */
export function openSource(source: Source<unknown>, onError: (error: unknown) => void): Reader {
  if (isObject(source) && "getReader" in source) return readWebStream(source, onError);
  if (!(isObject(source) && ASYNC_ITERATOR in source)) return source[Symbol.iterator]();
  const iterator = source[ASYNC_ITERATOR]();
  if ("upshot/take" in iterator) return readReturnable(iterator as AsyncIterator<unknown> & Returnable<unknown>);
  return "destroy" in source && "readable" in source
    ? readNodeStream(source as NodeStream, iterator, onError)
    : iterator;
}

/** Unlike the stream's iterator, its reader can be cancelled in the middle of a read. */
function readWebStream(stream: ReadableStream<unknown>, onError: (error: unknown) => void): Reader {
  const reader = stream.getReader();
  const release = (): void => reader.releaseLock?.();
  reader.closed?.catch(onError);
  return {
    next: () =>
      reader.read().then((read) => {
        if (read.done) release();
        return read;
      }),
    return: () => reader.cancel().finally(release),
  };
}

type NodeStream = Partial<NodeJS.EventEmitter> & { destroy(): void; method?: unknown };

function readNodeStream(
  stream: NodeStream,
  iterator: AsyncIterator<unknown>,
  onError: (error: unknown) => void,
): Reader {
  // Its iterator listens only from the first read on.
  stream.on?.("error", onError);
  // The iterator destroys the stream, but only after a pending read, which a stalled stream never ends.
  let isDestroyed = false;
  return {
    next: () => iterator.next().catch((thrown) => (isDestroyed ? { done: true } : rethrow(thrown))),
    return(): void {
      isDestroyed = true;
      // As the iterator does, it spares the socket of a server's request, which the response still needs.
      if (typeof stream.method === "string" && "httpVersion" in stream) Reflect.set(stream, "socket", null);
      stream.destroy();
    },
  };
}

function readReturnable(iterator: AsyncIterator<unknown> & Returnable<unknown>): Reader {
  let giveBackLast: (() => void) | undefined;
  const onTaken = (giveBack: typeof giveBackLast): void => {
    giveBackLast = giveBack;
  };
  return {
    next() {
      giveBackLast = undefined;
      return iterator["upshot/take"](onTaken).then(({ value: { done, value }, giveBack }) => ({
        done,
        value,
        "upshot/give-back": giveBack,
      }));
    },
    return: () => iterator.return?.(),
    undoRead: () => giveBackLast?.(),
  };
}
