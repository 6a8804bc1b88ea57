// The contract. The machinery, in the files beside this one, knows nothing of it.
import type { EitherLike, ForHook, ReasonOf, ValueOf } from "@upshot/core";
import type {
  Bind,
  Bindable,
  Eventual,
  EventualValuesOf,
  FutureOfEither,
  Issue,
  ItemOf,
  Kinded,
  NotLazy,
  Reason,
  ReasonOfBind,
  Shape,
  StandardSchema,
  Statics,
} from "@upshot/core/internal";
import type { Either } from "@upshot/either";
import type {
  BlockContext,
  Future,
  FutureOptions,
  Limits,
  RetryOptions,
  TimeoutError,
  WorkContext,
} from "@upshot/future";
import type { AttemptContext, ItemContext, Source, TraverseOptions } from "@upshot/future/internal";
import { start, statics } from "./statics.js";

/** The Left of an Either that is there now or later. */
type LeftOf<E> = ReasonOf<Awaited<E>>;

/** The Right of an Either that is there now or later. */
type RightOf<E> = ValueOf<Awaited<E>>;

/**
 * Makes a Left's value. Nothing has the second type: with a literal type there, TypeScript 5 keeps `"slow"` a literal
 * also where the call is the argument of another.
 */
type ToLeft<Input, L> = (input: Input) => L | ("" & { readonly "upshot/no-value": true });

/** The steps whose value `For` knows to be the Right. For a Future or a promise, write `FutureEither.from`. */
type LaterStep = EitherLike | Kinded<"AsyncEither"> | { readonly "upshot/future-either": unknown };

interface FutureEitherHook<R> extends ForHook<R, LaterStep> {
  readonly result: FutureEither<LeftOf<this["steps"]>, Awaited<this["body"]>>;
}

/**
 * An Either that is not there yet, and can be cancelled. It ends as a Right, a Left, or a failure, which is a bug or a
 * cancel. `await` gives the Either, or throws the failure.
 *
 * Callbacks may be async. One that throws fails the FutureEither that it derives, so a failure never becomes a Left.
 */
export interface FutureEither<L, R> extends Kinded<"Future">, Bindable<Bind<FutureOfEither | "outcome", L>, R> {
  /** The same work as a Future, for its `state`, `recover` and the rest. */
  readonly future: Future<Either<L, R>>;

  /** `Right(await fn(value))`. */
  map<U>(fn: (value: R) => U): FutureEither<L, Awaited<U>>;
  /** `Left(await fn(reason))`. */
  mapLeft<U>(fn: (reason: L) => U): FutureEither<Awaited<U>, R>;
  /** The Either that `fn(value)` gives, now or later. Unless `fn` is async, recursion runs in constant memory. */
  flatMap<Next extends Eventual>(fn: (value: R) => Next): FutureEither<L | LeftOf<Next>, RightOf<Next>>;
  /** This Right, or else `other`, which may be a function of the reason. An unneeded `other` is let go. */
  orElse<Other extends Eventual>(
    other: Other | ((reason: L) => Other),
  ): FutureEither<LeftOf<Other>, R | RightOf<Other>>;
  /** Waits for `fn` on the value, and passes the Either on. */
  tap(fn: (value: R) => unknown): FutureEither<L, R>;
  /** Waits for `fn` on the reason, and passes the Either on. */
  tapLeft(fn: (reason: L) => unknown): FutureEither<L, R>;

  /** A Future of `onLeft(reason)` or `onRight(value)`. */
  fold<A, B>(onLeft: (reason: L) => A, onRight: (value: R) => B): Future<Awaited<A | B>>;
  /** `fold`, keyed by `_tag`. */
  match<A, B>(cases: { Left: (reason: L) => A; Right: (value: R) => B }): Future<Awaited<A | B>>;
  /** A Future of the value, or of `fallback`, which is never called. */
  getOrElse(fallback: R): Future<Awaited<R>>;
  getOrElse<U>(fallback: U & NotLazy<U, R, "fold">): Future<Awaited<R | U>>;

  /** After `ms` it lets go of this one, and ends as `Left(toLeft(error))`. Without `toLeft` it fails with the error. */
  timeout(ms: number): FutureEither<L, R>;
  timeout<Late extends Reason>(ms: number, toLeft: ToLeft<TimeoutError, Late>): FutureEither<L | Awaited<Late>, R>;
  /** Fails a pending one at once with `CancelledError`, aborts its signal, and says whether it did. */
  cancel(reason?: unknown): boolean;
  /** A wait until it has settled, and its work and clean-up have ended. It neither holds it nor looks at it. */
  stopped(limits?: Limits): Promise<void>;
  /** From now on, only its own `cancel` cancels it. */
  shield(): this;
  /** From now on, its failure is not reported as unobserved. A Left never is. */
  ignore(): this;

  /** As on a promise of the Either, and gives a native one. */
  then<A = Either<L, R>, B = never>(
    onEither?: ((either: Either<L, R>) => A | PromiseLike<A>) | null,
    onError?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;
  /** As on a promise, so it hears of a failure and not of a Left. It gives a native one. */
  catch<B = never>(onError?: ((thrown: unknown) => B | PromiseLike<B>) | null): Promise<Either<L, R> | B>;
  /** As on a promise, and gives a native one. */
  finally(onSettled?: (() => unknown) | null): Promise<Either<L, R>>;
  /** Cancels, for a `using` declaration. */
  [Symbol.dispose](): void;
  /** With this, `Either.doAsync` binds it. */
  [Symbol.asyncIterator](): AsyncIterator<Bind<"outcome", L>, R, unknown>;
  /** With this, it is accepted where a `Promise` of an Either is declared. */
  readonly [Symbol.toStringTag]: string;
  readonly "upshot/future-either": Future<Either<L, R>>;
  readonly "upshot/for": FutureEitherHook<R>;
}

/** `never`, unless a member of `T` is an Either, now or later. No value has this type. */
// biome-ignore lint/suspicious/noExplicitAny: only for this branch does the compiler take a generic T to be no Either
type Hit<T> = 0 extends 1 & T ? never : T extends Eventual ? any : never;

type ReturnsNoEither<T> = [Hit<T>] extends [never]
  ? unknown
  : "A block returns a plain value: for an Either, write `return yield*`";

/** The ways to make a FutureEither. */
interface FutureEitherCompanion {
  /** Starts `work` in a microtask, or on the executor. It gives an Either, now or later. */
  <E extends Eventual>(work: (context: WorkContext) => E, options?: FutureOptions): FutureEither<LeftOf<E>, RightOf<E>>;
  /** Whether `value` is a FutureEither of any installed copy. */
  is(value: unknown): value is FutureEither<unknown, unknown>;
  /** From an Either, or a promise, a Future or an AsyncEither of one. A cancel passes to a Future. */
  from<E extends Eventual>(either: E): FutureEither<LeftOf<E>, RightOf<E>>;
  /** `Right(await work())`, or `Left(toLeft(thrown))`. A `FatalError` and work's answer to a cancel stay failures. */
  try<L extends Reason, R>(
    work: (context: WorkContext) => R,
    toLeft: ToLeft<unknown, L>,
    options?: FutureOptions,
  ): FutureEither<Awaited<L>, Awaited<R>>;
  /** The output of any Standard Schema, which may be async, or its issues. */
  decode<Output>(schema: StandardSchema<unknown, Output>, input: unknown): FutureEither<readonly Issue[], Output>;
  /**
   * Runs a block in which `yield*` gives the value of a FutureEither or of any outcome, or ends the block with its
   * reason. It also binds a Future, `$(promise)` and a Resource, and is cancelled, as in `Future.do`.
   */
  do<Y extends Bind<"future" | "outcome" | "resource" | "async resource", unknown>, T>(
    body: ((context: BlockContext) => Generator<Y, T, unknown>) & ReturnsNoEither<T>,
    limits?: Limits,
  ): FutureEither<ReasonOfBind<Y>, Awaited<T>>;
  /** Every value, in the shape of the inputs. The first Left to arrive answers, and lets go of the rest. */
  all<S extends Shape<Eventual, S>>(inputs: S): FutureEither<LeftOf<ItemOf<S>>, EventualValuesOf<S>>;
  /** `all` that waits for every input, and gathers the Lefts in their order. */
  validate<S extends Shape<Eventual, S>>(inputs: S): FutureEither<LeftOf<ItemOf<S>>[], EventualValuesOf<S>>;
  /** The first Right, which lets go of the rest, or else every Left in the order of the inputs. */
  any<S extends Iterable<Eventual>>(inputs: S): FutureEither<LeftOf<ItemOf<S>>[], RightOf<ItemOf<S>>>;
  /** The values that `fn` gives, in order. It pulls items only as they are needed, and a Left cancels the rest. */
  traverse<Item, E extends Eventual>(
    items: Source<Item>,
    fn: (item: Item, context: ItemContext) => E,
    options?: TraverseOptions,
  ): FutureEither<LeftOf<E>, RightOf<E>[]>;
  /** Runs `work` until it gives a Right, and ends with the last Left. A failure is not retried. */
  retry<E extends Eventual>(
    work: (context: AttemptContext) => E,
    options?: RetryOptions<LeftOf<E>>,
  ): FutureEither<LeftOf<E>, RightOf<E>>;
}

/**
 * Starts work that gives an Either, and holds the other ways to make a FutureEither.
 *
 * @example
 * await FutureEither.try(({ signal }) => fetch(url, { signal }), () => "offline").timeout(5_000, () => "slow");
 */
export const FutureEither = /* @__PURE__ */ Object.assign(
  start,
  statics satisfies Statics<FutureEitherCompanion>,
  // The overloads and result types are those of the interface, which the type tests hold.
) as unknown as FutureEitherCompanion;
