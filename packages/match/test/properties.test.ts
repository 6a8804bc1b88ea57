import { Left } from "@upshot/either";
import { explain, match, matcher, P } from "@upshot/match";
import { PatternSyntaxError, pattern } from "@upshot/match/text";
import { None, Some } from "@upshot/option";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { captured } from "./captured.js";

// Few atoms, keys and names, so that random patterns often match random values.
const atom = fc.constantFrom(0, -0, 1, Number.NaN, "a", true, null, undefined);
const name = fc.constantFrom("x", "y");
const small = { maxLength: 2 };
const fields = (of) =>
  fc.array(fc.tuple(fc.constantFrom("a", "b", Symbol.for("c")), of), small).map(Object.fromEntries);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    atom,
    fields(tie("value")),
    fields(atom),
    fc.array(tie("value"), small),
    tie("value").map(Some),
    tie("value").map(Left),
    fc.constant(None),
  ),
}));

const { ordinary } = fc.letrec((tie) => {
  const part = tie("ordinary");
  const parts = fc.array(part, small);
  return {
    ordinary: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(atom, fc.constantFrom(P.any, P.nullish, P.none, P.range(0, 1), Number, String, /a/g, Some(1))),
      fields(part),
      fields(atom),
      parts,
      fc.tuple(parts, name, parts).map(([before, rest, after]) => [...before, P.rest(rest), ...after]),
      fc.tuple(fc.constantFrom(P.or, P.and), parts).map(([join, patterns]) => join(...patterns)),
      fc.tuple(fc.constantFrom(P.not, P.optional, P.array, P.some, P.left), part).map(([wrap, inner]) => wrap(inner)),
      fc.tuple(name, part).map(([as, inner]) => P.capture(as, inner)),
    ),
  };
});

test("match, matcher, P.matches and explain agree", () => {
  const verdicts = new Set();
  const agree = (pattern, input) => {
    const captures = captured(pattern, input);
    const prebuilt = matcher().case(pattern, (_, found) => found);
    expect(prebuilt.applyOrElse(input, () => undefined)).toEqual(captures);
    expect([prebuilt.isDefinedAt(input), P.matches(pattern, input), !explain(pattern, input)]).toEqual(
      Array(3).fill(!!captures),
    );
    verdicts.add(!!captures);
  };
  fc.assert(fc.property(ordinary, value, agree), { numRuns: 3000 });
  expect(verdicts.size).toBe(2);
});

test("a matcher takes the same case as match, after the same guards", () => {
  const cases = fc.array(fc.tuple(fc.oneof(atom, fields(atom), ordinary), fc.boolean()), { maxLength: 12 });
  const agree = (list, input) => {
    const [inline, prebuilt] = [[], []];
    const run = (start, asked) =>
      list
        .reduce(
          (chain, [pattern, passes], at) =>
            chain.case(
              pattern,
              () => asked.push(at) && passes,
              (_, found) => [at, found],
            ),
          start,
        )
        .else(() => "none");
    expect(run(matcher(), prebuilt)(input)).toEqual(run(match(input), inline));
    expect(prebuilt).toEqual(inline);
  };
  fc.assert(fc.property(cases, value, agree), { numRuns: 1500 });
});

test("the path of a mismatch leads to its actual value", () => {
  const leads = (pattern, input) => {
    const mismatch = explain(pattern, input);
    fc.pre(mismatch !== undefined);
    expect(mismatch.path.reduce((whole, key) => whole[key], input)).toEqual(mismatch.actual);
  };
  fc.assert(fc.property(ordinary, value, leads), { numRuns: 1000 });
});

/** A source, with the ordinary pattern that it spells. */
const { spelled } = fc.letrec((tie) => {
  const part = tie("spelled");
  return {
    spelled: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        atom.map((literal) => [literal === "a" ? "'\\x61'" : String(literal), literal]),
        fc.constantFrom(["_", P.any], ["None", P.none], ["x", P.capture("x")], ["y: Number", P.capture("y", Number)]),
      ),
      fc.array(part, small).map((items) => [`[${items.map(([text]) => text)}]`, items.map(([, item]) => item)]),
      part.map(([text, inner]) => [`[*y, ${text}]`, [P.rest("y"), inner]]),
      part.map(([text, inner]) => [`{ a: ${text} }`, { a: inner }]),
      part.map(([text, inner]) => [`Some(${text})`, P.some(inner)]),
      part.map(([text, inner]) => [`x @ (${text})`, P.capture("x", inner)]),
      fc.tuple(part, part).map(([a, b]) => [`${a[0]} | ${b[0]}`, P.or(a[1], b[1])]),
    ),
  };
});

test("a text pattern means what its ordinary pattern means", () => {
  const agree = ([source, equivalent], input) => {
    expect(captured(pattern(source), input)).toEqual(captured(equivalent, input));
  };
  fc.assert(fc.property(spelled, value, agree), { numRuns: 2000 });
});

test("random and mutated text gives a pattern or a PatternSyntaxError, and nothing else", () => {
  const noise = fc.string({ unit: fc.constantFrom(..."[]{}()|@:,*_'\"\\ \n-+.0en{uxA😀"), maxLength: 6 });
  const mutated = fc
    .tuple(spelled, fc.nat(30), fc.nat(3), noise)
    .map(([[text], at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
  const parses = (source, input) => {
    let parsed: unknown;
    try {
      parsed = pattern(source);
    } catch (error) {
      expect(error).toBeInstanceOf(PatternSyntaxError);
      expect(error.column).toBeLessThanOrEqual(source.split(/\r\n?|\n/)[error.line - 1].length + 1);
      return;
    }
    expect(P.matches(parsed, input)).toBe(!explain(parsed, input));
  };
  fc.assert(fc.property(fc.oneof(mutated, noise, fc.string({ unit: "binary" })), value, parses), { numRuns: 4000 });
});

test("the parser reads each part of the source a bounded number of times", () => {
  const isLinear = ([unit]) => {
    const source = `[${`${unit}, `.repeat(20)}]`;
    const exec = vi.spyOn(RegExp.prototype, "exec");
    pattern(source);
    const reads = exec.mock.calls.filter(([text]) => text === source).length;
    exec.mockRestore();
    expect(reads).toBeGreaterThan(20);
    expect(reads).toBeLessThan(source.length * 5);
  };
  fc.assert(fc.property(spelled, isLinear), { numRuns: 50 });
});
