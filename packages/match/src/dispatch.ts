// Turns the cases of a matcher into one function. This is only a faster way to what `test` does case by case: it
// knows literals and object patterns, and hands everything else to `test`.
import { lastOf } from "@upshot/core/internal";
import type { Callback } from "./match.js";
import { type Bindings, NO_BINDINGS } from "./protocol.js";
import { ABSENT, type Fields, fieldOf, hasFields, isSameValue, test } from "./step.js";
import { isObjectPattern, keysOf } from "./survey.js";

/** The answer of a function that is not defined for its input. Users never see it, so no handler can give it. */
export const DECLINED: unknown = {};

/** Gives an answer, or `DECLINED`. */
export type Attempt = (input: unknown) => unknown;

export interface Case {
  readonly pattern: unknown;
  readonly guard?: Callback | undefined;
  readonly handler: Callback;
}

/** The literal that a case asks for before all else: of the input's `key`, or without a key of the input itself. */
interface Tag {
  readonly key: PropertyKey | undefined;
  readonly literal: unknown;
}

/** Neighbouring cases with a tag under one key, by their literal. */
interface Table {
  readonly key: Tag["key"];
  readonly rows: Map<unknown, Attempt[]>;
}

type Run = Table | Attempt;
type Test = (value: unknown, bound: Bindings) => Bindings | undefined;

/** Tries `cases` in order. Neighbours that begin with a literal in the same place share one look-up in a table. */
export function dispatch(cases: readonly Case[]): Attempt {
  const runs: Run[] = [];
  for (const each of cases) {
    const tag = tagOf(each.pattern);
    if (!tag) {
      runs.push(attempt(each, compile(each.pattern)));
      continue;
    }
    let table = lastOf(runs);
    if (typeof table !== "object" || table.key !== tag.key) {
      table = { key: tag.key, rows: new Map() };
      runs.push(table);
    }
    const row = table.rows.get(tag.literal) ?? [];
    row.push(attempt(each, compileAfterTag(each.pattern)));
    table.rows.set(tag.literal, row);
  }
  return inTurn(runs.map((run) => (typeof run === "object" ? lookUp(run) : run)));
}

function tagOf(pattern: unknown): Tag | undefined {
  if (!hasFields(pattern)) return { key: undefined, literal: pattern };
  if (!isObjectPattern(pattern)) return undefined;
  const [key] = keysOf(pattern);
  return key === undefined || hasFields(pattern[key]) ? undefined : { key, literal: pattern[key] };
}

// A Map compares its keys as `Array.includes` does, and so as literal patterns do.
function lookUp({ key, rows }: Table): Attempt {
  const table = new Map([...rows].map(([literal, row]) => [literal, inTurn(row)]));
  return (input) => {
    const row = key === undefined ? table.get(input) : hasFields(input) && table.get(fieldOf(input, key));
    return row ? row(input) : DECLINED;
  };
}

/** The first answer of `attempts`. They are paired as a balanced tree: no loop when it runs, and little stack. */
function inTurn(attempts: readonly Attempt[]): Attempt {
  if (attempts.length < 2) return attempts[0] ?? (() => DECLINED);
  const middle = attempts.length >> 1;
  const first = inTurn(attempts.slice(0, middle));
  const second = inTurn(attempts.slice(middle));
  return (input) => {
    const answer = first(input);
    return answer === DECLINED ? second(input) : answer;
  };
}

function attempt({ guard, handler }: Case, matches: Test | undefined): Attempt {
  return (input) => {
    const captures = matches ? matches(input, NO_BINDINGS) : NO_BINDINGS;
    return captures && (!guard || guard(input, captures)) ? handler(input, captures) : DECLINED;
  };
}

/** The test of what the table has not tested, if anything is left. */
function compileAfterTag(pattern: unknown): Test | undefined {
  return isObjectPattern(pattern) ? compileFields(pattern, keysOf(pattern).slice(1)) : undefined;
}

function compile(pattern: unknown): Test {
  const fields = isObjectPattern(pattern) && compileFields(pattern, keysOf(pattern));
  return fields || ((value, bound) => test(pattern, value, bound));
}

function compileFields(pattern: Fields, keys: readonly PropertyKey[]): Test | undefined {
  const fields = keys.map((key) => compileField(key, pattern[key]));
  if (fields.length < 2) return fields[0];
  return (value, before) => {
    let bound: Bindings | undefined = before;
    for (const matches of fields) bound &&= matches(value, bound);
    return bound;
  };
}

function compileField(key: PropertyKey, pattern: unknown): Test {
  // Only `undefined` needs to know whether the key is there.
  if (!hasFields(pattern) && pattern !== undefined)
    return (value, bound) => (isPresent(value) && isSameValue(pattern, value[key]) ? bound : undefined);
  const matches = compile(pattern);
  return (value, bound) => (isPresent(value) ? matches(fieldOf(value, key), bound) : undefined);
}

function isPresent(value: unknown): value is Fields {
  return value !== ABSENT && hasFields(value);
}
