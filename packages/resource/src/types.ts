import type { ForHook } from "@upshot/core";
import type { Bind, Bindable, Kinded } from "@upshot/core/internal";

/** What carries the type of a resource's value. */
interface Providing<T> {
  readonly "upshot/for": { readonly value: T };
}

/** A Resource of any release. */
export interface ResourceLike<T = unknown> extends Kinded<"Resource">, Providing<T> {}

/** A Resource or an AsyncResource of any release. */
export interface AsyncResourceLike<T = unknown> extends Kinded<"Resource" | "AsyncResource">, Providing<T> {}

/** The value that the resource `R` provides. */
export type Provided<R> = R extends Providing<infer T> ? T : never;

/** What `use` gives for a body that returns the thenable `R`. `any` and `never` only pass for one. */
type Promised<R> = 0 extends 1 & R ? R : [R] extends [never] ? never : Promise<Awaited<R>>;

interface ResourceHook<T> extends ForHook<T, ResourceLike> {
  readonly result: Resource<this["body"]>;
}

interface AsyncResourceHook<T> extends ForHook<T, AsyncResourceLike> {
  readonly result: AsyncResource<Awaited<this["body"]>>;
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

/** A Resource whose set-up and clean-up may be async. `Resource.async` makes one. */
export interface AsyncResource<T> extends Kinded<"AsyncResource">, Bindable<Bind<"async resource">, T> {
  /** Provides `await fn(value)`, with the same clean-up. */
  map<U>(fn: (value: T) => U): AsyncResource<Awaited<U>>;
  /** Acquires the resource that `await fn(value)` gives after this one, and releases it before. */
  flatMap<Next extends AsyncResourceLike>(fn: (value: T) => Next | PromiseLike<Next>): AsyncResource<Provided<Next>>;
  /** Acquires, awaits `body` and releases, whatever throws or rejects. It settles after the last release. */
  use<R>(body: (value: T) => R): Promise<Awaited<R>>;
  /** Acquires now, for an `await using` declaration. Disposing again does nothing. */
  open(): Promise<{ readonly value: T } & AsyncDisposable>;
  readonly "upshot/for": AsyncResourceHook<T>;
}
