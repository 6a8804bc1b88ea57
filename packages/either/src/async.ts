import type { EitherLike, ForHook, ReasonOf, ValueOf } from "@upshot/core";
import {
  ASYNC_ITERATOR,
  aggregate,
  type Bind,
  type Callback,
  checkFunction,
  checkSchema,
  type Eventual,
  type EventualValuesOf,
  type Issue,
  type ItemOf,
  isThenable,
  type Kinded,
  type NotLazy,
  openShape,
  Printable,
  type Reason,
  rethrowFatal,
  type Shape,
  type StandardSchema,
  type Statics,
  toError,
} from "@upshot/core/internal";
import { adopt, Left, Right } from "./cases.js";
import { Either, fromVerdict } from "./either.js";

interface AsyncEitherHook<R> extends ForHook<R, Eventual> {
  readonly result: AsyncEither<ReasonOf<Awaited<this["steps"]>>, Awaited<this["body"]>>;
}

/**
 * An Either that is not there yet: `await` gives it. Callbacks may be async. One that throws rejects the AsyncEither,
 * so that a bug never poses as a typed Left.
 */
export interface AsyncEither<L, R> extends Kinded<"AsyncEither">, PromiseLike<Either<L, R>> {
  /** `Right(await fn(value))`. */
  map<U>(fn: (value: R) => U): AsyncEither<L, Awaited<U>>;
  /** `Left(await fn(reason))`. */
  mapLeft<U>(fn: (reason: L) => U): AsyncEither<Awaited<U>, R>;
  /** The Either that `fn(value)` gives, now or later. */
  flatMap<Next extends Eventual>(
    fn: (value: R) => Next,
  ): AsyncEither<L | ReasonOf<Awaited<Next>>, ValueOf<Awaited<Next>>>;
  /** This Right, or else `other`, which may be a function of the reason. */
  orElse<Other extends Eventual>(
    other: Other | ((reason: L) => Other),
  ): AsyncEither<ReasonOf<Awaited<Other>>, R | ValueOf<Awaited<Other>>>;
  /** Waits for `fn` on the value, and passes the Either on. */
  tap(fn: (value: R) => unknown): AsyncEither<L, R>;
  /** Waits for `fn` on the reason, and passes the Either on. */
  tapLeft(fn: (reason: L) => unknown): AsyncEither<L, R>;
  /** A promise of `onLeft(reason)` or `onRight(value)`. */
  fold<A, B>(onLeft: (reason: L) => A, onRight: (value: R) => B): Promise<Awaited<A | B>>;
  /** `fold`, keyed by `_tag`. */
  match<A, B>(cases: { Left: (reason: L) => A; Right: (value: R) => B }): Promise<Awaited<A | B>>;
  /** A promise of the value, or of `fallback`, which is never called. */
  getOrElse(fallback: R): Promise<Awaited<R>>;
  getOrElse<U>(fallback: U & NotLazy<U, R, "fold">): Promise<Awaited<R | U>>;
  [Symbol.asyncIterator](): AsyncIterator<Bind<"outcome", L>, R, unknown>;
  readonly "upshot/for": AsyncEitherHook<R>;
}

/** The ways to make an AsyncEither. */
interface AsyncEitherCompanion {
  /** From an Either, or a promise of one. */
  from<E extends Eventual>(either: E): AsyncEither<ReasonOf<Awaited<E>>, ValueOf<Awaited<E>>>;
  /** `Right(await fn())`, or `Left(toLeft(thrown))` if it throws or rejects. A `FatalError` is not caught. */
  try<L extends Reason, R>(fn: () => R, toLeft: (thrown: unknown) => L): AsyncEither<Awaited<L>, Awaited<R>>;
  /** `Either.decode` for a schema that may be async. */
  decode<Output>(schema: StandardSchema<unknown, Output>, input: unknown): AsyncEither<readonly Issue[], Output>;
  /** Waits for the inputs side by side, and then answers as `Either.all` does. Rejections reject it, several as one `AggregateError`. */
  all<S extends Shape<Eventual, S>>(eithers: S): AsyncEither<ReasonOf<Awaited<ItemOf<S>>>, EventualValuesOf<S>>;
}

type AnyEither = Either<unknown, unknown>;

class EventualEither extends Printable {
  readonly #either: Promise<AnyEither>;

  constructor(either: unknown) {
    super();
    // `adopt` gives an Either of this copy.
    this.#either = Promise.resolve(either).then(adopt) as Promise<unknown> as Promise<AnyEither>;
  }
  get "upshot/kind"(): string {
    return "AsyncEither";
  }
  /** Lets `For` take an Either, or a promise of one, as a later step. */
  "upshot/lift"(step: unknown): EventualEither {
    return new EventualEither(step);
  }
  // biome-ignore lint/suspicious/noThenProperty: being awaitable is the point
  then(onEither?: (either: AnyEither) => unknown, onError?: Callback): Promise<unknown> {
    return this.#either.then(onEither, onError);
  }
  fold(onLeft: Callback, onRight: Callback): Promise<unknown> {
    return this.then((either) => either.fold(onLeft, onRight));
  }
  match(cases: { Left: Callback; Right: Callback }): Promise<unknown> {
    return this.then((either) => either.match(cases));
  }
  getOrElse(fallback: unknown): Promise<unknown> {
    return this.then((either) => either.getOrElse(fallback));
  }
  flatMap(fn: Callback): EventualEither {
    return new EventualEither(this.fold(Left, fn));
  }
  orElse(other: unknown): EventualEither {
    return new EventualEither(this.fold(typeof other === "function" ? (other as Callback) : () => other, Right));
  }
  map(fn: Callback): EventualEither {
    return this.flatMap(async (value) => Right(await fn(value)));
  }
  mapLeft(fn: Callback): EventualEither {
    return this.orElse(async (reason: unknown) => Left(await fn(reason)));
  }
  tap(fn: Callback): EventualEither {
    return this.flatMap((value) => Promise.resolve(fn(value)).then(() => Right(value)));
  }
  tapLeft(fn: Callback): EventualEither {
    return this.orElse((reason: unknown) => Promise.resolve(fn(reason)).then(() => Left(reason)));
  }
  override toString(): string {
    return "AsyncEither(…)";
  }
  async *[ASYNC_ITERATOR](): AsyncGenerator<unknown, unknown, unknown> {
    return yield* await this.#either;
  }
}

async function attempt(fn: () => unknown, toLeft: Callback): Promise<AnyEither> {
  try {
    return Right(await fn());
  } catch (thrown) {
    rethrowFatal(thrown);
    return Left(await toLeft(thrown));
  }
}

/** `Promise.all` that loses no rejection: several become one `AggregateError`. */
async function awaitAll(items: Iterable<unknown>): Promise<unknown[]> {
  // Not `Promise.allSettled`, which Hermes may lack.
  const settle = (item: unknown): Promise<AnyEither> => Promise.resolve(item).then(Right, Left);
  const [rejections, values] = Either.partition(await Promise.all(Array.from(items, settle)));
  const thrown = new Set(rejections);
  thrown.forEach(rethrowFatal);
  if (thrown.size > 0) throw thrown.size === 1 ? [...thrown][0] : aggregate([...thrown].map(toError));
  return values;
}

const statics: Statics<AsyncEitherCompanion> = {
  from: (either) => new EventualEither(isThenable(either) ? either : adopt(either)),
  try(fn, toLeft) {
    checkFunction(fn, "fn");
    checkFunction(toLeft, "toLeft");
    return new EventualEither(attempt(fn, toLeft));
  },
  decode(schema, input) {
    checkSchema(schema);
    const validate = async (): Promise<AnyEither> => fromVerdict(await schema["~standard"].validate(input));
    return new EventualEither(validate());
  },
  all(eithers) {
    const [items, refill] = openShape(eithers);
    return new EventualEither(awaitAll(items).then((settled) => Either.all(settled as EitherLike[]).map(refill)));
  },
};

/**
 * The ways to make an AsyncEither.
 *
 * @example
 * await AsyncEither.try(() => readFile(path, "utf8"), () => "unreadable").map((text) => text.length);
 */
export const AsyncEither = statics as AsyncEitherCompanion;
