import type { ForHook, OptionLike, PartialLike, ValueOf } from "@upshot/core";
import type { ContainerMethods, NoneLike, SomeLike } from "@upshot/core/internal";
import type { Option } from "./option.js";

export interface OptionHook<T> extends ForHook<T, OptionLike> {
  readonly result: Option<this["body"]>;
}

/** `T`, or its value if it is an Option itself. */
type Flat<T> = T extends OptionLike ? ValueOf<T> : T;

export interface OptionMethods extends ContainerMethods {
  /** Whether there is a value. It narrows, so that `.value` can be read. */
  isSome(): this is SomeLike;
  /** Whether there is no value. */
  isNone(): this is NoneLike;
  /** `Some(fn(value))`, even if `fn` gives `null`. */
  map<Self extends OptionLike, U>(this: Self, fn: (value: ValueOf<Self>) => U): Option<U>;
  /** The Option that `fn(value)` gives. */
  flatMap<Self extends OptionLike, Next extends OptionLike>(
    this: Self,
    fn: (value: ValueOf<Self>) => Next,
  ): Option<ValueOf<Next>>;
  /** `flatMap` with a callback that may be async. */
  flatMapAsync<Self extends OptionLike, Next extends OptionLike>(
    this: Self,
    fn: (value: ValueOf<Self>) => Next | PromiseLike<Next>,
  ): Promise<Option<ValueOf<Next>>>;
  /** Removes one level of Option, if there is one. */
  flatten<Self extends OptionLike>(this: Self): Option<Flat<ValueOf<Self>>>;
  /** Keeps a value that passes `test`. */
  filter<Self extends OptionLike, U extends ValueOf<Self>>(
    this: Self,
    test: (value: ValueOf<Self>) => value is U,
  ): Option<U>;
  filter<Self extends OptionLike>(this: Self, test: (value: ValueOf<Self>) => unknown): Option<ValueOf<Self>>;
  /** Drops a value that passes `test`. */
  reject<Self extends OptionLike, U extends ValueOf<Self>>(
    this: Self,
    test: (value: ValueOf<Self>) => value is U,
  ): Option<Exclude<ValueOf<Self>, U>>;
  reject<Self extends OptionLike>(this: Self, test: (value: ValueOf<Self>) => unknown): Option<ValueOf<Self>>;
  /** `map` that drops `null`, `undefined` and `false`, and keeps `0` and `""`. */
  filterMap<Self extends OptionLike, U>(
    this: Self,
    fn: (value: ValueOf<Self>) => U,
  ): Option<Exclude<U, null | undefined | false>>;
  /** `map` through a partial function: None where it is not defined. */
  collect<Self extends OptionLike, U>(this: Self, partial: PartialLike<ValueOf<Self>, U>): Option<U>;
  /** Both values, as a pair or through `combine`. */
  zip<Self extends OptionLike, Other extends OptionLike>(
    this: Self,
    other: Other,
  ): Option<[ValueOf<Self>, ValueOf<Other>]>;
  zip<Self extends OptionLike, Other extends OptionLike, U>(
    this: Self,
    other: Other,
    combine: (a: ValueOf<Self>, b: ValueOf<Other>) => U,
  ): Option<U>;
  /** `onNone()` or `onSome(value)`. */
  fold<Self extends OptionLike, A, B>(this: Self, onNone: () => A, onSome: (value: ValueOf<Self>) => B): A | B;
  /** `fold`, keyed by `_tag`. */
  match<Self extends OptionLike, A, B>(this: Self, cases: { Some: (value: ValueOf<Self>) => A; None: () => B }): A | B;
  /** The value, or else it throws what `makeError` gives. */
  getOrThrow<Self extends OptionLike>(this: Self, makeError: () => unknown): ValueOf<Self>;
  /** The value, or what `fn` gives. */
  getOrCompute<Self extends OptionLike>(this: Self, fn: () => ValueOf<Self>): ValueOf<Self>;
  getOrCompute<Self extends OptionLike, U>(this: Self, fn: () => U): ValueOf<Self> | U;
  /** This Some, or else `other`, which may be a function that is called only then. */
  orElse<Self extends OptionLike, Other extends OptionLike>(
    this: Self,
    other: Other | (() => Other),
  ): Option<ValueOf<Self | Other>>;
  /** The JSON form, which `Option.fromJSON` reads. */
  toJSON<Self extends OptionLike>(this: Self): { _tag: "Some"; value: ValueOf<Self> } | { _tag: "None" };
}
