import { equals, reviver } from "@upshot/core";
import { Either, Left, Right } from "@upshot/either";
import { None, Option, Some } from "@upshot/option";
import { Failure, Success, Try } from "@upshot/try";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { kinds } from "./kinds.js";

const viaJSON = (value) => JSON.parse(JSON.stringify(value));

describe.each(kinds)("$name", ({ name, X, hold, stop, stopWith, tags, otherKind }) => {
  it("has a plain JSON form", () => {
    expect(hold(1).toJSON()).toStrictEqual({ _tag: tags[0], value: 1 });
  });

  it("reads its JSON form and its structured clone", () => {
    for (const container of [hold({ a: [1] }), hold(null), hold(undefined), stopWith("no")]) {
      expect(X.fromJSON(viaJSON(container))).toStrictEqual(container);
    }
    for (const container of [hold(new Map([[1, 2n]])), stop]) {
      expect(X.fromJSON(structuredClone(container))).toStrictEqual(container);
    }
  });

  it.each([
    [null, "null"],
    ["{}", '"{}"'],
    [[], "[]"],
    [{ _tag: "Other" }, '{ _tag: "Other" }'],
    [{ _tag: tags[0], vaule: 1 }, `{ _tag: "${tags[0]}", vaule: 1 }`],
    [otherKind.toJSON(), `{ _tag: "${otherKind._tag}", value: 1 }`],
  ])("says what it found in place of its JSON form: %j", (data, found) => {
    expect(() => X.fromJSON(data)).toThrow(new TypeError(`Expected the JSON form of ${name}, but got ${found}`));
  });

  it("keeps a __proto__ key as data", () => {
    const { value } = JSON.parse(`{ "_tag": "${tags[0]}", "value": { "__proto__": { "admin": true } } }`, reviver(X));
    expect([Object.keys(value), value.admin]).toEqual([["__proto__"], undefined]);
  });
});

describe("reviver", () => {
  it("restores any nesting of containers", () => {
    const errorClass = fc.constantFrom(Error, TypeError, RangeError, SyntaxError);
    const { tree } = fc.letrec((tie) => ({
      error: fc
        .tuple(errorClass, fc.string(), fc.option(tie("error"), { freq: 2 }), fc.integer())
        .map(([Class, message, cause, code]) => Object.assign(new Class(message, cause ? { cause } : {}), { code })),
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(fc.string(), fc.integer(), fc.boolean(), fc.constantFrom(null, None)),
        fc.tuple(fc.constantFrom(Some, Left, Right, Success), tie("tree")).map(([wrap, value]) => wrap(value)),
        tie("error").map(Failure),
        fc.array(tie("tree"), { maxLength: 3 }),
        fc.dictionary(fc.string(), tie("tree"), { maxKeys: 3, noNullPrototype: true }),
      ),
    }));
    fc.assert(
      fc.property(tree, (value) => {
        const revived = JSON.parse(JSON.stringify(value), reviver(Option, Either, Try));
        expect(revived).toEqual(value);
        expect(equals(revived, value)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  it("leaves other tagged objects, and kinds that it was not given, alone", () => {
    const data = [
      { _tag: "Circle" },
      { _tag: "Some", value: 1, id: 2 },
      { _tag: "Failure", error: 1 },
      Left(1).toJSON(),
    ];
    expect(JSON.parse(JSON.stringify(data), reviver(Option, Try))).toStrictEqual(data);
  });

  it("refuses what is no kind", () => {
    expect(() => reviver(Some)).toThrow("Expected Option, Either or Try");
  });
});
