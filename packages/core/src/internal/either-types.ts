// The types that Either, AsyncEither and FutureEither share.
import type { EitherLike } from "../kinds.js";
import type { ValueOf } from "../outcome.js";

/** Any value at all. Naming `string` makes the compiler keep a literal, where it would widen one. */
export type Reason = string | NonNullable<unknown> | null | undefined;

/** An Either, now or later. */
export type Eventual = EitherLike | PromiseLike<EitherLike>;

/** The shape `S` with each eventual Either replaced by its value. */
export type EventualValuesOf<S> = S extends readonly unknown[]
  ? { -readonly [K in keyof S]: ValueOf<Awaited<S[K]>> }
  : S extends Iterable<infer Item>
    ? ValueOf<Awaited<Item>>[]
    : { -readonly [K in keyof S]: ValueOf<Awaited<S[K]>> };
