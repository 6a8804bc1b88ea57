// biome-ignore-all lint/correctness/useYield: a generator that never yields is one of the cases
import { None } from "@upshot/option";
import { For } from "@upshot/resource";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { throwing, unreachable } from "../../core/test/support.js";
import { flavours, tracker } from "./support.js";

const bug = new Error("bug");
const leak = new Error("leak");

describe.each(flavours)("$name", (flavour) => {
  const { R, step, block } = flavour;
  const use = async (resource, body = (value) => value) => resource.use(body);

  it("acquires nothing before use, and anew at each", async () => {
    const { log, tracked } = tracker(flavour);
    const resource = R.all(new Set([tracked("a")]).values()).map(step(([name]) => name.toUpperCase()));
    expect(log).toEqual([]);
    expect([await use(resource), await use(resource)]).toEqual(["A", "A"]);
    expect(log).toEqual(["+a", "-a", "+a", "-a"]);
  });

  it("awaits a body that returns a promise before it releases", async () => {
    const { log, tracked } = tracker(flavour);
    expect(await tracked("a").use(async (name) => log.push(await `using ${name}`))).toBe(2);
    await expect(tracked("b").use(() => Promise.reject(bug))).rejects.toBe(bug);
    expect(log).toEqual(["+a", "using a", "-a", "+b", "-b"]);
  });

  it("keeps uses that overlap apart", async () => {
    let count = 0;
    const released = [];
    const resource = R.make(
      () => ++count,
      (id) => released.push(id),
    );
    await resource.use(async () => {
      await resource.use(() => {});
      expect(released).toEqual([2]);
    });
    expect(released).toEqual([2, 1]);
  });

  it("provides values through of, all and For", async () => {
    expect(await use(R.all({ a: R.of(1), b: R.of(undefined) }))).toStrictEqual({ a: 1, b: undefined });
    expect(await use(R.all([]))).toEqual([]);
    expect(await use(For(R.of(1), R.of, (a, b) => a + b))).toBe(2);
  });

  it("holds a hundred thousand resources at once", async () => {
    const { log, tracked } = tracker(flavour);
    await use(R.all(Array.from({ length: 100_000 }, (_, index) => tracked(index))));
    expect([log.length, log.at(-1)]).toEqual([200_000, "-0"]);
  });

  it.each(["map", "flatMap"])("releases when the callback of %s throws", async (method) => {
    const { log, tracked } = tracker(flavour);
    await expect(use(tracked("a")[method](step(throwing(bug))))).rejects.toBe(bug);
    expect(log).toEqual(["+a", "-a"]);
  });

  it("names map, and releases, when flatMap is given a plain value", async () => {
    const { log, tracked } = tracker(flavour);
    await expect(use(tracked("a").flatMap(() => 1))).rejects.toThrow(/use map/);
    expect(log).toEqual(["+a", "-a"]);
  });

  it("gives both errors when the body and a release throw, even undefined", async () => {
    const resource = R.make(() => 1, step(throwing(leak)));
    const error = await use(resource, throwing(undefined)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: "SuppressedError", error: leak });
    expect(error).toHaveProperty("suppressed", undefined);
  });

  it("uses the language's SuppressedError where there is one", async () => {
    class Native extends Error {}
    vi.stubGlobal("SuppressedError", Native);
    onTestFinished(vi.unstubAllGlobals);
    await expect(use(R.make(Date.now, throwing(leak)), throwing(bug))).rejects.toBeInstanceOf(Native);
  });

  it("disposes of a disposable, and refuses anything else", async () => {
    const disposable = { [Symbol.dispose]: vi.fn() };
    expect(await use(R.from(step(() => disposable)))).toBe(disposable);
    expect(disposable[Symbol.dispose].mock.contexts).toEqual([disposable]);
    for (const wrong of [{}, null]) await expect(use(R.from(() => wrong))).rejects.toThrow("Expected an object with");
  });

  it.each([
    ["a generator", () => R(1)],
    ["acquire", () => R.make(1, unreachable)],
    ["release", () => R.make(unreachable)],
    ["from", () => R.from({})],
    ["do", () => R.do()],
    ["all", () => R.all([1])],
    ["all of one resource", () => R.all(R.of([]))],
    ["map", () => R.of(1).map()],
    ["flatMap", () => R.of(1).flatMap()],
    ["use", () => R.make(unreachable, unreachable).use()],
  ])("refuses a wrong argument for %s at once", (_role, act) => {
    expect(act).toThrow(/^Expected .*, but got /);
  });

  describe("from a generator", () => {
    function transaction(log) {
      return R(
        block(function* () {
          try {
            log.push(`commit ${yield "db"}`);
          } catch (error) {
            log.push(`roll back ${error.message}`);
          } finally {
            log.push("close");
          }
        }),
      );
    }

    it("gives it the result of the body", async () => {
      const log = [];
      expect(await use(transaction(log), async (name) => `${name}!`)).toBe("db!");
      expect(log).toEqual(["commit db!", "close"]);
    });

    it("throws the error of the body or an inner release into it, and to the caller even if it is caught", async () => {
      const log = [];
      await expect(use(transaction(log), throwing(bug))).rejects.toBe(bug);
      await expect(use(R.all([transaction(log), R.make(Date.now, throwing(leak))]))).rejects.toBe(leak);
      expect(log).toEqual(["roll back bug", "close", "roll back leak", "close"]);
    });

    it("refuses one that never yields, or is no generator", async () => {
      await expect(use(R(block(function* () {})), unreachable)).rejects.toThrow("to yield once");
      await expect(use(R(() => [1]))).rejects.toThrow("function*");
    });

    it.each([
      ["yields twice", [1, 2], "to yield only once"],
      ["binds with yield*", R.of(1), "use do"],
    ])("closes one that %s, and says so", async (_fault, yields, message) => {
      const close = vi.fn();
      function* body() {
        try {
          yield* yields;
        } finally {
          close();
        }
      }
      await expect(use(R(block(body)))).rejects.toThrow(message);
      expect(close).toHaveBeenCalledOnce();
    });
  });

  describe("do", () => {
    it("holds what it binds until the use ends, and passes arguments on", async () => {
      const { log, tracked } = tracker(flavour);
      function* body(first) {
        const a = yield* tracked(first);
        return [a, yield* tracked(`${a}2`)];
      }
      await use(R.do(block(body), "a"), (values) => log.push(values.join()));
      expect(log).toEqual(["+a", "+a2", "a,a2", "-a2", "-a"]);
    });

    it("lets the block catch a failed acquisition, which is undone first", async () => {
      const { log, tracked } = tracker(flavour);
      function* body() {
        yield* tracked("outer");
        try {
          yield* R.all([tracked("a"), tracked("b", { onAcquire: throwing(bug) })]);
        } catch (error) {
          yield* tracked(error.message);
        }
      }
      await use(R.do(block(body)));
      expect(log).toEqual(["+outer", "+a", "-a", "+bug", "-bug", "-outer"]);
    });

    it("closes the block and releases when it binds what is no resource", async () => {
      const { log, tracked } = tracker(flavour);
      function* body() {
        try {
          yield* tracked("a");
          yield* None;
        } finally {
          log.push("closed");
        }
      }
      await expect(use(R.do(block(body)))).rejects.toThrow("Expected yield* on a Resource, but got None");
      expect(log).toEqual(["+a", "closed", "-a"]);
    });
  });

  describe("open", () => {
    it("releases at the end of the scope, and only once", async () => {
      const { log, tracked } = tracker(flavour);
      const opened = await R.all([tracked("a"), tracked("b")]).open();
      {
        await using first = opened;
        await using _second = opened;
        log.push(first.value.join());
      }
      expect(log).toEqual(["+a", "+b", "a,b", "-b", "-a"]);
    });

    it("releases what it had acquired when it fails", async () => {
      const { log, tracked } = tracker(flavour);
      const resource = R.all([tracked("a"), tracked("b", { onAcquire: throwing(bug) })]);
      await expect(async () => resource.open()).rejects.toBe(bug);
      expect(log).toEqual(["+a", "-a"]);
    });
  });
});
