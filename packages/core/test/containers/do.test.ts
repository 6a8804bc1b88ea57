// biome-ignore-all lint/correctness/useYield: a block need not bind anything
import { $, Const, Identity, NoSuchElementError } from "@upshot/core";
import { Left, Right } from "@upshot/either";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { describe, expect, it } from "vitest";
import { Foreign, unreachable } from "../support.js";
import { kinds } from "./kinds.js";

const error = new TypeError("bad");
const holders = [Some(1), Right(1), Success(1), Left(1).left, Identity(1), Foreign.held(1)];
const stoppers = [Left(error), Failure(error), Right(error).left, Const(error), Foreign.stopped(error)];

describe.each(kinds)("$name", ({ name, X, hold, stop, stopWith }) => {
  it("converts any outcome with from", () => {
    for (const outcome of holders) expect(X.from(outcome)).toStrictEqual(hold(1));
    for (const outcome of stoppers) expect(X.from(outcome)).toStrictEqual(stopWith(error));
    for (const outcome of [None, Foreign.empty()]) {
      expect(X.from(outcome)).toStrictEqual(stopWith(new NoSuchElementError("No value")));
    }
    for (const wrong of [1, null, Promise.resolve(1)]) expect(() => X.from(wrong)).toThrow("Expected an outcome");
  });

  // `doAsync` is given the same block through an async generator that delegates to it.
  const drivers = {
    do: async (body, ...args) => X.do(body, ...args),
    doAsync: (body, ...args) =>
      X.doAsync(
        async function* (...received) {
          return yield* body(...received);
        },
        ...args,
      ),
  };

  describe.each(Object.entries(drivers))("%s", (_driver, run) => {
    it("binds values and holds the result as it is", async () => {
      const result = await run(function* () {
        return hold([yield* hold(1), yield* hold(undefined)]);
      });
      expect(result).toStrictEqual(hold(hold([1, undefined])));
    });

    it("binds any outcome as from converts it, and passes arguments on", async () => {
      function* bind(outcome) {
        return yield* $(outcome);
      }
      for (const outcome of [...holders, ...stoppers, None, Left("no"), Foreign.empty()]) {
        expect(await run(bind, outcome)).toStrictEqual(X.from(outcome));
      }
    });

    it.each([None, Left("no"), Failure(error)])("stops at a bare yield* %s", async (stopped) => {
      const result = await run(function* () {
        yield* stopped;
        unreachable();
      });
      expect(result).toStrictEqual(X.from(stopped));
    });

    it("throws what is no bind as a TypeError, having closed the block", async () => {
      for (const wrong of [[1], [hold(1)], [undefined], $([1]), $(Promise.resolve(1))]) {
        let isClosed = false;
        const result = run(function* () {
          try {
            yield* wrong;
          } finally {
            isClosed = true;
          }
        });
        await expect(result).rejects.toThrow(/^Expected yield\* on /);
        expect(isClosed).toBe(true);
      }
    });

    it(`${name === "Try" ? "catches" : "does not catch"} a throw`, async () => {
      const result = run(function* () {
        throw error;
      });
      if (name === "Try") expect((await result).error).toBe(error);
      else await expect(result).rejects.toBe(error);
    });

    it("nests", async () => {
      const result = await run(function* () {
        const inner = X.do(function* () {
          return yield* stop;
        });
        return yield* inner.orElse(hold(2));
      });
      expect(result).toEqual(hold(2));
    });
  });

  it("runs finally and using once on a stop, and no catch", () => {
    const log = [];
    const result = X.do(function* () {
      using _file = { [Symbol.dispose]: () => log.push("using") };
      try {
        yield* stop;
      } catch {
        log.push("catch");
      } finally {
        log.push("finally");
      }
    });
    expect([result, log]).toEqual([stop, ["finally", "using"]]);
  });

  it("awaits finally and await using on a stop, before the result arrives", async () => {
    const log = [];
    const result = await X.doAsync(async function* () {
      await using _file = { [Symbol.asyncDispose]: async () => log.push(await "using") };
      try {
        yield* await Promise.resolve(stop);
      } finally {
        log.push(await "finally");
      }
    });
    expect([result, log]).toEqual([stop, ["finally", "using"]]);
  });

  it("keeps the first stop when a finally stops too, and still runs the outer one", async () => {
    const log = [];
    const sync = X.do(function* () {
      using _outer = { [Symbol.dispose]: () => log.push("sync") };
      try {
        yield* stop;
      } finally {
        yield* Left("second");
      }
    });
    const async = await X.doAsync(async function* () {
      using _outer = { [Symbol.dispose]: () => log.push("async") };
      try {
        yield* stop;
      } finally {
        yield* Left("second");
      }
    });
    expect([sync, async, log]).toEqual([stop, stop, ["sync", "async"]]);
  });

  it("binds a million times in one block", () => {
    const sum = X.do(function* () {
      let total = 0;
      for (let n = 0; n < 1_000_000; n++) total += yield* hold(1);
      return total;
    });
    expect(sum).toEqual(hold(1_000_000));
  });

  it("takes a frozen or bound body, or a function that returns a generator", () => {
    function* body() {
      return yield* hold(1);
    }
    const frozen = Object.freeze(function* () {
      return yield* body();
    });
    for (const given of [body.bind(null), () => body(), frozen]) expect(X.do(given)).toEqual(hold(1));
  });

  it("leaves a body fit for other uses", async () => {
    // Anonymous, as inline bodies are.
    const [sync, async] = [
      function* () {
        return yield* hold(1);
      },
      async function* () {
        return yield* hold(1);
      },
    ];
    X.do(sync);
    expect(() => X.do(async)).toThrow("Expected the body to be a function*");
    await expect(X.doAsync(sync)).rejects.toThrow("Expected the body to be an async function*");
    expect([sync().next().value, (await async().next()).value]).toEqual([1, 1]);
  });

  it("refuses a body that is no generator", async () => {
    for (const wrong of [undefined, () => 1, () => [1]]) {
      expect(() => X.do(wrong)).toThrow(/^Expected the body to be a function/);
      await expect(X.doAsync(wrong)).rejects.toThrow(/^Expected the body to be /);
    }
  });
});
