import type { ForHook } from "@upshot/core";
import type { Bind, Bindable, Shape, Statics } from "@upshot/core/internal";
import { all, fromBlock, fromDisposable, fromGenerator, make, of } from "./constructors.js";
import { asyncFlavour, type Flavour, syncFlavour } from "./managed.js";
import type { AsyncResource, AsyncResourceLike, Provided, ResourceLike } from "./types.js";

/** What `use` gives for a body that returns the thenable `R`. `any` and `never` only pass for one. */
type Promised<R> = 0 extends 1 & R ? R : [R] extends [never] ? never : Promise<Awaited<R>>;

interface ResourceHook<T> extends ForHook<T, ResourceLike> {
  readonly result: Resource<this["body"]>;
}

/** A value with set-up and clean-up around it. Nothing is acquired before `use`, and each `use` acquires anew. */
export interface Resource<T> extends ResourceLike<T>, Bindable<Bind<"resource">, T> {
  /** Provides `fn(value)`, with the same clean-up. */
  map<U>(fn: (value: T) => U): Resource<U>;
  /** Acquires the Resource that `fn(value)` gives after this one, and releases it before. */
  flatMap<Next extends ResourceLike>(fn: (value: T) => Next): Resource<Provided<Next>>;
  /** Acquires, runs `body`, waits for its promise, and releases, whatever throws or rejects. */
  use<R extends PromiseLike<unknown>>(body: (value: T) => R): Promised<R>;
  /** Acquires, runs `body` and releases, whatever throws. It returns what `body` returns. */
  use<R>(body: (value: T) => R): R;
  /** Acquires now, for a `using` declaration. Disposing again does nothing. */
  open(): { readonly value: T } & Disposable;
  readonly "upshot/for": ResourceHook<T>;
}

/** The shape `S` with each resource replaced by its value. An iterable becomes an array. */
type AllProvided<S> = S extends readonly unknown[]
  ? { -readonly [K in keyof S]: Provided<S[K]> }
  : S extends Iterable<infer Item>
    ? Provided<Item>[]
    : { -readonly [K in keyof S]: Provided<S[K]> };

/** The ways to make an AsyncResource. Each accepts a Resource wherever it accepts an AsyncResource. */
interface AsyncResourceCompanion {
  /** From an `async function*` that yields exactly once, as `Resource` takes a `function*`. */
  <T>(body: () => AsyncGenerator<T, unknown, unknown>): AsyncResource<T>;
  /** Provides `await acquire()`, and awaits `release` on it afterwards. */
  make<T>(acquire: () => T, release: (value: Awaited<T>) => unknown): AsyncResource<Awaited<T>>;
  /** Provides `await value`, and releases nothing. */
  of<T>(value: T): AsyncResource<Awaited<T>>;
  /** Provides `await acquire()`, and disposes of it afterwards as `await using` would. */
  from<T extends AsyncDisposable | Disposable>(acquire: () => T | PromiseLike<T>): AsyncResource<T>;
  /** Acquires a tuple, an array, an iterable or a record one by one, and provides the values in that shape. */
  all<S extends Shape<AsyncResourceLike, S>>(resources: S): AsyncResource<AllProvided<S>>;
  /** `Resource.do` for an `async function*`. */
  do<T, Args extends unknown[]>(
    body: (...args: Args) => AsyncGenerator<Bind<"resource" | "async resource">, T, unknown>,
    ...args: Args
  ): AsyncResource<T>;
}

/** The ways to make a Resource. */
interface ResourceCompanion {
  /**
   * From a `function*` that yields exactly once. The `yield` gives the result of the use, or throws its error, so
   * clean-up belongs in a `finally`. Catching that error does not keep it from the caller.
   */
  <T>(body: () => Generator<T, unknown, unknown>): Resource<T>;
  /** Provides `acquire()`, and calls `release` on it afterwards. A `release` that gives a promise is a TypeError. */
  make<T>(acquire: () => T, release: (value: T) => unknown): Resource<T>;
  /** Provides `value`, and releases nothing. */
  of<T>(value: T): Resource<T>;
  /** Provides `acquire()`, and disposes of it afterwards as `using` would. */
  from<T extends Disposable>(acquire: () => T): Resource<T>;
  /** Acquires a tuple, an array, an iterable or a record in order, and provides the values in that shape. */
  all<S extends Shape<ResourceLike, S>>(resources: S): Resource<AllProvided<S>>;
  /** Runs a block at each use, in which `yield*` acquires a resource until that use ends. `args` go to `body`. */
  do<T, Args extends unknown[]>(
    body: (...args: Args) => Generator<Bind<"resource">, T, unknown>,
    ...args: Args
  ): Resource<T>;
  /** The same ways, with async set-up and clean-up. */
  readonly async: AsyncResourceCompanion;
}

function companionOf(flavour: Flavour): object {
  const statics: Statics<Omit<ResourceCompanion, "async">> = {
    make: (acquire, release) => make(flavour, acquire, release),
    of: (value) => of(flavour, value),
    from: (acquire) => fromDisposable(flavour, acquire),
    all: (resources) => all(flavour, resources),
    do: (body, ...args) => fromBlock(flavour, body, args),
  };
  return Object.assign(fromGenerator.bind(undefined, flavour), statics);
}

/**
 * Makes a Resource from a generator that yields exactly once, and holds the other ways to make one. Releases run
 * exactly once, in reverse order, whatever throws.
 *
 * @example
 * Resource.make(() => openSync(path, "r"), closeSync).use((fd) => fstatSync(fd).size);
 */
export const Resource = /* @__PURE__ */ Object.assign(/* @__PURE__ */ companionOf(syncFlavour), {
  async: /* @__PURE__ */ companionOf(asyncFlavour),
  // `Statics` checks the members, and the type tests hold their results.
}) as ResourceCompanion;
