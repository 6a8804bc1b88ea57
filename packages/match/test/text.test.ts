import { Left, Right } from "@upshot/either";
import { explain, P } from "@upshot/match";
import { PatternSyntaxError, pattern } from "@upshot/match/text";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { expect, test } from "vitest";
import { captured } from "./captured.js";

test.each([
  ["null", null, {}, undefined],
  ["undefined", undefined, {}, null],
  ["[true, false]", [true, false], {}, [true, 0]],
  ["[-1.5e2, +3, .5, 7n, -Infinity, NaN]", [-150, 3, 0.5, 7n, -Infinity, Number.NaN], {}, []],
  [String.raw`[" a\"\n", 'it\'s \u00e9\x41\u{1F600}\\', ""]`, [' a"\n', "it's éA😀\\", ""], {}, []],
  ["[_, _]", [1, 2], {}, [1]],
  ["[_x, nullable, trueish, größe]", [1, 2, 3, 4], { _x: 1, nullable: 2, trueish: 3, größe: 4 }, []],
  ["[n, n]", [1, 1], { n: 1 }, [1, 2]],
  ["[String, n: Number, _: Date]", ["", 1, new Date()], { n: 1 }, ["", "1", new Date()]],
  ["all @ [first, *]", [1, 2], { all: [1, 2], first: 1 }, []],
  ["[*_, last]", [1, 2], { last: 2 }, []],
  ['["ok", Some(body: String), *rest]', ["ok", Some("a"), 1], { body: "a", rest: [1] }, ["ok", Some(1)]],
  ["{ id, 'a b': { n: n: Number }, 0: _, }", { id: 1, "a b": { n: 2 }, 0: 3 }, { id: 1, n: 2 }, { "a b": { n: 2 } }],
  ["{ __proto__: null }", JSON.parse('{ "__proto__": null }'), {}, {}],
  ["[x, 1] | [_, y]", [5, 2], { y: 2 }, []],
  ["n @ (1 | 2)", 2, { n: 2 }, 3],
  ["[None, None(), Some, Left(1 | 2), Right(r)]", [None, None, Some(0), Left(2), Right(3)], { r: 3 }, []],
  ["Success(Failure(TypeError))", Success(Failure(new TypeError())), {}, Success(Failure(new Error()))],
  ["Some(undefined)", Some(undefined), {}, Some(1)],
  ["Date(year, 2, 29)", new Date(2024, 1, 29, 23, 59), { year: 2024 }, new Date(2024, 2, 29)],
  ["Date(_, _, _)", new Date(), {}, new Date(Number.NaN)],
  ["\n\t[ Some ( n : Number ) ,\r\n * rest ] ", [Some(1)], { n: 1, rest: [] }, [None]],
])("%s", (source, accepted, captures, refused) => {
  expect(captured(pattern(source), accepted)).toStrictEqual(captures);
  expect(captured(pattern(source), refused)).toBeUndefined();
});

test("a text pattern nests in ordinary ones", () => {
  expect(captured({ rows: P.array(pattern("[id, *]")) }, { rows: [[1], [2, 3]] })).toEqual({ id: [1, 2] });
  expect(captured(P.array(pattern("[id, *rest]")), [])).toEqual({ id: [], rest: [] });
});

test("extractors add classes and functions, for one pattern alone", () => {
  class Point {}
  function Words(value) {
    return typeof value === "string" ? Some(value.split(" ")) : None;
  }
  const both = pattern("[Point, Words('go', *where), Words]", { extractors: { Point, Words } });
  expect(captured(both, [new Point(), "go far north", ""])).toEqual({ where: ["far", "north"] });
  expect(captured(both, [{}, "go", ""])).toBeUndefined();
  expect(captured(both, [new Point(), "go", 1])).toBeUndefined();
  expect(() => pattern("Point")).toThrow(PatternSyntaxError);
});

test("wrong arguments are TypeErrors", () => {
  expect(() => pattern(1)).toThrow(TypeError);
  expect(() => pattern("_", { extractors: { lower: () => None } })).toThrow("a capital");
  expect(() => pattern("_", { extractors: { One: 1 } })).toThrow("the extractor One");
  expect(() => P.matches(pattern("One(_)", { extractors: { One: Some } }), 1)).toThrow("an outcome of an array");
});

test.each([
  ["", 1, "a pattern"],
  ["[1 2]", 4, '"," or "]"'],
  ["1 2", 3, '"|" or the end'],
  ["(1", 3, '")"'],
  ["'open", 6, "a closing '"],
  [String.raw`"\q"`, 3, "an escape"],
  [String.raw`"\u{110000}"`, 3, "an escape"],
  ["[*a, *b]", 6, 'one "*" at most'],
  ["[*Rest]", 3, "a lower-case name"],
  ["Nope(1)", 1, "a known type or extractor"],
  ["n: constructor", 4, "a known type or extractor"],
  ["String(s)", 7, 'no "("'],
  ["Some(1, 2)", 5, "1 pattern"],
  ["Date(y)", 5, "3 patterns"],
  ["{ a, a }", 6, "each key once"],
  ["{ 'a' }", 7, '":"'],
])("%j is a syntax error", (source, column, expected) => {
  const error = { name: "PatternSyntaxError", line: 1, column, expected: expect.stringContaining(expected) };
  expect(() => pattern(source)).toThrow(expect.objectContaining(error));
});

test("a syntax error points at its place", () => {
  expect(() => pattern("[\n  1,\n  Sume(x)\n]")).toThrow(
    'Expected a known type or extractor at line 3, column 3, but found "Sume"\n  Sume(x)\n  ^',
  );
});

test("explain shows the value, the source, and a ^ under the part that refused", () => {
  const source = '["ok", Some(body: String), { id }]';
  const message = (value) => explain(pattern(source), value).message.split("\n");
  expect(message(["ok", Some(7), {}])).toEqual([
    "Expected a string at [1].value, but got 7",
    source,
    `${" ".repeat(18)}^`,
  ]);
  expect(message(["ok", None, {}])[2]).toBe(`${" ".repeat(7)}^`);
  expect(message(["ok", Some(""), {}])[2]).toBe(`${" ".repeat(29)}^`);
  expect(message([])[2]).toBe("^");
});

test("a source over 64 KiB is refused", () => {
  const quoted = (text) => pattern(`"${text}"`);
  expect(P.matches(quoted("a".repeat(65_534)), "a".repeat(65_534))).toBe(true);
  expect(() => quoted("a".repeat(65_535))).toThrow("at most 64 KiB");
  expect(() => quoted("é".repeat(40_000))).toThrow(PatternSyntaxError);
  expect(P.matches(pattern(`${"1|".repeat(32_000)}2`), 2)).toBe(true);
});

test.each([
  ["[", "]"],
  ["(", ")"],
  ["{a:", "}"],
  ["Some(", ")"],
  ["a@", ""],
])("%s nests 200 deep and no deeper", (open, close) => {
  const nest = (depth) => pattern(`${open.repeat(depth)}1${close.repeat(depth)}`);
  expect(explain(nest(200), 2).actual).toBe(2);
  expect(() => nest(201)).toThrow("no deeper than 200");
  expect(() => nest(10_000)).toThrow("no deeper than 200");
});
