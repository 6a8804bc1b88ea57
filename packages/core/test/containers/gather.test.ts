import { describe, expect, it, vi } from "vitest";
import { kinds } from "./kinds.js";

describe.each(kinds)("$name", ({ X, hold, stop, stopWith, otherKind }) => {
  it("keeps the shape given to all", () => {
    expect(X.all([hold(1), hold("a")])).toEqual(hold([1, "a"]));
    expect(X.all([])).toEqual(hold([]));
    expect(X.all(new Set([hold(1), hold(2)]))).toEqual(hold([1, 2]));
    expect(X.all({ b: hold(1), a: hold(undefined) })).toStrictEqual(hold({ b: 1, a: undefined }));
    expect(X.all({})).toEqual(hold({}));
  });

  it("keeps a __proto__ key as data", () => {
    const values = X.all({ ["__proto__"]: hold({ admin: true }) }).get();
    expect(Object.entries(values)).toEqual([["__proto__", { admin: true }]]);
    expect(values.admin).toBeUndefined();
  });

  it("gives the first stop, reads no further and closes the iterator", () => {
    const log = [];
    function* items() {
      try {
        yield hold(1);
        yield stop;
        log.push("read on");
      } finally {
        log.push("closed");
      }
    }
    expect(X.all(items())).toBe(stop);
    expect(log).toEqual(["closed"]);
    expect(X.all({ a: hold(1), b: stop, c: stopWith("later") })).toBe(stop);
  });

  it("traverses with an index, up to the first stop", () => {
    expect(X.traverse("ab", (letter, index) => hold(letter + index))).toEqual(hold(["a0", "b1"]));
    const check = vi.fn((n) => (n === 2 ? stop : hold(n)));
    expect(X.traverse([1, 2, 3], check)).toBe(stop);
    expect(check).toHaveBeenCalledTimes(2);
  });

  it("handles a million items", () => {
    const items = Array.from({ length: 1_000_000 }, (_, index) => index);
    expect(X.all(items.map(hold)).get().at(-1)).toBe(999_999);
    expect(X.traverse(items, hold).get().length).toBe(1_000_000);
  });

  it.each([[undefined], [3], [hold([])], [Promise.resolve([])], [[1]], [[otherKind]], [{ a: null }]])(
    "refuses all(%s)",
    (wrong) => {
      expect(() => X.all(wrong)).toThrow(/^Expected .*, but got /);
    },
  );

  it("refuses to traverse what is no list, or to what is no container", () => {
    expect(() => X.traverse(hold(1), hold)).toThrow("Expected an iterable");
    expect(() => X.traverse([1], (n) => n)).toThrow(TypeError);
  });
});
