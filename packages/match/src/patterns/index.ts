import { array, map, record, rest, set } from "./collections.js";
import { failure, left, none, right, some, success } from "./containers.js";
import { and, capture, lazy, not, optional, or } from "./logic.js";
import { matches } from "./matches.js";
import { any, extract, integer, nullish, range, schema, when } from "./values.js";

/**
 * The patterns that literals, classes, objects and arrays cannot express.
 *
 * @example
 * P.matches({ status: P.range(200, 299), tags: P.array(String) }, reply);
 */
export const P = {
  /** Any value. Under a key, the key must be present. */
  any,
  /** `null` or `undefined`. */
  nullish,
  /** A number with no fraction. */
  integer,
  /** Numbers, bigints, strings or dates between two ends, both included. */
  range,
  /** What a predicate accepts. */
  when,
  /** What a Standard Schema accepts. */
  schema,
  /** What a function can turn into a match for another pattern. */
  extract,
  /** What any of some patterns matches. */
  or,
  /** What all of some patterns match. */
  and,
  /** What a pattern does not match. */
  not,
  /** An absent key, `undefined`, or what a pattern matches. */
  optional,
  /** A pattern that is defined later, for recursion. */
  lazy,
  /** Binds a value to a name. */
  capture,
  /** An array whose items all match. */
  array,
  /** The other items, in an array pattern. */
  rest,
  /** An object whose keys and values all match. */
  record,
  /** A Map whose keys and values all match. */
  map,
  /** A Set whose items all match. */
  set,
  /** An Option that holds a value. */
  some,
  /** The Option that holds none. */
  none,
  /** The Left of an Either. */
  left,
  /** The Right of an Either. */
  right,
  /** A Try that succeeded. */
  success,
  /** A Try that failed. */
  failure,
  /** Whether a value matches a pattern, as a type guard. */
  matches,
} as const;
