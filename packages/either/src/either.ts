import type { EitherLike, Outcome, ReasonOf, ValueOf } from "@upshot/core";
import {
  allOf,
  type Bind,
  checkFunction,
  checkSchema,
  type Endings,
  type FutureOfEither,
  type Issue,
  type ItemOf,
  kindOf,
  partitionWith,
  type Reason,
  type ReasonOfBind,
  type Revivable,
  readJSON,
  reasonOf,
  rethrow,
  rethrowFatal,
  runAsyncBlock,
  runBlock,
  type Shape,
  type StandardSchema,
  type Statics,
  traverseWith,
  type ValuesOf,
  type Verdict,
  validateNow,
  validateOf,
  viewOf,
} from "@upshot/core/internal";
import { adopt, Left, Right } from "./cases.js";

/** `Right(value)`, or `Left(reason)` to say why there is none. */
export type Either<L, R> = Left<L> | Right<R>;

/** `T`, kept from being inferred from where the result goes. */
type Given<T> = [T][T extends unknown ? 0 : never];

/** The ways to make an Either. */
interface EitherCompanion extends Revivable {
  /** Whether `value` is an Either of any installed copy. */
  is(value: unknown): value is Either<unknown, unknown>;
  /** The value of any outcome, or its reason (`NoSuchElementError` for None) through `toLeft`, if that is given. */
  from<O extends Outcome, L extends Reason = ReasonOf<O>>(
    outcome: O,
    toLeft?: (reason: ReasonOf<O>) => L,
  ): Either<Given<L>, ValueOf<O>>;
  /** Reads the JSON form, or a `structuredClone`, of an Either. Anything else is a TypeError. */
  fromJSON(data: unknown): Either<unknown, unknown>;
  /** `Right(toRight())` if `test` is truthy, else `Left(toLeft())`. */
  cond<L extends Reason, R>(test: unknown, toRight: () => R, toLeft: () => L): Either<L, R>;
  /** `Right(fn())`, or `Left(toLeft(thrown))`. A `FatalError` is not caught. */
  try<L extends Reason, R>(fn: () => R, toLeft: (thrown: unknown) => L): Either<L, R>;
  /** The output of any Standard Schema (zod, valibot, arktype), or its issues. An async schema is a TypeError. */
  decode<Output>(schema: StandardSchema<unknown, Output>, input: unknown): Either<readonly Issue[], Output>;
  /** Every value of a tuple, an array, an iterable or a record, in that shape, or the first Left. */
  all<S extends Shape<EitherLike, S>>(eithers: S): Either<ReasonOf<ItemOf<S>>, ValuesOf<S>>;
  /** `all` that gathers every Left into an array. */
  validate<S extends Shape<EitherLike, S>>(eithers: S): Either<ReasonOf<ItemOf<S>>[], ValuesOf<S>>;
  /** The values of the Lefts and the values of the Rights, each in order. */
  partition<E extends EitherLike>(eithers: Iterable<E>): [lefts: ReasonOf<E>[], rights: ValueOf<E>[]];
  /** The values that `fn` gives for the items. It stops at the first Left. */
  traverse<T, E extends EitherLike>(
    items: Iterable<T>,
    fn: (item: T, index: number) => E,
  ): Either<ReasonOf<E>, ValueOf<E>[]>;
  /** Runs a block in which `yield*` gives an outcome's value, or stops the block with its reason. `args` go to `body`. */
  do<Y extends Bind<"outcome", unknown>, T, Args extends unknown[]>(
    body: (...args: Args) => Generator<Y, T, unknown>,
    ...args: Args
  ): Either<ReasonOfBind<Y>, T>;
  /** `do` for an `async function*`. Write `yield* await promise`; an `AsyncEither` binds directly. */
  doAsync<Y extends Bind<"outcome" | FutureOfEither, unknown>, T, Args extends unknown[]>(
    body: (...args: Args) => AsyncGenerator<Y, T, unknown>,
    ...args: Args
  ): Promise<Either<ReasonOfBind<Y>, T>>;
}

function from(outcome: Outcome, toLeft?: (reason: unknown) => unknown): Either<unknown, unknown> {
  const view = viewOf(outcome);
  if (view.state === "held") return Right(view.value);
  return Left(toLeft ? toLeft(reasonOf(view)) : reasonOf(view));
}

export function fromVerdict<Output>(verdict: Verdict<Output>): Either<readonly Issue[], Output> {
  return verdict.issues ? Left(verdict.issues) : Right(verdict.value);
}

const endings: Endings<Either<unknown, unknown>> = { returned: Right, stopped: from, threw: rethrow };

const statics: Statics<EitherCompanion> = {
  "upshot/revives": "Either",
  is: (value) => kindOf(value) === "Either",
  from,
  fromJSON(data) {
    const { _tag, value } = readJSON("Either", data);
    return _tag === "Right" ? Right(value) : Left(value);
  },
  cond: (test, toRight, toLeft) => (test ? Right(toRight()) : Left(toLeft())),
  try(fn, toLeft) {
    checkFunction(fn, "fn");
    checkFunction(toLeft, "toLeft");
    try {
      return Right(fn());
    } catch (thrown) {
      rethrowFatal(thrown);
      return Left(toLeft(thrown));
    }
  },
  decode(schema, input) {
    checkSchema(schema);
    return fromVerdict(validateNow(schema, input, "use AsyncEither.decode"));
  },
  all: (eithers) => allOf(eithers, adopt, Right),
  validate: (eithers) => validateOf(eithers, adopt, Right, Left),
  partition: (eithers) => partitionWith(eithers, adopt),
  traverse: (items, fn) => traverseWith(items, (item, index) => adopt(fn(item, index)), Right),
  do: (body, ...args) => runBlock(endings, body, args),
  doAsync: (body, ...args) => runAsyncBlock(endings, body, args),
};

/**
 * The ways to make an Either, besides `Left` and `Right`.
 *
 * @example
 * Either.all({ x: Right(1), y: Right(2) }); // Right({ x: 1, y: 2 })
 */
export const Either = statics as EitherCompanion;
