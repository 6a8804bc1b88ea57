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

interface AsyncResourceHook<T> extends ForHook<T, AsyncResourceLike> {
  readonly result: AsyncResource<Awaited<this["body"]>>;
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
