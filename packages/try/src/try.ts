import type { Outcome, TryLike, ValueOf } from "@upshot/core";
import {
  aggregate,
  allOf,
  type Bind,
  type Container,
  checkFunction,
  type Endings,
  type ErrorClass,
  type ErrorFields,
  errorFromJSON,
  errorOf,
  type FutureOfEither,
  isError,
  kindOf,
  misuse,
  type Revivable,
  readJSON,
  runAsyncBlock,
  runBlock,
  type Shape,
  type Statics,
  traverseWith,
  type ValuesOf,
  validateOf,
  viewOf,
} from "@upshot/core/internal";
import { adopt, attempt, caught, Failure, Success } from "./cases.js";

/** `Success(value)`, or `Failure(error)` for what was thrown in its place. */
export type Try<T> = Success<T> | Failure;

/** What `Try` gives for an async function, whose rejection it cannot catch. */
interface UseTryAsync {
  readonly "Try cannot catch a rejection: use Try.async": never;
}

/** `Try<T>` unless `T` really is a promise: `any` and `never` only pass for one. */
type UnlessPromise<T> = 0 extends 1 & T ? Try<T> : [T] extends [never] ? Try<T> : UseTryAsync;

/** The ways to make a Try. None of them catches a `FatalError`. */
interface TryCompanion extends Revivable {
  /** An async function needs `Try.async`. */
  <T extends PromiseLike<unknown>>(fn: () => T): UnlessPromise<T>;
  /** `Success(fn())`, or a Failure of what it throws. */
  <T>(fn: () => T): Try<T>;
  /** Whether `value` is a Try of any installed copy. */
  is(value: unknown): value is Try<unknown>;
  /** The value of any outcome, or its reason. One that is no Error becomes the `cause` of a `NoSuchElementError`. */
  from<O extends Outcome>(outcome: O): Try<ValueOf<O>>;
  /** Reads the JSON form, or a `structuredClone`, of a Try. Anything else is a TypeError. */
  fromJSON(data: unknown): Try<unknown>;
  /** A promise of a Try, whether `fn` returns, throws, resolves or rejects. */
  async<T>(fn: () => T): Promise<Try<Awaited<T>>>;
  /** `Try(fn)` that catches these classes and rethrows the rest. */
  only<T>(errorClasses: readonly ErrorClass[], fn: () => T): Try<T>;
  /** `fn`, made to return a Try. It keeps its parameters and `this`. */
  wrap<This, Args extends unknown[], T>(fn: (this: This, ...args: Args) => T): (this: This, ...args: Args) => Try<T>;
  /** `wrap` for an async function. */
  wrapAsync<This, Args extends unknown[], T>(
    fn: (this: This, ...args: Args) => T,
  ): (this: This, ...args: Args) => Promise<Try<Awaited<T>>>;
  /** Every value of a tuple, an array, an iterable or a record, in that shape, or the first Failure. */
  all<S extends Shape<TryLike, S>>(tries: S): Try<ValuesOf<S>>;
  /** `all` that gathers every error in one `AggregateError`. */
  validate<S extends Shape<TryLike, S>>(tries: S): Try<ValuesOf<S>>;
  /** The values that `fn` gives for the items. It stops at the first Failure or throw. */
  traverse<T, Next extends TryLike>(items: Iterable<T>, fn: (item: T, index: number) => Next): Try<ValueOf<Next>[]>;
  /** Runs a block in which `yield*` gives an outcome's value. A stop or a throw is a Failure. `args` go to `body`. */
  do<T, Args extends unknown[]>(
    body: (...args: Args) => Generator<Bind<"outcome", unknown>, T, unknown>,
    ...args: Args
  ): Try<T>;
  /** `do` for an `async function*`. */
  doAsync<T, Args extends unknown[]>(
    body: (...args: Args) => AsyncGenerator<Bind<"outcome" | FutureOfEither, unknown>, T, unknown>,
    ...args: Args
  ): Promise<Try<T>>;
}

function run(fn: () => unknown): unknown {
  checkFunction(fn, "the argument of Try");
  try {
    return Success(fn());
  } catch (thrown) {
    return caught(thrown);
  }
}

function runAsync(fn: () => unknown): Promise<unknown> {
  checkFunction(fn, "the argument of Try.async");
  return new Promise((resolve) => resolve(fn())).then(Success, caught);
}

function wrapWith(runner: typeof run, fn: (...args: unknown[]) => unknown): unknown {
  checkFunction(fn, "what is wrapped");
  return function (this: unknown, ...args: unknown[]): unknown {
    return runner(() => fn.apply(this, args));
  };
}

function from(outcome: Outcome): Try<unknown> {
  const view = viewOf(outcome);
  return view.state === "held" ? Success(view.value) : Failure(errorOf(view));
}

const endings: Endings<Try<unknown> | Container> = { returned: Success, stopped: from, threw: caught };

const statics: Statics<TryCompanion> = {
  "upshot/revives": "Try",
  is: (value) => kindOf(value) === "Try",
  from,
  fromJSON(data) {
    const { _tag, value, error } = readJSON("Try", data);
    // `readJSON` let through an Error or its fields.
    return _tag === "Success" ? Success(value) : Failure(isError(error) ? error : errorFromJSON(error as ErrorFields));
  },
  async: runAsync,
  only(errorClasses, fn) {
    if (!Array.isArray(errorClasses) || errorClasses.some((errorClass) => typeof errorClass !== "function")) {
      throw misuse("an array of error classes", errorClasses);
    }
    checkFunction(fn, "fn");
    try {
      return Success(fn());
    } catch (thrown) {
      if (errorClasses.some((errorClass) => thrown instanceof errorClass)) return caught(thrown);
      throw thrown;
    }
  },
  wrap: (fn) => wrapWith(run, fn),
  wrapAsync: (fn) => wrapWith(runAsync, fn),
  all: (tries) => allOf(tries, adopt, Success),
  validate: (tries) => validateOf(tries, adopt, Success, (errors) => Failure(aggregate(errors as Error[]))),
  traverse(items, fn) {
    checkFunction(fn, "fn");
    return traverseWith(items, (item, index) => attempt(() => fn(item, index), undefined), Success);
  },
  do: (body, ...args) => runBlock(endings, body, args),
  doAsync: (body, ...args) => runAsyncBlock(endings, body, args),
};

/**
 * Runs a function and keeps its value or its error, and holds the other ways to make a Try.
 *
 * @example
 * Try(() => JSON.parse("{")).getOrElse(null); // null
 */
export const Try = /* @__PURE__ */ Object.assign(run, statics) as TryCompanion;
