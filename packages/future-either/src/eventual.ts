// From what the user's code gives, now or later, to what a future of an Either goes on with.
import { type Callback, isThenable, kindOf, misuse } from "@upshot/core/internal";
import { type Either, Right } from "@upshot/either";
import { FutureImpl, futureOf, rewrap } from "@upshot/future/internal";

export type AnyEither = Either<unknown, unknown>;

/** An Either of any copy as one of this copy. */
export function toEither(value: unknown): AnyEither {
  if (kindOf(value) !== "Either") throw misuse("an Either (for a plain value, use map, try or Right)", value);
  return Right(value).flatten() as AnyEither;
}

export const isLeft = (value: unknown): boolean => toEither(value).isLeft();
export const isRight = (value: unknown): boolean => toEither(value).isRight();

/** The future that a FutureEither of any copy wraps. */
export function futureIn(value: unknown): unknown {
  return (value as { "upshot/future-either"?: unknown } | undefined)?.["upshot/future-either"];
}

/** `wrap(returned)`, or for a future or a promise, a future of that. */
export function whenThere(returned: unknown, wrap: Callback): unknown {
  return isThenable(returned) ? rewrap(returned, wrap) : wrap(returned);
}

/** The Either that work or a callback has `returned`, or a future of it. */
export function expectEither(returned: unknown): unknown {
  // One of ours needs no check, and a step for that would make a recursive loop grow.
  const future = futureIn(returned);
  return future instanceof FutureImpl ? future : whenThere(returned, toEither);
}

/** A new future of an Either that was handed over as a value. What is plainly none is a TypeError at once. */
export function consume(eventual: unknown): FutureImpl {
  return isThenable(eventual) ? rewrap(futureOf(eventual), toEither) : futureOf(toEither(eventual));
}
