import type { EitherLike, ForHook, Held, Outcome, ReasonOf, Stopped, ValueOf } from "@upshot/core";
import type { Bind, Bindable, ContainerMethods, Kinded, LeftLike, RightLike } from "@upshot/core/internal";
import type { Either } from "./either.js";

export interface EitherHook<R> extends ForHook<R, EitherLike> {
  readonly result: Either<ReasonOf<this["steps"]>, this["body"]>;
}

/** The members of `T` that are Eithers themselves. */
type Nested<T> = Extract<T, EitherLike>;

/** The members of `T` that are not. */
type Plain<T> = Exclude<T, EitherLike>;

export interface EitherMethods extends ContainerMethods {
  /** Whether this is a Left. It narrows `.value`. */
  isLeft(): this is LeftLike;
  /** Whether this is a Right. It narrows `.value`. */
  isRight(): this is RightLike;
  /** `Right(fn(value))`. */
  map<Self extends EitherLike, U>(this: Self, fn: (value: ValueOf<Self>) => U): Either<ReasonOf<Self>, U>;
  /** `Left(fn(reason))`. */
  mapLeft<Self extends EitherLike, U>(this: Self, fn: (reason: ReasonOf<Self>) => U): Either<U, ValueOf<Self>>;
  /** The Either that `fn(value)` gives. The Left types add up. */
  flatMap<Self extends EitherLike, Next extends EitherLike>(
    this: Self,
    fn: (value: ValueOf<Self>) => Next,
  ): Either<ReasonOf<Self | Next>, ValueOf<Next>>;
  /** `flatMap` with a callback that may be async. */
  flatMapAsync<Self extends EitherLike, Next extends EitherLike>(
    this: Self,
    fn: (value: ValueOf<Self>) => Next | PromiseLike<Next>,
  ): Promise<Either<ReasonOf<Self | Next>, ValueOf<Next>>>;
  /** Removes one level of Either on the right, if there is one. */
  flatten<Self extends EitherLike>(
    this: Self,
  ): Either<ReasonOf<Self | Nested<ValueOf<Self>>>, ValueOf<Nested<ValueOf<Self>>> | Plain<ValueOf<Self>>>;
  /** Removes one level of Either on the left, if there is one. */
  joinLeft<Self extends EitherLike>(
    this: Self,
  ): Either<ReasonOf<Nested<ReasonOf<Self>>> | Plain<ReasonOf<Self>>, ValueOf<Self | Nested<ReasonOf<Self>>>>;
  /** A Left for a Right, and a Right for a Left. */
  swap<Self extends EitherLike>(this: Self): Either<ValueOf<Self>, ReasonOf<Self>>;
  /** Moves a value that fails `test` to the left. */
  filter<Self extends EitherLike, U extends ValueOf<Self>>(
    this: Self,
    test: (value: ValueOf<Self>) => value is U,
  ): Either<ReasonOf<Self> | Exclude<ValueOf<Self>, U>, U>;
  filter<Self extends EitherLike>(
    this: Self,
    test: (value: ValueOf<Self>) => unknown,
  ): Either<ReasonOf<Self> | ValueOf<Self>, ValueOf<Self>>;
  /** Moves a value that passes `test` to the left. */
  reject<Self extends EitherLike, U extends ValueOf<Self>>(
    this: Self,
    test: (value: ValueOf<Self>) => value is U,
  ): Either<ReasonOf<Self> | U, Exclude<ValueOf<Self>, U>>;
  reject<Self extends EitherLike>(
    this: Self,
    test: (value: ValueOf<Self>) => unknown,
  ): Either<ReasonOf<Self> | ValueOf<Self>, ValueOf<Self>>;
  /** `Left(toLeft(value))` for a value that fails `test`. */
  filterOrElse<Self extends EitherLike, U extends ValueOf<Self>, L>(
    this: Self,
    test: (value: ValueOf<Self>) => value is U,
    toLeft: (value: ValueOf<Self>) => L,
  ): Either<ReasonOf<Self> | L, U>;
  filterOrElse<Self extends EitherLike, L>(
    this: Self,
    test: (value: ValueOf<Self>) => unknown,
    toLeft: (value: ValueOf<Self>) => L,
  ): Either<ReasonOf<Self> | L, ValueOf<Self>>;
  /** Both values, as a pair or through `combine`, or the first Left. */
  zip<Self extends EitherLike, Other extends EitherLike>(
    this: Self,
    other: Other,
  ): Either<ReasonOf<Self | Other>, [ValueOf<Self>, ValueOf<Other>]>;
  zip<Self extends EitherLike, Other extends EitherLike, U>(
    this: Self,
    other: Other,
    combine: (a: ValueOf<Self>, b: ValueOf<Other>) => U,
  ): Either<ReasonOf<Self | Other>, U>;
  /** Runs `fn` on the reason, if there is one, and returns this Either. */
  tapLeft<Self extends EitherLike>(this: Self, fn: (reason: ReasonOf<Self>) => unknown): Self;
  /** `onLeft(reason)` or `onRight(value)`. */
  fold<Self extends EitherLike, A, B>(
    this: Self,
    onLeft: (reason: ReasonOf<Self>) => A,
    onRight: (value: ValueOf<Self>) => B,
  ): A | B;
  /** `fold`, keyed by `_tag`. */
  match<Self extends EitherLike, A, B>(
    this: Self,
    cases: { Left: (reason: ReasonOf<Self>) => A; Right: (value: ValueOf<Self>) => B },
  ): A | B;
  /** The value, or else it throws `makeError(reason)`. */
  getOrThrow<Self extends EitherLike>(this: Self, makeError: (reason: ReasonOf<Self>) => unknown): ValueOf<Self>;
  /** The value, or `fn(reason)`. */
  getOrCompute<Self extends EitherLike>(this: Self, fn: (reason: ReasonOf<Self>) => ValueOf<Self>): ValueOf<Self>;
  getOrCompute<Self extends EitherLike, U>(this: Self, fn: (reason: ReasonOf<Self>) => U): ValueOf<Self> | U;
  /** This Right, or else `other`, which may be a function of the reason. */
  orElse<Self extends EitherLike, Other extends EitherLike>(
    this: Self,
    other: Other | ((reason: ReasonOf<Self>) => Other),
  ): Either<ReasonOf<Other>, ValueOf<Self | Other>>;
  /** The JSON form, which `Either.fromJSON` reads. */
  toJSON<Self extends EitherLike>(
    this: Self,
  ): { _tag: "Left"; value: ReasonOf<Self> } | { _tag: "Right"; value: ValueOf<Self> };
}

/** An Either seen from the left: an outcome that holds the Left's value, and stops with the Right's. */
export interface LeftView<L, R> extends Kinded<"LeftView">, LeftViewMethods, Bindable<Bind<"outcome", R>, L> {
  "upshot/outcome"(): Held<L> | Stopped<R>;
}

interface LeftViewMethods extends Pick<ContainerMethods, "exists" | "contains" | "get" | "getOrElse" | "toArray"> {
  /** `Left(fn(value))`. */
  map<Self extends Outcome, U>(this: Self, fn: (value: ValueOf<Self>) => U): Either<U, ReasonOf<Self>>;
  /** The Either that `fn` gives for a Left's value. */
  flatMap<Self extends Outcome, Next extends EitherLike>(
    this: Self,
    fn: (value: ValueOf<Self>) => Next,
  ): Either<ReasonOf<Next>, ReasonOf<Self> | ValueOf<Next>>;
  /** Moves a Left's value that fails `test` to the right. */
  filter<Self extends Outcome, U extends ValueOf<Self>>(
    this: Self,
    test: (value: ValueOf<Self>) => value is U,
  ): Either<U, ReasonOf<Self> | Exclude<ValueOf<Self>, U>>;
  filter<Self extends Outcome>(
    this: Self,
    test: (value: ValueOf<Self>) => unknown,
  ): Either<ValueOf<Self>, ReasonOf<Self> | ValueOf<Self>>;
  /** Runs `fn` on a Left's value, and returns the Either. */
  tap<Self extends Outcome>(this: Self, fn: (value: ValueOf<Self>) => unknown): Either<ValueOf<Self>, ReasonOf<Self>>;
}
