/**
 * The matchers as `expect` offers them, each returning `R`. `expected` is a value, an asymmetric matcher, a class, or a
 * RegExp for a string or an error's message.
 *
 * @example
 * declare module "bun:test" {
 *   interface Matchers extends UpshotMatchers<void> {}
 * }
 */
export interface UpshotMatchers<R> {
  /** Passes for a Some, whose value fits `expected` if that is given. */
  toBeSome(expected?: unknown): R;
  /** Passes for None. */
  toBeNone(): R;
  /** Passes for a Left, whose value fits `expected` if that is given. */
  toBeLeft(expected?: unknown): R;
  /** Passes for a Right, whose value fits `expected` if that is given. */
  toBeRight(expected?: unknown): R;
  /** Passes for a Success, whose value fits `expected` if that is given. */
  toBeSuccess(expected?: unknown): R;
  /** Passes for a Failure, whose error, or the non-Error that was thrown, fits `expected` if that is given. */
  toBeFailure(expected?: unknown): R;
}

/** The part of `this` in a matcher that vitest and jest have in common. */
export interface MatcherContext {
  readonly isNot?: boolean | undefined;
  readonly promise?: string | undefined;
  readonly customTesters?: unknown[] | undefined;
  equals(a: unknown, b: unknown, testers?: unknown[]): boolean;
  readonly utils: {
    readonly iterableEquality: unknown;
    diff(expected: unknown, received: unknown): string | null | undefined;
    stringify(value: unknown): string;
  };
}

/** A matcher as `expect.extend` takes it. */
export type Matcher = (
  this: MatcherContext,
  received: unknown,
  ...expected: unknown[]
) => { pass: boolean; message(): string };
