import type { Outcome, ValueOf } from "../outcome.js";

/** Refuses a function as the fallback for a value that is plainly no function, and says what to use. */
export type NotLazy<Fallback, Value, Instead extends string = "getOrCompute"> = Fallback extends (
  ...args: never
) => unknown
  ? unknown extends Value
    ? unknown
    : [Extract<Value, (...args: never) => unknown>] extends [never]
      ? `getOrElse never calls its argument: use ${Instead}`
      : unknown
  : unknown;

/**
 * The members whose types are the same on Option, Either and Try. Each reads its types from `this`, so that every case
 * has the same signature and a union of cases, such as a function infers, has all the methods.
 */
export interface ContainerMethods {
  /** Runs `fn` on the value, if there is one, and returns this container. */
  tap<Self extends Outcome>(this: Self, fn: (value: ValueOf<Self>) => unknown): Self;
  /** Whether there is a value and it passes `test`. */
  exists<Self extends Outcome>(this: Self, test: (value: ValueOf<Self>) => unknown): boolean;
  /** Whether there is no value, or it passes `test`. */
  forall<Self extends Outcome>(this: Self, test: (value: ValueOf<Self>) => unknown): boolean;
  /** Whether the value is `value`, compared as `Array.includes` does. */
  contains<Self extends Outcome>(this: Self, value: [ValueOf<Self>] extends [never] ? unknown : ValueOf<Self>): boolean;
  /** The value. Without one it throws `NoSuchElementError`, or what a Failure caught. */
  get<Self extends Outcome>(this: Self): ValueOf<Self>;
  /** The value, or `fallback`, which is never called. */
  getOrElse<Self extends Outcome>(this: Self, fallback: ValueOf<Self>): ValueOf<Self>;
  getOrElse<Self extends Outcome, U>(this: Self, fallback: U & NotLazy<U, ValueOf<Self>>): ValueOf<Self> | U;
  /** The value, or `null`. */
  orNull<Self extends Outcome>(this: Self): ValueOf<Self> | null;
  /** The value, or `undefined`. */
  orUndefined<Self extends Outcome>(this: Self): ValueOf<Self> | undefined;
  /** The value alone in an array, or an empty array. */
  toArray<Self extends Outcome>(this: Self): ValueOf<Self>[];
  /** A promise of the value, which rejects with what `get` would throw. */
  toPromise<Self extends Outcome>(this: Self): Promise<Awaited<ValueOf<Self>>>;
  /** `fn(this)`, to go on with a chain through any function. */
  pipe<Self, U>(this: Self, fn: (self: Self) => U): U;
  /** Such as `Some(1)` or `Left("no")`. It never throws. */
  toString(): string;
}

/**
 * What implements the companion `C`: the same members and parameters. Results are left open, because the compiler
 * cannot follow a conditional type through a function body; the type tests hold them.
 */
export type Statics<C> = {
  [K in keyof C]: C[K] extends (...args: infer Args) => unknown ? (...args: Args) => unknown : C[K];
};
