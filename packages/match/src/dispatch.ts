// Turns the cases of a matcher into one function. This is only a faster way to what `test` does case by case: it
// knows literals and object patterns, and hands everything else to `test`.
import type { Callback } from "./match.js";
import { type Bindings, NO_BINDINGS } from "./protocol.js";
import { ABSENT, type Fields, fieldOf, hasFields, test } from "./step.js";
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

type Test = (value: unknown, bound: Bindings) => Bindings | undefined;

/** Tries `cases` in order. Neighbours that begin with a literal in the same place share one look-up in a table. */
export function dispatch(cases: readonly Case[]): Attempt {
  const attempts: Attempt[] = [];
  let run: { key: Tag["key"]; table: Map<unknown, Attempt[]> } | undefined;
  for (const each of cases) {
    const tag = tagOf(each.pattern);
    if (!tag) {
      run = undefined;
      attempts.push(attempt(each, compile(each.pattern)));
      continue;
    }
    if (!run || run.key !== tag.key) {
      run = { key: tag.key, table: new Map() };
      attempts.push(lookUp(run.key, run.table));
    }
    const row = run.table.get(tag.literal) ?? [];
    row.push(attempt(each, compileAfterTag(each.pattern)));
    run.table.set(tag.literal, row);
  }
  return attempts.length === 1 && attempts[0] ? attempts[0] : (input) => firstAnswer(attempts, input);
}

function tagOf(pattern: unknown): Tag | undefined {
  if (!hasFields(pattern)) return { key: undefined, literal: pattern };
  if (!isObjectPattern(pattern)) return undefined;
  const [key] = keysOf(pattern);
  return key === undefined || hasFields(pattern[key]) ? undefined : { key, literal: pattern[key] };
}

// A Map compares its keys as `Array.includes` does, and so as literal patterns do.
function lookUp(key: Tag["key"], table: ReadonlyMap<unknown, Attempt[]>): Attempt {
  return (input) => {
    const row = key === undefined ? table.get(input) : hasFields(input) && table.get(fieldOf(input, key));
    return row ? firstAnswer(row, input) : DECLINED;
  };
}

function firstAnswer(attempts: readonly Attempt[], input: unknown): unknown {
  for (const each of attempts) {
    const answer = each(input);
    if (answer !== DECLINED) return answer;
  }
  return DECLINED;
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
  if (keys.length === 0) return undefined;
  const fields = keys.map((key) => ({ key, matches: compile(pattern[key]) }));
  return (value, before) => {
    if (value === ABSENT || !hasFields(value)) return undefined;
    let bound: Bindings | undefined = before;
    for (const { key, matches } of fields) {
      bound = matches(fieldOf(value, key), bound);
      if (!bound) return undefined;
    }
    return bound;
  };
}
