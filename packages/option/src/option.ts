import type { OptionLike, Outcome, PartialLike, ValueOf } from "@upshot/core";
import {
  allOf,
  type Bind,
  checkList,
  checkPartial,
  type Endings,
  type FutureOfEither,
  kindOf,
  type Revivable,
  readJSON,
  rethrow,
  runAsyncBlock,
  runBlock,
  type Shape,
  type Statics,
  traverseWith,
  type ValuesOf,
  viewOf,
} from "@upshot/core/internal";
import { adopt, None, Some } from "./cases.js";

/** A value that may be missing: `Some(value)` or `None`. */
export type Option<T> = Some<T> | None;

/** The ways to make an Option. */
interface OptionCompanion extends Revivable {
  /** None for `null` and `undefined`, else `Some(value)`. */
  <T>(value: T): Option<NonNullable<T>>;
  /** Whether `value` is an Option of any installed copy. */
  is(value: unknown): value is Option<unknown>;
  /** The value of any outcome. A stop is None, whatever its reason. */
  from<O extends Outcome>(outcome: O): Option<ValueOf<O>>;
  /** Reads the JSON form, or a `structuredClone`, of an Option. Anything else is a TypeError. */
  fromJSON(data: unknown): Option<unknown>;
  /** `Some(fn())` if `test` is truthy. */
  when<T>(test: unknown, fn: () => T): Option<T>;
  /** `Some(fn())` if `test` is falsy. */
  unless<T>(test: unknown, fn: () => T): Option<T>;
  /** The first item, reading no further. */
  first<T>(items: Iterable<T>): Option<T>;
  /** The values of the Somes, in order. */
  values<O extends OptionLike>(options: Iterable<O>): ValueOf<O>[];
  /** A total function from a partial one: None where it is not defined. */
  lift<In, Out>(partial: PartialLike<In, Out>): (input: In) => Option<Out>;
  /** Every value of a tuple, an array, an iterable or a record, in that shape, or None. */
  all<S extends Shape<OptionLike, S>>(options: S): Option<ValuesOf<S>>;
  /** The values that `fn` gives for the items. It stops at the first None. */
  traverse<T, O extends OptionLike>(items: Iterable<T>, fn: (item: T, index: number) => O): Option<ValueOf<O>[]>;
  /** Runs a block in which `yield*` gives an outcome's value, or stops the block with None. `args` go to `body`. */
  do<T, Args extends unknown[]>(
    body: (...args: Args) => Generator<Bind<"outcome", unknown>, T, unknown>,
    ...args: Args
  ): Option<T>;
  /** `do` for an `async function*`. */
  doAsync<T, Args extends unknown[]>(
    body: (...args: Args) => AsyncGenerator<Bind<"outcome" | FutureOfEither, unknown>, T, unknown>,
    ...args: Args
  ): Promise<Option<T>>;
}

const endings: Endings<Option<unknown>> = { returned: Some, stopped: () => None, threw: rethrow };

function fromNullable(value: unknown): Option<unknown> {
  return value === null || value === undefined ? None : Some(value);
}

const statics: Statics<OptionCompanion> = {
  "upshot/revives": "Option",
  is: (value) => kindOf(value) === "Option",
  from(outcome) {
    const view = viewOf(outcome);
    return view.state === "held" ? Some(view.value) : None;
  },
  fromJSON(data) {
    const { _tag, value } = readJSON("Option", data);
    return _tag === "Some" ? Some(value) : None;
  },
  when: (test, fn) => (test ? Some(fn()) : None),
  unless: (test, fn) => (test ? None : Some(fn())),
  first(items) {
    checkList(items);
    for (const item of items) return Some(item);
    return None;
  },
  values(options) {
    checkList(options);
    return [...options].flatMap((option) => adopt(option).toArray());
  },
  lift(partial) {
    checkPartial(partial);
    return (input: unknown) => Some(input).collect(partial);
  },
  all: (options) => allOf(options, adopt, Some),
  traverse: (items, fn) => traverseWith(items, (item, index) => adopt(fn(item, index)), Some),
  do: (body, ...args) => runBlock(endings, body, args),
  doAsync: (body, ...args) => runAsyncBlock(endings, body, args),
};

/**
 * Makes an Option from a value that may be `null` or `undefined`, and holds the other ways to make one.
 *
 * @example
 * Option(process.env.PORT).map(Number).getOrElse(80);
 */
export const Option = /* @__PURE__ */ Object.assign(fromNullable, statics) as OptionCompanion;
