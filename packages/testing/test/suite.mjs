// One suite for both frameworks: vitest runs it on the sources, and jest on the built packages.
import { stripVTControlCharacters } from "node:util";
import { Left, Right } from "@upshot/either";
import { None, Some } from "@upshot/option";
import { matchers } from "@upshot/testing";
import { Failure, Success, ThrownError } from "@upshot/try";

class HttpError extends Error {
  status = 404;
}

export function defineSuite({ it, expect }) {
  expect.extend(matchers);

  function messageOf(assertion) {
    try {
      assertion();
    } catch (error) {
      return stripVTControlCharacters(error.message);
    }
    return undefined;
  }

  /** Whether the matcher passes. With `.not`, it must do the opposite. */
  function passes(received, matcher, ...args) {
    const isPassed = messageOf(() => expect(received)[matcher](...args)) === undefined;
    expect(messageOf(() => expect(received).not[matcher](...args)) === undefined).toBe(!isPassed);
    return isPassed;
  }

  it("passes each matcher for its own case alone", () => {
    for (const container of [Some(1), None, Left(1), Right(1), Success(1), Failure(new Error())]) {
      expect(Object.keys(matchers).filter((name) => passes(container, name))).toEqual([`toBe${container._tag}`]);
    }
    for (const other of [1, null, undefined, Some(1).toJSON(), Left(1).left]) {
      expect(Object.keys(matchers).filter((name) => passes(other, name))).toEqual([]);
    }
  });

  const arrow = () => {};
  const payloads = [
    ["a value", { a: [1] }, { a: [1] }, { a: [2] }],
    ["undefined", undefined, undefined, 1],
    ["a Set", new Set([1]), new Set([1]), new Set([2])],
    ["a container", Left(new Set([1])), Left(new Set([1])), Left(new Set([2]))],
    ["an asymmetric matcher", expect.objectContaining({ a: 1 }), { a: 1, b: 2 }, { a: 2 }],
    ["a class", HttpError, new HttpError(), new Error()],
    ["the class of a primitive", Number, 1, "1"],
    ["a function", arrow, arrow, () => {}],
    ["a RegExp", /^no/g, "not here", "here"],
    ["a RegExp for a message", /^no/, new Error("not here"), new Error("here")],
    ["a RegExp as a value", /a/, /a/, /b/],
    ["an error", new Error("a"), new Error("a"), new Error("b")],
  ];
  for (const [tag, make] of Object.entries({ Some, Left, Right, Success, Failure })) {
    for (const [sort, expected, fitting, other] of payloads) {
      it(`takes ${sort} in toBe${tag}`, () => {
        expect([fitting, other].map((payload) => passes(make(payload), `toBe${tag}`, expected))).toEqual([true, false]);
      });
    }
  }

  it("matches a ThrownError as itself too", () => {
    expect(Failure("text")).toBeFailure(ThrownError);
  });

  it("refuses a payload for None", () => {
    expect(() => expect(None).toBeNone(1)).toThrow("Expected no argument for toBeNone");
  });

  it("works with resolves", async () => {
    await expect(Promise.resolve(Right(1))).resolves.toBeRight(1);
    await expect(Promise.resolve(Right(1))).resolves.not.toBeLeft();
    await expect(expect(Promise.resolve(Right(1))).resolves.toBeRight(2)).rejects.toThrow("resolves.toBeRight");
  });

  it("fails on a promise that was not awaited, also under not", () => {
    expect(messageOf(() => expect(Promise.resolve(Some(1))).toBeSome())).toContain("await it");
    expect(messageOf(() => expect(Promise.resolve(Some(1))).not.toBeSome())).toContain("await it");
  });

  it("works as an asymmetric matcher", () => {
    expect({ user: Some(Right(1)) }).toEqual({ user: expect.toBeSome(expect.toBeRight(1)) });
    expect({ user: Some(1) }).not.toEqual({ user: expect.toBeSome(2) });
  });

  it("prints a diff of the payload", () => {
    const message = messageOf(() => expect(Some({ id: 1, name: "a" })).toBeSome({ id: 1, name: "b" }));
    expect(message).toMatch(/^- +"name": "b",\n\+ +"name": "a",$/m);
  });

  it("says what it expected and what came", () => {
    expect(messageOf(() => expect(Left("no")).toBeRight())).toBe(
      'expect(received).toBeRight()\n\nExpected: Right\nReceived: Left("no")',
    );
    expect(messageOf(() => expect(Failure(new TypeError("bad"))).not.toBeFailure(TypeError))).toBe(
      "expect(received).not.toBeFailure(expected)\n\nExpected: not Failure(TypeError)\nReceived: Failure(TypeError: bad)",
    );
    expect(messageOf(() => expect(Promise.resolve(None)).toBeNone())).toContain("use .resolves");
  });
}
