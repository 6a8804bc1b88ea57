import type { ForHook, PartialLike, TryLike, ValueOf } from "@upshot/core";
import type { ContainerMethods, ErrorClass, ErrorFields, FailureLike, SuccessLike } from "@upshot/core/internal";
import type { Try } from "./try.js";

export interface TryHook<T> extends ForHook<T, TryLike> {
  readonly result: Try<this["body"]>;
}

/** `T`, or its value if it is a Try itself. */
type Flat<T> = T extends TryLike ? ValueOf<T> : T;

/** A method that returns a Try turns what its callback throws into a Failure, but for `tap` and `tapFailure`. */
export interface TryMethods extends ContainerMethods {
  /** Whether this is a Success. It narrows, so that `.value` can be read. */
  isSuccess(): this is SuccessLike;
  /** Whether this is a Failure. It narrows, so that `.error` can be read. */
  isFailure(): this is FailureLike;
  /** `Success(fn(value))`. */
  map<Self extends TryLike, U>(this: Self, fn: (value: ValueOf<Self>) => U): Try<U>;
  /** `Failure(fn(error))`. */
  mapFailure<Self extends TryLike>(this: Self, fn: (error: Error) => unknown): Try<ValueOf<Self>>;
  /** The Try that `fn(value)` gives. */
  flatMap<Self extends TryLike, Next extends TryLike>(
    this: Self,
    fn: (value: ValueOf<Self>) => Next,
  ): Try<ValueOf<Next>>;
  /** `flatMap` with a callback that may be async. A rejection is a Failure. */
  flatMapAsync<Self extends TryLike, Next extends TryLike>(
    this: Self,
    fn: (value: ValueOf<Self>) => Next | PromiseLike<Next>,
  ): Promise<Try<ValueOf<Next>>>;
  /** Removes one level of Try, if there is one. */
  flatten<Self extends TryLike>(this: Self): Try<Flat<ValueOf<Self>>>;
  /** Fails with `NoSuchElementError` unless the value passes `test`. */
  filter<Self extends TryLike, U extends ValueOf<Self>>(this: Self, test: (value: ValueOf<Self>) => value is U): Try<U>;
  filter<Self extends TryLike>(this: Self, test: (value: ValueOf<Self>) => unknown): Try<ValueOf<Self>>;
  /** Fails with `NoSuchElementError` if the value passes `test`. */
  reject<Self extends TryLike, U extends ValueOf<Self>>(
    this: Self,
    test: (value: ValueOf<Self>) => value is U,
  ): Try<Exclude<ValueOf<Self>, U>>;
  reject<Self extends TryLike>(this: Self, test: (value: ValueOf<Self>) => unknown): Try<ValueOf<Self>>;
  /** `map` through a partial function: `NoSuchElementError` where it is not defined. */
  collect<Self extends TryLike, U>(this: Self, partial: PartialLike<ValueOf<Self>, U>): Try<U>;
  /** Both values, as a pair or through `combine`, or the first Failure. */
  zip<Self extends TryLike, Other extends TryLike>(this: Self, other: Other): Try<[ValueOf<Self>, ValueOf<Other>]>;
  zip<Self extends TryLike, Other extends TryLike, U>(
    this: Self,
    other: Other,
    combine: (a: ValueOf<Self>, b: ValueOf<Other>) => U,
  ): Try<U>;
  /** Turns an error into a value, through a function, a partial function, or a class and its handler. */
  recover<Self extends TryLike, U>(
    this: Self,
    handler: PartialLike<Error, U> | ((error: Error) => U),
  ): Try<ValueOf<Self> | U>;
  recover<Self extends TryLike, E extends Error, U>(
    this: Self,
    errorClass: ErrorClass<E>,
    handler: (error: E) => U,
  ): Try<ValueOf<Self> | U>;
  /** `recover` with a handler that gives a Try. An error that is not matched stays as it is. */
  recoverWith<Self extends TryLike, Next extends TryLike>(
    this: Self,
    handler: PartialLike<Error, Next> | ((error: Error) => Next),
  ): Try<ValueOf<Self | Next>>;
  recoverWith<Self extends TryLike, E extends Error, Next extends TryLike>(
    this: Self,
    errorClass: ErrorClass<E>,
    handler: (error: E) => Next,
  ): Try<ValueOf<Self | Next>>;
  /** Runs `fn` on the error, if there is one, and returns this Try. */
  tapFailure<Self extends TryLike>(this: Self, fn: (error: Error) => unknown): Self;
  /** `onFailure(error)` or `onSuccess(value)`. */
  fold<Self extends TryLike, A, B>(
    this: Self,
    onFailure: (error: Error) => A,
    onSuccess: (value: ValueOf<Self>) => B,
  ): A | B;
  /** `fold`, keyed by `_tag`. */
  match<Self extends TryLike, A, B>(
    this: Self,
    cases: { Success: (value: ValueOf<Self>) => A; Failure: (error: Error) => B },
  ): A | B;
  /** The value, or else it throws `makeError(error)`. */
  getOrThrow<Self extends TryLike>(this: Self, makeError: (error: Error) => unknown): ValueOf<Self>;
  /** The value, or `fn(error)`. */
  getOrCompute<Self extends TryLike>(this: Self, fn: (error: Error) => ValueOf<Self>): ValueOf<Self>;
  getOrCompute<Self extends TryLike, U>(this: Self, fn: (error: Error) => U): ValueOf<Self> | U;
  /** This Success, or else `other`, which may be a function of the error. */
  orElse<Self extends TryLike, Other extends TryLike>(
    this: Self,
    other: Other | ((error: Error) => Other),
  ): Try<ValueOf<Self | Other>>;
  /** The JSON form, which `Try.fromJSON` reads. An error keeps its name, message, cause and own fields, but no stack. */
  toJSON<Self extends TryLike>(
    this: Self,
  ): { _tag: "Success"; value: ValueOf<Self> } | { _tag: "Failure"; error: ErrorFields };
}
