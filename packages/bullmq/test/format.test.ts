import { FatalError } from "@upshot/core";
import { Left, Right } from "@upshot/either";
import { TimeoutError } from "@upshot/future";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
// The stored form is public, but only Redis shows it, and these tests need none.
import { decode, decodeFailure, encode, encodeFailure } from "../src/format.js";

const withStack = (error, fields = {}) => Object.assign(error, { stack: "the stack" }, fields);
const cycle = { name: "loop" };
cycle.self = Some(cycle);

// Jobs outlive releases. Add to this table, and never change a row.
const version1 = [
  ["a number", 42, '{"upshot":1,"value":[[1],42]}'],
  ["undefined", undefined, '{"upshot":1,"value":[[-1]]}'],
  [
    "what JSON lacks",
    [1n, Number.NaN, -0, new Date(0), /a/g],
    '{"upshot":1,"value":[[1],[2,-3,-6,3,4],["BigInt","1"],["Date","1970-01-01T00:00:00.000Z"],["RegExp","a","g"]]}',
  ],
  ["collections", new Map([["a", new Set([1])]]), '{"upshot":1,"value":[[1],["Map",2,3],"a",["Set",4],1]}'],
  ["bytes", new Uint8Array([1, 2, 3]), '{"upshot":1,"value":[[1],["Uint8Array",2],["ArrayBuffer","AQID"]]}'],
  [
    "containers",
    [Some(1), None, Left("a"), Right(1), Success(1)],
    '{"upshot":1,"value":[[1,14],[2,5,7,10,12],{"_tag":3,"value":4},"Some",1,{"_tag":6},"None",{"_tag":8,"value":9},"Left","a",{"_tag":11,"value":4},"Right",{"_tag":13,"value":4},"Success",[2,5,7,10,12]]}',
  ],
  ["a look-alike", [{ _tag: "None" }, None], '{"upshot":1,"value":[[1,5],[2,4],{"_tag":3},"None",{"_tag":3},[4]]}'],
  [
    "a Failure",
    Failure(withStack(new TypeError("bad", { cause: 1 }), { code: "E" })),
    '{"upshot":1,"value":[[1,11],{"_tag":2,"error":3},"Failure",{"_tag":4,"fields":5},"Error",{"name":6,"message":7,"stack":8,"cause":9,"code":10},"TypeError","bad","the stack",1,"E",[1,3]]}',
  ],
  [
    "a FatalError",
    withStack(new FatalError("stop")),
    '{"upshot":1,"value":[[1,7],{"_tag":2,"fields":3,"brand":4},"Error",{"name":4,"message":5,"stack":6},"FatalError","stop","the stack",[1]]}',
  ],
  ["a cycle", cycle, '{"upshot":1,"value":[[1,5],{"name":2,"self":3},"loop",{"_tag":4,"value":1},"Some",[3]]}'],
  [
    "a key named __proto__",
    JSON.parse('{"__proto__":1}'),
    '{"upshot":1,"value":[[1],["Entries",2],[3],[4,5],"__proto__",1]}',
  ],
];

describe.each(version1)("version 1 of %s", (_, value, json) => {
  test("is read", () => expect(decode(JSON.parse(json))).toStrictEqual(value));
  test("is written", () => expect(JSON.stringify(encode(value))).toBe(json));
});

test("version 1 of a failure is read and written", () => {
  const text =
    '{"summary":"TimeoutError: slow","upshot":1,"value":[[1,7],{"_tag":2,"fields":3,"brand":4},"Error",{"name":4,"message":5,"stack":6},"TimeoutError","slow","the stack",[1]]}';
  expect(encodeFailure(withStack(new TimeoutError("slow")))).toBe(text);
  expect(decodeFailure(text)).toBeInstanceOf(TimeoutError);
  expect(decodeFailure(text)).toMatchObject({ message: "slow", stack: "the stack" });
});

test("a later version is refused, and says what to do", () => {
  expect(() => decode({ upshot: 2, value: [] })).toThrow("This data has version 2, and needs a newer @upshot/bullmq");
});

test("only the bytes that a view shows are stored", () => {
  const view = new TextEncoder().encode("secret-hi").subarray(7);
  expect(encode(view)).toEqual(encode(new Uint8Array([104, 105])));
});

test("an error sheds a field that a thread could take but JSON cannot", () => {
  const error = decode(encode(Object.assign(new Error("x"), { body: new Blob(["b"]), status: 500 })));
  expect({ ...error }).toEqual({ status: 500 });
});

test("any value comes back through JSON as it would from a thread", () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      const [copy] = decode(JSON.parse(JSON.stringify(encode([Some(value)]))));
      expect(copy).toEqual(Some(structuredClone(value)));
    }),
  );
});
