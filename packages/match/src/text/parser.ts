// pattern  = choice { "|" choice }
// choice   = literal | array | object | "(" pattern ")" | typed | name [ ":" typed | "@" choice ]
// typed    = Name [ "(" items ")" ]
// array    = "[" items "]"          items = { pattern | "*" [ name ] }, separated by commas
// object   = "{" { key [ ":" pattern ] } "}"
import { hasOwn } from "@upshot/core/internal";
import { rest } from "../patterns/collections.js";
import { anyOf, capture } from "../patterns/logic.js";
import { any } from "../patterns/values.js";
import { combinator, type Ruled, ruleOf } from "../protocol.js";
import { isCapitalised, type Meaning } from "./names.js";
import { Scanner } from "./scanner.js";
import { locate } from "./source.js";

const MAX_DEPTH = 200;
const KEYWORDS: Readonly<Record<string, unknown>> = { null: null, undefined, true: true, false: false };

/** The ordinary pattern that `source` spells. Each part knows its place, for `explain` to point at. */
export function parse(source: string, names: ReadonlyMap<string, Meaning>): Ruled {
  const scanner = new Scanner(source);
  let depth = 0;

  function placed(offset: number, pattern: unknown): Ruled {
    return combinator({
      test: (value, bound, visit) => visit(pattern, value, bound),
      expected: (describe) => describe(pattern),
      parts: [pattern],
      pointer: () => locate(source, offset).pointer,
    });
  }

  function nested<T>(opening: number, read: () => T): T {
    if (++depth > MAX_DEPTH) throw scanner.error(`nesting no deeper than ${MAX_DEPTH}`, opening);
    const result = read();
    depth--;
    return result;
  }

  function pattern(): Ruled {
    const start = scanner.offset;
    const first = choice();
    const choices = [first];
    while (scanner.take("|")) choices.push(choice());
    return choices.length > 1 ? placed(start, anyOf(choices)) : first;
  }

  function choice(): Ruled {
    const start = scanner.offset;
    if (scanner.take("(")) return nested(start, group);
    if (scanner.take("["))
      return placed(
        start,
        nested(start, () => items("]")),
      );
    if (scanner.take("{")) return placed(start, nested(start, object));
    return placed(start, scanner.string() ?? scanner.number() ?? named());
  }

  function group(): Ruled {
    const inner = pattern();
    if (!scanner.take(")")) throw scanner.error('")"');
    return inner;
  }

  function named(): unknown {
    const start = scanner.offset;
    const name = scanner.name();
    if (name === undefined) throw scanner.error("a pattern");
    if (hasOwn(KEYWORDS, name)) return KEYWORDS[name];
    if (isCapitalised(name)) return typed(name, start);
    if (scanner.take("@")) return binding(name, nested(start, choice));
    if (!scanner.take(":")) return binding(name, any);
    const typeStart = scanner.offset;
    return binding(name, placed(typeStart, typed(scanner.name(), typeStart)));
  }

  function typed(name: string | undefined, start: number): unknown {
    const meaning = names.get(name ?? "");
    if (!meaning) throw scanner.error("a known type or extractor", start);
    const opening = scanner.offset;
    if (!scanner.take("(")) return meaning.alone;
    if (!meaning.applied) throw scanner.error(`no "(" after the type ${name}`, opening);
    const { arity } = meaning;
    const parts = nested(opening, () => items(")", arity === undefined));
    if (arity !== undefined && parts.length !== arity)
      throw scanner.error(`${arity} ${arity === 1 ? "pattern" : "patterns"} in ${name}(…)`, opening);
    return meaning.applied(parts);
  }

  /** Reads what `item` reads, with commas between and perhaps after, up to `closing`. */
  function list<T>(closing: string, item: () => T): T[] {
    const found: T[] = [];
    while (!scanner.take(closing)) {
      found.push(item());
      if (scanner.take(closing)) break;
      if (!scanner.take(",")) throw scanner.error(`"," or "${closing}"`);
    }
    return found;
  }

  function items(closing: string, allowsRest = true): unknown[] {
    let hasRest = false;
    return list(closing, () => {
      const start = scanner.offset;
      if (!allowsRest || !scanner.take("*")) return pattern();
      if (hasRest) throw scanner.error('one "*" at most', start);
      hasRest = true;
      const nameStart = scanner.offset;
      const name = scanner.name() ?? "_";
      if (isCapitalised(name) || hasOwn(KEYWORDS, name)) throw scanner.error("a lower-case name", nameStart);
      return name === "_" ? rest() : rest(name);
    });
  }

  function object(): object {
    const fields = new Map<string, Ruled>();
    list("}", () => {
      const start = scanner.offset;
      const name = scanner.name();
      const key = name ?? scanner.string() ?? scanner.number()?.toString();
      if (key === undefined) throw scanner.error('a key or "}"');
      if (fields.has(key)) throw scanner.error("each key once", start);
      if (scanner.take(":")) fields.set(key, pattern());
      else if (name === undefined) throw scanner.error('":"');
      else fields.set(key, placed(start, binding(name, any)));
    });
    const object = Object.fromEntries(fields);
    if (ruleOf(object)) throw scanner.error('no key "upshot/pattern" in the object that ends');
    return object;
  }

  const whole = pattern();
  if (scanner.offset < source.length) throw scanner.error('"|" or the end');
  return whole;
}

function binding(name: string, pattern: Ruled): Ruled {
  return name === "_" ? pattern : capture(name, pattern);
}
