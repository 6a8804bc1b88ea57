import { AsyncLocalStorage } from "node:async_hooks";
import { inspect } from "node:util";
import { Channel } from "@upshot/concurrency";
import { FatalError } from "@upshot/core";
import { Left, Right } from "@upshot/either";
import { Future } from "@upshot/future";
import { None, Some } from "@upshot/option";
import { CancelledError, PoolClosedError, TimeoutError, WorkerError } from "@upshot/threads";
import { Failure, Success } from "@upshot/try";
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from "vitest";

export const errorOf = (work) =>
  work.then(
    (value) => expect.unreachable(`succeeded with ${value}`),
    (error) => error,
  );

/** Runs a task that reports progress as it starts, and waits for that. */
export async function started(pool, name, input?, options?) {
  let future: Future<unknown> | undefined;
  await new Promise((onProgress, reject) => {
    future = pool.run(name, input, { ...options, onProgress }).onFailure(reject);
  });
  return { future };
}

export function nextUnobservedFailure() {
  return new Promise((resolve) => onTestFinished(Future.onUnobservedFailure(resolve)));
}

/** What every TaskPool does. `open` gives one for fixtures/tasks.js that runs one task at a time. */
export function behavesAsTaskPool(open) {
  let pool: Awaited<ReturnType<typeof open>>;
  beforeEach(async () => {
    pool = await open();
  });
  afterEach(() => pool.shutdown());

  describe("running", () => {
    test.each(["double", "doubleLater", "doubleInFuture"])("%s gives its result in a Future", async (name) => {
      expect(await pool.run(name, 20).map((n) => n + 2)).toBe(42);
    });

    test("each of many tasks gets its own result", async () => {
      const inputs = Array.from({ length: 300 }, (_, n) => n);
      const results = inputs.map((n) => pool.run(n % 3 ? "double" : "doubleLater", n));
      expect(await Promise.all(results)).toEqual(inputs.map((n) => n * 2));
    });

    test("tasks share no input, though the caller's inputs share an object", async () => {
      const counter = { n: 0 };
      const inputs = Array.from({ length: 300 }, () => ({ counter }));
      expect(await pool.map("bump", inputs)).toEqual(inputs.map(() => 1));
    });

    test.each(["missing", "constructor", "__proto__"])("the name %s was not exposed, and fails alone", async (name) => {
      const [error, result] = await Promise.all([errorOf(pool.run(name, 1)), pool.run("double", 1)]);
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toContain(`"${name}"`);
      expect(result).toBe(2);
    });

    test("higher priority goes first, and otherwise the order holds", async () => {
      const { future } = await started(pool, "untilAborted");
      const notes = Object.entries({ c: 0, e: -1, a: 5, d: 0, b: 1 }).map(([note, priority]) =>
        pool.run("note", note, { priority }),
      );
      future.cancel();
      await Promise.all(notes);
      expect((await pool.run("takeNotes")).slice(1)).toEqual(["a", "b", "c", "d", "e"]);
    });

    test("misuse throws at once", () => {
      expect(() => pool.run(7)).toThrow("Expected the name of a task, but got 7");
      expect(() => pool.run("double", 1, { timeout: Number.NaN })).toThrow(RangeError);
      expect(() => pool.run("double", 1, { onProgress: 1 })).toThrow(TypeError);
      expect(() => pool.run("double", 1, { transfer: new ArrayBuffer(1) })).toThrow(TypeError);
      expect(() => pool.map("double", 1)).toThrow(TypeError);
      expect(() => pool.map(undefined, [])).toThrow(TypeError);
    });
  });

  describe("values", () => {
    test.each([
      ...[undefined, null, -0, Number.NaN, Infinity, "", false, 2n ** 70n, new Date(5), /a/gu].map((value) => [value]),
      [[1, undefined, [2]]],
      [["failed", "not an outcome"]],
      [new Map([[{ key: 1 }, new Set([1n])]])],
      [new Float64Array([1.5, 2])],
      [Some(undefined)],
      [Right(Some(Success([None, Left({ at: Some(new Date(1)) })])))],
      [new Map([[Some(1), new Set([None, Right(2)])]])],
    ])("%o arrives as itself", async (value) => {
      expect(await pool.run("echo", value)).toStrictEqual(value);
    });

    test("a container has its methods on both sides", async () => {
      expect(await pool.run("describe", Some(1))).toBe("Some(2)");
      expect((await pool.run("parse", "x")).getOrElse(0)).toBe(0);
      expect(await pool.run("echo", None)).toBe(None);
    });

    test("a plain object that looks like a container or an error stays plain", async () => {
      const value = [{ _tag: "Some", value: 1 }, { _tag: "None" }, { _tag: "Error", fields: {} }, Some(1)];
      expect(await pool.run("echo", value)).toStrictEqual(value);
    });

    test("shared references and cycles are kept, and the input is not changed", async () => {
      const list = [];
      const shared = Some(list);
      const error = Object.assign(new Error("loop"), { shared });
      list.push(shared, error, Failure(error));
      const copy = await pool.run("echo", list);
      expect(copy[0].get()).toBe(copy);
      expect(copy[1].shared).toBe(copy[0]);
      expect(copy[2].error).toBe(copy[1]);
      expect(list[0]).toBe(shared);
    });

    test("an instance of a class arrives as its fields, and a Buffer as bytes", async () => {
      class Row {
        name = Some("a");
        bytes = Buffer.from("hi");
      }
      expect(await pool.run("echo", new Row())).toStrictEqual({ name: Some("a"), bytes: new Uint8Array([104, 105]) });
    });

    test("a key named __proto__ stays data", async () => {
      const [copy] = await pool.run("echo", [JSON.parse('{ "__proto__": { "admin": true } }'), None]);
      expect(Object.entries(copy)).toEqual([["__proto__", { admin: true }]]);
      expect(copy.admin).toBeUndefined();
    });

    test("what cannot be cloned fails only its own task", async () => {
      await pool.map("double", Array(200).fill(1));
      const results = await Future.allSettled(
        Array.from({ length: 60 }, (_, n) => {
          if (n % 20 === 9) return pool.run("echo", Some(Symbol()));
          return n % 20 === 15 ? pool.run("giveFunction") : pool.run("double", n);
        }),
      );
      expect(results.map((result) => result.getOrCompute((error) => error.name))).toEqual(
        results.map((_, n) => (n % 20 === 9 || n % 20 === 15 ? "DataCloneError" : n * 2)),
      );
    });

    test("a result that was marked for transfer arrives bare", async () => {
      expect(await pool.run("fill", 2)).toStrictEqual({ bytes: new Uint8Array([7, 7]) });
    });
  });

  describe("errors", () => {
    test("keep their class, message, stack, cause and the fields that can be cloned", async () => {
      const error = await errorOf(pool.run("failRichly"));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toBe("no such row");
      expect(error.stack).toMatch(/failRichly.*tasks\.js/);
      expect(error.cause).toEqual(new Error("inner"));
      expect({ ...error }).toStrictEqual({ code: "E_ROW", row: { id: 7n } });
    });

    test("Upshot's own still answer instanceof", async () => {
      const fatal = await errorOf(pool.run("failFatally").recover(() => "recovered"));
      expect(fatal).toBeInstanceOf(FatalError);
      expect(fatal.name).toBe("CorruptIndex");
      expect(await errorOf(pool.run("failWithTimeout"))).toBeInstanceOf(TimeoutError);
      for (const ErrorClass of [CancelledError, PoolClosedError, WorkerError]) {
        expect(await pool.run("echo", new ErrorClass("x"))).toBeInstanceOf(ErrorClass);
      }
    });

    test("another's error of the same name does not", async () => {
      const error = await pool.run("echo", new DOMException("late", "TimeoutError"));
      expect(error).toMatchObject({ name: "TimeoutError", message: "late" });
      expect(error).not.toBeInstanceOf(TimeoutError);
    });

    test("an AggregateError keeps its errors", async () => {
      const error = await errorOf(pool.run("fail", new AggregateError([new RangeError("a")], "all")));
      expect(error).toBeInstanceOf(AggregateError);
      expect(error.errors[0]).toBeInstanceOf(RangeError);
    });

    test.each(["text", undefined, Left("no")])("a thrown %o is thrown as itself", async (thrown) => {
      expect(await errorOf(pool.run("fail", thrown))).toStrictEqual(thrown);
    });
  });

  describe("progress", () => {
    test("arrives in order before the result, in the caller's context", async () => {
      const storage = new AsyncLocalStorage();
      await pool.run("double", 1);
      const seen = [];
      const onProgress = (value) => seen.push([value, storage.getStore()]);
      expect(await storage.run("mine", () => pool.run("report", [1, Some(2), undefined], { onProgress }))).toBe("done");
      expect(seen).toStrictEqual([1, Some(2), undefined].map((value) => [value, "mine"]));
    });

    test("needs no listener", async () => {
      expect(await pool.run("report", [1])).toBe("done");
    });

    test("a listener that throws fails the task and stops it", async () => {
      const broken = new Error("broken");
      const onProgress = () => {
        throw broken;
      };
      expect(await errorOf(pool.run("untilAborted", 0, { onProgress }))).toBe(broken);
      expect(await pool.run("takeNotes")).toEqual([broken]);
    });

    test("a value that cannot be cloned throws to the task", async () => {
      expect((await errorOf(pool.run("reportFunction", 0, { onProgress() {} }))).name).toBe("DataCloneError");
    });
  });

  describe("cancelling", () => {
    test("settles a running task at once, and aborts its signal with the reason", async () => {
      const controller = new AbortController();
      const { future } = await started(pool, "untilAborted", 0, { signal: controller.signal });
      controller.abort("enough");
      expect(future.isCancelled).toBe(true);
      const [reason] = await pool.run("takeNotes");
      expect(reason).toBeInstanceOf(CancelledError);
      expect(reason.cause).toBe("enough");
    });

    test("reaches the future that a task returned", async () => {
      (await started(pool, "untilCancelled")).future.cancel(() => "a reason that cannot be cloned");
      expect(await pool.run("takeNotes")).toEqual(["the future was cancelled"]);
    });

    test("a waiting task, or one that was aborted before, never runs", async () => {
      const { future } = await started(pool, "untilAborted");
      const [first, second, third] = ["a", "b", "c"].map((note) => pool.run("note", note));
      expect(pool.run("note", "d", { signal: AbortSignal.abort() }).isCancelled).toBe(true);
      second.cancel();
      future.cancel();
      await Promise.all([first, third]);
      expect((await pool.run("takeNotes")).slice(1)).toEqual(["a", "c"]);
    });

    test("an error in the clean-up is reported", async () => {
      const reported = nextUnobservedFailure();
      (await started(pool, "failInCleanUp")).future.cancel();
      expect(await reported).toEqual(new Error("clean-up failed"));
    });

    test("a timeout does not run while the task waits, and then aborts it", async () => {
      const { future } = await started(pool, "untilAborted");
      const timed = pool.run("untilAborted", 0, { timeout: 0 });
      await errorOf(pool.run("double", 1).timeout(20));
      expect(timed.state).toBe("pending");
      future.cancel();
      expect(await errorOf(timed)).toBeInstanceOf(TimeoutError);
      expect((await pool.run("takeNotes"))[1]).toBeInstanceOf(TimeoutError);
    });
  });

  describe("map", () => {
    test("gives the results in order, from any source", async () => {
      async function* later() {
        yield* [1, 2, 3];
      }
      const seen = [];
      expect(await pool.map("double", [1, 2], { onProgress: (progress) => seen.push(progress) })).toEqual([2, 4]);
      expect(seen).toEqual([1, 2].map((completed) => ({ completed, total: 2 })));
      expect(await pool.map("doubleLater", later())).toEqual([2, 4, 6]);
      expect(await pool.map("double", [])).toEqual([]);
    });

    test("stops reading an endless source at the first failure", async () => {
      let isClosed = false;
      function* endless() {
        try {
          for (let n = 0; ; n++) yield n === 50 ? -1 : n;
        } finally {
          isClosed = true;
        }
      }
      expect(await errorOf(pool.map("failIfNegative", endless()))).toEqual(new RangeError("-1 is negative"));
      expect(isClosed).toBe(true);
    });
  });

  test("a map gives back to its channel what had not started", async () => {
    const { future } = await started(pool, "untilAborted");
    const channel = Channel({ initial: ["a", "b"] });
    const mapped = pool.map("note", channel);
    await new Promise(setImmediate);
    mapped.cancel();
    await mapped.stopped();
    future.cancel();
    expect([channel.tryReceive(), channel.tryReceive()]).toEqual([Some("a"), Some("b")]);
  });

  test("prints under its public name", () => {
    expect(inspect(pool)).toMatch(/^(Thread|Queue)Pool\(.*queued: 0\)$/);
  });

  describe("shutdown", () => {
    test("drains what was accepted, and refuses the rest", async () => {
      const accepted = [pool.run("doubleLater", 1), pool.map("double", [2, 3])];
      const closing = pool[Symbol.asyncDispose]();
      expect(await errorOf(pool.run("double", 1))).toBeInstanceOf(PoolClosedError);
      await closing;
      expect(accepted.map(String)).toEqual(["Future(succeeded: 2)", "Future(succeeded: [4, 6])"]);
    });

    test("cancels what is left after the grace", async () => {
      const { future } = await started(pool, "untilAborted");
      const waiting = pool.run("double", 1);
      await pool.shutdown({ grace: 0 });
      expect([future.isCancelled, waiting.isCancelled]).toEqual([true, true]);
    });
  });
}
