// How a combinator such as `P.or` meets whatever runs it. The two may come from different installed copies, so the
// key is a string, and a rule reaches its parts only through the `visit` that it is given.

/** The names bound so far. Never changed in place, so a branch that fails leaves nothing behind. */
export type Bindings = Readonly<Record<string, unknown>>;

/** Matches a part of a value, which lies under `key` if it has one. Gives the new bindings, or `undefined`. */
export type Visit = (pattern: unknown, value: unknown, bound: Bindings, key?: PropertyKey) => Bindings | undefined;

/** What a combinator does. */
interface Rule {
  /** The bindings after `value` matched, or `undefined` if it did not. */
  readonly test: (value: unknown, bound: Bindings, visit: Visit) => Bindings | undefined;
  /** What it matches, in words that can follow "Expected". */
  readonly expected: (describe: (pattern: unknown) => string) => string;
  /** The patterns inside it. */
  readonly parts?: readonly unknown[];
  /** Whether it drops what its parts bind. */
  readonly hidesNames?: boolean;
  /** The name that it binds. */
  readonly name?: string;
  /** Whether it also matches a key that is absent. */
  readonly optional?: boolean;
  /** If it is a rest, the pattern for the array of items that it stands for. */
  readonly rest?: unknown;
  /** If it was written as text, its source with a pointer under it. */
  readonly pointer?: () => string;
}

/** A pattern that carries its own rule. */
export interface Ruled {
  /** The protocol between installed copies. Not for users. */
  readonly "upshot/pattern": Rule;
}

export const NO_BINDINGS: Bindings = /* @__PURE__ */ Object.freeze({});

export function ruleOf(pattern: unknown): Rule | undefined {
  // Any value but the nullish ones can be asked for a key.
  return (pattern as Partial<Ruled> | undefined)?.["upshot/pattern"];
}

export function combinator(rule: Rule): Ruled {
  return { "upshot/pattern": rule };
}
