import { checkFunction, misuse } from "./internal/misuse.js";

/**
 * Tells `For` how to type a chain that starts with your type. Extend it, compute `result` from `this["body"]` and
 * `this["steps"]`, and declare it on your type under the key `"upshot/for"`. It exists in types only.
 *
 * @example
 * interface BoxHook<T> extends ForHook<T, Box<unknown>> {
 *   readonly result: Box<this["body"]>;
 * }
 * interface Box<T> {
 *   readonly "upshot/for": BoxHook<T>;
 * }
 */
export interface ForHook<Value = unknown, Next = unknown> {
  /** What `map` and `flatMap` pass to their callback. */
  readonly value: Value;
  /** What may follow as a later step. */
  readonly next: Next;
  /** Filled in by `For`: the union of the steps. */
  readonly steps: unknown;
  /** Filled in by `For`: what the body returns. */
  readonly body: unknown;
  /** What `For` returns. */
  readonly result: unknown;
}

/** Anything that has `map` and `flatMap`. */
interface Chain {
  map(fn: never): unknown;
  flatMap(fn: never): unknown;
}

/** What the step `M` passes on. Without a hook, `map` tells. */
type Value<M> = M extends readonly (infer T)[]
  ? T
  : M extends { readonly "upshot/for": { readonly value: infer T } }
    ? T
    : M extends { map(fn: (value: infer T) => never): unknown }
      ? T
      : never;

/** What may follow the first step `M`. */
type Next<M> = M extends readonly unknown[]
  ? readonly unknown[]
  : M extends { readonly "upshot/for": { readonly next: infer N } }
    ? N
    : Chain & { readonly "upshot/for"?: never };

/** The type of a chain that starts with `M`, goes on with `Later` and whose body returns `R`. */
type Result<M, Later, R, Steps = M | Later> = M extends readonly unknown[]
  ? R[]
  : M extends { readonly "upshot/for": infer Hook extends ForHook }
    ? (Hook & { readonly steps: Steps; readonly body: R })["result"]
    : unknown;

/** A function of the values of the steps `Before`. */
type After<Before extends unknown[], R> = (...values: { [I in keyof Before]: Value<Before[I]> }) => R;

/** A step, or a function that makes it when it is reached. */
type Step<Before extends unknown[], M> = M | After<Before, M>;

/**
 * Nested `flatMap`s that end in a `map`, over containers, arrays, futures or resources of one kind. A step may be a
 * function of the values before it, and is then called only if it is reached.
 *
 * @example
 * For([1, 2], (a) => [a, a * 10], (a, b) => a + b); // [2, 11, 4, 22]
 */
export function For<A extends Chain, R>(a: A, body: After<[A], R>): Result<A, never, R>;
export function For<A extends Chain, B extends Next<A>, R>(
  a: A,
  b: Step<[A], B>,
  body: After<[A, B], R>,
): Result<A, B, R>;
export function For<A extends Chain, B extends Next<A>, C extends Next<A>, R>(
  a: A,
  b: Step<[A], B>,
  c: Step<[A, B], C>,
  body: After<[A, B, C], R>,
): Result<A, B | C, R>;
export function For<A extends Chain, B extends Next<A>, C extends Next<A>, D extends Next<A>, R>(
  a: A,
  b: Step<[A], B>,
  c: Step<[A, B], C>,
  d: Step<[A, B, C], D>,
  body: After<[A, B, C, D], R>,
): Result<A, B | C | D, R>;
export function For<A extends Chain, B extends Next<A>, C extends Next<A>, D extends Next<A>, E extends Next<A>, R>(
  a: A,
  b: Step<[A], B>,
  c: Step<[A, B], C>,
  d: Step<[A, B, C], D>,
  e: Step<[A, B, C, D], E>,
  body: After<[A, B, C, D, E], R>,
): Result<A, B | C | D | E, R>;
export function For<
  A extends Chain,
  B extends Next<A>,
  C extends Next<A>,
  D extends Next<A>,
  E extends Next<A>,
  F extends Next<A>,
  R,
>(
  a: A,
  b: Step<[A], B>,
  c: Step<[A, B], C>,
  d: Step<[A, B, C], D>,
  e: Step<[A, B, C, D], E>,
  f: Step<[A, B, C, D, E], F>,
  body: After<[A, B, C, D, E, F], R>,
): Result<A, B | C | D | E | F, R>;
export function For<
  A extends Chain,
  B extends Next<A>,
  C extends Next<A>,
  D extends Next<A>,
  E extends Next<A>,
  F extends Next<A>,
  G extends Next<A>,
  R,
>(
  a: A,
  b: Step<[A], B>,
  c: Step<[A, B], C>,
  d: Step<[A, B, C], D>,
  e: Step<[A, B, C, D], E>,
  f: Step<[A, B, C, D, E], F>,
  g: Step<[A, B, C, D, E, F], G>,
  body: After<[A, B, C, D, E, F, G], R>,
): Result<A, B | C | D | E | F | G, R>;
export function For<
  A extends Chain,
  B extends Next<A>,
  C extends Next<A>,
  D extends Next<A>,
  E extends Next<A>,
  F extends Next<A>,
  G extends Next<A>,
  H extends Next<A>,
  R,
>(
  a: A,
  b: Step<[A], B>,
  c: Step<[A, B], C>,
  d: Step<[A, B, C], D>,
  e: Step<[A, B, C, D], E>,
  f: Step<[A, B, C, D, E], F>,
  g: Step<[A, B, C, D, E, F], G>,
  h: Step<[A, B, C, D, E, F, G], H>,
  body: After<[A, B, C, D, E, F, G, H], R>,
): Result<A, B | C | D | E | F | G | H, R>;
export function For(...args: unknown[]): unknown {
  const body = args.pop() as (...values: unknown[]) => unknown;
  checkFunction(body, "the last argument of For");

  function chain(values: unknown[], outer?: Link): unknown {
    const given = args[values.length];
    const made: unknown = typeof given === "function" && !isChain(given) ? given(...values) : given;
    const step = outer?.["upshot/lift"]?.(made) ?? made;
    // An array's `flatMap` takes anything, so it would let mixed kinds through in silence.
    if (Array.isArray(outer) && !Array.isArray(step)) throw misuse("an array to follow an array in For", step);
    if (!isChain(step)) throw misuse("a step of For to have map and flatMap", step);
    return values.length === args.length - 1
      ? step.map((value) => body(...values, value))
      : step.flatMap((value) => chain([...values, value], step));
  }
  return chain([]);
}

/** A step as `For` calls it. */
interface Link extends Record<keyof Chain, (fn: (value: unknown) => unknown) => unknown> {
  /** An async type that accepts its synchronous twin as a later step makes that one of its own here. */
  "upshot/lift"?(step: unknown): unknown;
}

function isChain(value: unknown): value is Link {
  const chain = value as Partial<Chain> | undefined;
  return typeof chain?.map === "function" && typeof chain.flatMap === "function";
}
