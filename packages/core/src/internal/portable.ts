// What some engine lacks, above all React Native's Hermes. Nothing here changes a global.

/** Without the symbol, Babel's `for await` and async generators use this string. */
export const ASYNC_ITERATOR: typeof Symbol.asyncIterator = /* @__PURE__ */ (() =>
  Symbol.asyncIterator ?? "@@asyncIterator")() as never;

export function hasOwn(object: object, key: PropertyKey): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: Object.hasOwn is what may be missing
  return Object.prototype.hasOwnProperty.call(object, key);
}

export function lastOf<T>(items: readonly T[]): T | undefined {
  return items[items.length - 1];
}

/** The language's `AggregateError`, or a class of its shape. */
export const Aggregate: new (errors: readonly unknown[], message: string) => Error & { errors: unknown[] } =
  /* @__PURE__ */ (() => globalThis.AggregateError ?? standInForAggregate())();

function standInForAggregate(): typeof Aggregate {
  class StandIn extends Error {
    declare errors: unknown[];

    constructor(errors: readonly unknown[], message: string) {
      super(message);
      Object.defineProperty(this, "errors", { value: [...errors], writable: true, configurable: true });
    }
  }
  StandIn.prototype.name = "AggregateError";
  return StandIn;
}
