import { FatalError, Future, NoSuchElementError } from "@upshot/future";
import { Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { describe, expect, it } from "vitest";
import { advance, errorOf, flush, manual, useFakeWorld } from "./support.js";

useFakeWorld();
const boom = new Error("boom");
const after = (ms, value) => Future.sleep(ms).map(() => value);

describe("all and allSettled", () => {
  it("take futures, promises and values, and keep the shape", async () => {
    const all = Future.all([after(2, 1), Promise.resolve(2), 3]);
    await advance(2);
    expect(await all).toEqual([1, 2, 3]);
    expect(await Future.all({ a: Future(() => 1), b: 2 })).toEqual({ a: 1, b: 2 });
    expect(await Future.all(new Set([Future(() => 1)]))).toEqual([1]);
    expect([await Future.all([]), await Future.allSettled({})]).toEqual([[], {}]);
    expect(await Future.allSettled({ a: Future.failed(boom), b: 2 })).toEqual({ a: Failure(boom), b: Success(2) });
  });

  it("refuse what is no collection", () => {
    expect(() => Future.all(Future.successful([]))).toThrow(TypeError);
    expect(() => Future.race(5)).toThrow(TypeError);
  });
});

describe("race and any", () => {
  it("race takes the first result of either sort", async () => {
    const race = Future.race([after(2, "slow"), after(1, "quick")]);
    await advance(1);
    expect(await race).toBe("quick");
    await expect(Future.race([manual().future, Promise.reject(boom)])).rejects.toBe(boom);
    await expect(Future.race([])).rejects.toThrow(NoSuchElementError);
  });

  it("any takes the first value, or gathers the errors in order", async () => {
    expect(await Future.any([Future.failed(boom), Future(() => 1)])).toBe(1);
    const second = new Error("second");
    expect((await errorOf(Future.any([Promise.reject(boom), Future.failed(second)]))).errors).toEqual([boom, second]);
    await expect(Future.any([])).rejects.toThrow(AggregateError);
  });

  it("any does not swallow a FatalError", async () => {
    await expect(Future.any([Future.failed(new FatalError()), Future(() => 1)])).rejects.toThrow(FatalError);
  });
});

it.each([
  ["all", () => Future.failed(boom)],
  ["race", () => 1],
  ["any", () => 1],
])("%s lets go of inputs that it no longer needs", async (name, decider) => {
  const [unshared, shared] = [manual(), manual()];
  shared.future.map(String);
  await Future[name]([unshared.future, shared.future, decider()]).settled();
  await flush();
  expect([unshared.future.isCancelled, shared.future.state]).toEqual([true, "pending"]);
});

it.each(["all", "allSettled", "race", "any"])("cancelling %s cancels its inputs", async (name) => {
  const { future } = manual();
  Future[name]([future, future]).cancel();
  await flush();
  expect(future.isCancelled).toBe(true);
});

describe("resolveDeep", () => {
  it("replaces futures at any depth, also inside their values, and changes nothing given", async () => {
    const kept = [new Date(0), Some(1), new Set([1])];
    const inner = Future(() => ({ deeper: [Future(() => 2)] }));
    const input = { list: [1, inner], map: new Map([[Future(() => "key"), Promise.resolve(3)]]), kept };
    const output = await Future.resolveDeep(input);
    expect(output).toEqual({ list: [1, { deeper: [2] }], map: new Map([["key", 3]]), kept });
    expect(output.kept[0]).toBe(kept[0]);
    expect(input.list[1]).toBe(inner);
    expect(await Future.resolveDeep(1)).toBe(1);
  });

  it("ends on cycles and on great depth, and keeps __proto__ as data", async () => {
    const cycle = JSON.parse('{ "__proto__": 1 }');
    cycle.self = Future(() => cycle);
    const output = await Future.resolveDeep(cycle);
    expect(output.self).toBe(output);
    expect(Object.keys(output)).toEqual(["__proto__", "self"]);
    let deep = Future(() => 1);
    for (let level = 0; level < 50_000; level++) deep = [deep];
    let reached = await Future.resolveDeep(deep);
    while (Array.isArray(reached)) reached = reached[0];
    expect(reached).toBe(1);
  });

  it("fails at the first failure, and lets go of the rest", async () => {
    const { future } = manual();
    await expect(Future.resolveDeep({ a: [future], b: Future.failed(boom) })).rejects.toBe(boom);
    await flush();
    expect(future.isCancelled).toBe(true);
  });
});
