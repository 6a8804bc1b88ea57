import { errorFields } from "./internal/error-codec.js";
import { isObject, isPlainObject } from "./internal/guards.js";
import { hasOwn } from "./internal/portable.js";
import { isError } from "./internal/thrown.js";
import { kindOf } from "./kinds.js";
import { isOutcome } from "./outcome.js";

type Pair = [a: unknown, b: unknown];
type IsAssumed = (a: object, b: object) => boolean;

/**
 * Structural equality over containers, arrays, plain objects, dates, regular expressions, maps, sets and errors. Other
 * objects are equal only to themselves. NaN equals NaN, and cycles end.
 *
 * @example
 * equals({ tags: new Set([Identity(1)]) }, { tags: new Set([Identity(1)]) }); // true
 */
export function equals(a: unknown, b: unknown): boolean {
  return compare(a, b, () => false);
}

// A list of pairs in place of recursion, so that depth cannot overflow the stack. A pair met again is assumed equal.
function compare(left: unknown, right: unknown, isAssumedOutside: IsAssumed): boolean {
  const met = new Map<object, Set<object>>();
  const isAssumed: IsAssumed = (a, b) => met.get(a)?.has(b) || isAssumedOutside(a, b);
  const pending: Pair[] = [[left, right]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (a === b || Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return false;
    if (isAssumed(a, b)) continue;
    met.set(a, (met.get(a) ?? new Set<object>()).add(b));
    const parts = pairParts(a, b, isAssumed);
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}

/** The pairs that must be equal for `a` to equal `b`, or `undefined` if they already differ. */
function pairParts(a: object, b: object, isAssumed: IsAssumed): Pair[] | undefined {
  const sort = sortOf(a);
  if (!sort || sort !== sortOf(b)) return undefined;
  // Both are of one sort, which is what each cast below names.
  if (isOutcome(a)) return [[a["upshot/outcome"](), (b as typeof a)["upshot/outcome"]()]];
  if (isError(a)) return [[errorFields(a), errorFields(b as Error)]];
  if (sort === "Object") return pairFields(a as Record<string, unknown>, b as Record<string, unknown>);
  if (sort === "Date") return [[Number(a), Number(b)]];
  if (sort === "RegExp") return [[String(a), String(b)]];
  if (sort === "Map" || sort === "Set") return haveSameEntries(a as Keyed, b as Keyed, isAssumed) ? [] : undefined;
  const [first, second] = [a, b] as [ArrayLike<unknown>, ArrayLike<unknown>];
  return first.length === second.length ? Array.from(first, (item, index) => [item, second[index]]) : undefined;
}

/** A name that two objects must share to be equal, or `undefined` for one that only equals itself. */
function sortOf(value: object): string | undefined {
  if (isOutcome(value)) return kindOf(value) && `outcome ${kindOf(value)}`;
  if (isError(value)) return "Error";
  if (isPlainObject(value)) return "Object";
  return /^.object (Date|RegExp|Map|Set|\w*Array).$/.exec(Object.prototype.toString.call(value))?.[1];
}

function pairFields(a: Record<string, unknown>, b: Record<string, unknown>): Pair[] | undefined {
  const keys = Object.keys(a);
  const isSameShape = keys.length === Object.keys(b).length && keys.every((key) => hasOwn(b, key));
  return isSameShape ? keys.map((key) => [a[key], b[key]]) : undefined;
}

type Keyed = Map<unknown, unknown> | Set<unknown>;

function haveSameEntries(a: Keyed, b: Keyed, isAssumed: IsAssumed): boolean {
  if (a.size !== b.size) return false;
  const unmatched = new Map(b.entries());
  return [...a.entries()].every(([key, value]) => {
    const takes = (other: unknown): boolean =>
      compare([key, value], [other, unmatched.get(other)], isAssumed) && unmatched.delete(other);
    if (unmatched.has(key) && takes(key)) return true;
    if (isObject(key)) for (const other of unmatched.keys()) if (takes(other)) return true;
    return false;
  });
}
