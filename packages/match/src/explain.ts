import { show } from "@upshot/core/internal";
import { describe } from "./describe.js";
import { NO_BINDINGS, ruleOf, type Visit } from "./protocol.js";
import { ABSENT, step } from "./step.js";
import type { Pattern } from "./types/pattern.js";

/**
 * Where and why a value does not match a pattern.
 *
 * @example
 * const why: Mismatch | undefined = explain({ id: Number }, { id: "7" });
 */
export interface Mismatch {
  /** The keys and indexes that lead from the whole value to `actual`. */
  readonly path: readonly PropertyKey[];
  /** What the pattern wanted there, in words. */
  readonly expected: string;
  /** What was there: `undefined` if the key is absent. */
  readonly actual: unknown;
  /** All of that as a sentence. For a text pattern, the source follows, with a `^` under the part that refused. */
  readonly message: string;
}

/** A pattern that refused a value. */
interface Refusal {
  readonly pattern: unknown;
  readonly value: unknown;
  readonly path: readonly PropertyKey[];
  readonly pointer: (() => string) | undefined;
}

/** A refusal, and how far its branch had come: one for each part that matched, and a half for going inside. */
type Attempt = readonly [refusal: Refusal, progress: number];

/**
 * `undefined` if `value` matches `pattern`, else the first mismatch. Among alternatives, that of the one that came
 * furthest.
 *
 * @example
 * explain({ tags: P.array(String) }, { tags: ["a", 2] })?.message; // "Expected a string at tags[1], but got 2"
 */
export function explain(pattern: Pattern, value: unknown): Mismatch | undefined {
  const refusal = findRefusal(pattern, value);
  if (!refusal) return undefined;
  const { path, pointer } = refusal;
  const isAbsent = refusal.value === ABSENT;
  // A capture refuses a value that its pattern took only if the name is already bound.
  const name = isAbsent ? undefined : ruleOf(refusal.pattern)?.name;
  const expected = name === undefined ? describe(refusal.pattern) : `the value that ${show(name)} already has`;
  const where = path.length > 0 ? ` at ${showPath(path)}` : "";
  const found = isAbsent ? "the key is missing" : `got ${show(refusal.value)}`;
  const sentence = `Expected ${expected}${where}, but ${found}`;
  const message = pointer ? `${sentence}\n${pointer()}` : sentence;
  return { path, expected, actual: isAbsent ? undefined : refusal.value, message };
}

function findRefusal(whole: unknown, input: unknown): Refusal | undefined {
  let matched = 0;

  /** Visits the parts of one pattern, and lists those that fail in `attempts`. */
  const watch =
    (outerPath: readonly PropertyKey[], outerPointer: Refusal["pointer"], attempts: Attempt[]): Visit =>
    (pattern, value, bound, key) => {
      const path = key === undefined ? outerPath : [...outerPath, key];
      const pointer = ruleOf(pattern)?.pointer ?? outerPointer;
      const matchedBefore = matched;
      const inner: Attempt[] = [];
      const result = step(pattern, value, bound, watch(path, pointer, inner));
      if (result) {
        matched++;
        return result;
      }
      const refusal = furthest(inner) ?? { pattern, value, path, pointer };
      attempts.push([refusal, matched - matchedBefore + (refusal.path.length > path.length ? 0.5 : 0)]);
      return undefined;
    };

  const attempts: Attempt[] = [];
  watch([], undefined, attempts)(whole, input, NO_BINDINGS);
  return furthest(attempts);
}

/** The refusal that came further than all others. Without one, the pattern that holds them takes the blame. */
function furthest(attempts: Attempt[]): Refusal | undefined {
  const [best, second] = attempts.sort((a, b) => b[1] - a[1]);
  return best?.[1] === second?.[1] ? undefined : best?.[0];
}

function showPath(path: readonly PropertyKey[]): string {
  const isName = (key: PropertyKey): key is string => typeof key === "string" && /^[a-z_$][\w$]*$/i.test(key);
  return path.map((key, index) => (isName(key) ? `${index > 0 ? "." : ""}${key}` : `[${show(key)}]`)).join("");
}
