import { FatalError, MatchError, NoSuchElementError, ThrownError } from "@upshot/core";
import { describe, expect, it } from "vitest";
import { secondCopy } from "./support.js";

const other = await secondCopy();
const classes = { NoSuchElementError, MatchError, ThrownError, FatalError };
const names = Object.keys(classes);

describe.each(names)("%s", (name) => {
  const Class = classes[name];

  it("is an Error with its name, in its stack too", () => {
    const error = new Class("x");
    expect(error).toBeInstanceOf(Error);
    expect(error.name).toBe(name);
    expect(error.stack.startsWith(`${name}: `)).toBe(true);
  });

  it("is an instance of its own class alone, in any copy", () => {
    expect(other[name]).not.toBe(Class);
    expect(names.filter((each) => new other[name]("x") instanceof classes[each])).toEqual([name]);
    expect([null, undefined, name, new Error(name), { name }].filter((value) => value instanceof Class)).toEqual([]);
  });

  it("keeps subclasses apart", () => {
    class A extends Class {
      name = "A";
    }
    class B extends Class {}
    expect([A, B, Class].map((each) => new A() instanceof each)).toEqual([true, false, true]);
    expect(new Class() instanceof A).toBe(false);
  });
});

it("carries the unmatched value in a MatchError", () => {
  expect(new MatchError({ a: 1 })).toMatchObject({ value: { a: 1 }, message: "No case matches { a: 1 }" });
});

it("carries the thrown thing in a ThrownError", () => {
  expect(new ThrownError("x")).toMatchObject({ cause: "x", message: '"x" was thrown' });
});
