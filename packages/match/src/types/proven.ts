// What `P.matches` narrows to. Where a type guard is false, the compiler rules out every member that fits the guarded
// type, which would be wrong after a range or a predicate. So a member in doubt gets a mark that no plain value has.
import type { Matched, Unmatched } from "./split.js";

/** Marks a `T` that passed a test which its type cannot express. It names `T`, so that a second test marks anew. */
type Tested<T> = { readonly "upshot/tested": (value: T) => T };

/** The values of `T` that match `Pat`. */
export type Proven<T, Pat> = Mark<Matched<T, Pat>, Unmatched<T, Pat>, T>;

type Mark<Kept, Left, T> = Kept extends unknown
  ? [Extract<Left, Kept>] extends [never]
    ? Kept
    : Kept & Tested<T>
  : never;

/** No further arguments if `Proven` can be trusted, else an impossible one: `null` and `undefined` take no mark. */
export type IfProvable<T, Pat> = [Matched<T, Pat> & Unmatched<T, Pat> & (null | undefined)] extends [never]
  ? []
  : [never];
