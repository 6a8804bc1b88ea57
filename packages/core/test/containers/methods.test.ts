import { inspect } from "node:util";
import { isOutcome } from "@upshot/core";
import { describe, expect, it, vi } from "vitest";
import { throwing, thrownBy, unreachable } from "../support.js";
import { kinds } from "./kinds.js";

describe.each(kinds)("$name", ({ name, X, hold, stop, stopWith, tags, reason, otherKind }) => {
  const [heldTag, stopTag] = tags;
  const bug = new Error("bug");

  it("is a tagged outcome that is not thenable", async () => {
    expect([hold(1)._tag, stop._tag]).toEqual(tags);
    expect(hold(1).value).toBe(1);
    for (const container of [hold(1), stop]) {
      expect(isOutcome(container)).toBe(true);
      expect(await container).toBe(container);
    }
  });

  it("tells its cases apart", () => {
    expect([hold(1), stop].map((container) => container[`is${heldTag}`]())).toEqual([true, false]);
    expect([hold(1), stop].map((container) => container[`is${stopTag}`]())).toEqual([false, true]);
  });

  it("knows its own kind", () => {
    expect([hold(1), stop].map(X.is)).toEqual([true, true]);
    expect([otherKind, null, undefined, 1, name, X, { _tag: heldTag, value: 1 }].filter(X.is)).toEqual([]);
  });

  it.each([2, null, undefined, false, hold(2)])("maps to %s as it is", (value) => {
    expect(hold(1).map(() => value)).toStrictEqual(hold(value));
  });

  it.each(["map", "flatMap", "filter", "reject", "tap"])("skips the callback of %s once stopped", (method) => {
    expect(stop[method](unreachable)).toBe(stop);
  });

  it("chains with flatMap", () => {
    expect(hold(1).flatMap((n) => hold(n + 1))).toEqual(hold(2));
    expect(hold(1).flatMap(() => stop)).toBe(stop);
  });

  it.each([2, null, undefined, otherKind, Promise.resolve(hold(1))])("names map when flatMap is given %s", (wrong) => {
    expect(() => hold(1).flatMap(() => wrong)).toThrow(TypeError);
    expect(() => hold(1).flatMap(() => wrong)).toThrow(/use map/);
  });

  it("chains with flatMapAsync", async () => {
    await expect(hold(1).flatMapAsync(async (n) => hold(n + 1))).resolves.toEqual(hold(2));
    await expect(hold(1).flatMapAsync(() => stop)).resolves.toBe(stop);
    await expect(stop.flatMapAsync(unreachable)).resolves.toBe(stop);
    await expect(hold(1).flatMapAsync(async () => 2)).rejects.toThrow(/use map/);
  });

  it("flattens one level of its own kind", () => {
    expect(hold(hold(hold(1))).flatten()).toEqual(hold(hold(1)));
    expect(hold(stop).flatten()).toBe(stop);
    for (const flat of [hold(1), hold(null), hold(otherKind), stop]) expect(flat.flatten()).toBe(flat);
  });

  it("filters and rejects by truthiness", () => {
    const isOdd = (n) => n % 2;
    expect([1, 2].map((n) => hold(n).filter(isOdd)._tag)).toEqual([heldTag, stopTag]);
    expect([1, 2].map((n) => hold(n).reject(isOdd)._tag)).toEqual([stopTag, heldTag]);
  });

  it("zips, keeping the first stop", () => {
    expect(hold(1).zip(hold("a"))).toEqual(hold([1, "a"]));
    expect(hold(5).zip(hold(3), (a, b) => a - b)).toEqual(hold(2));
    expect(hold(1).zip(stop, unreachable)).toBe(stop);
    expect(stop.zip(stopWith("later"), unreachable)).toBe(stop);
    expect(() => hold(1).zip(otherKind)).toThrow(TypeError);
  });

  it("taps, and lets a throw there escape", () => {
    const held = hold(1);
    const spy = vi.fn(() => 2);
    expect(held.tap(spy)).toBe(held);
    expect(spy.mock.calls).toEqual([[1]]);
    expect(thrownBy(() => held.tap(throwing(bug)))).toBe(bug);
  });

  it("answers exists and forall with booleans", () => {
    expect([hold(1), hold(0), stop].map((container) => container.exists((n) => n))).toEqual([true, false, false]);
    expect([hold(1), hold(0), stop].map((container) => container.forall((n) => n))).toEqual([true, false, true]);
  });

  it("compares in contains as Array.includes does", () => {
    expect([hold(Number.NaN).contains(Number.NaN), hold(0).contains(-0)]).toEqual([true, true]);
    expect([hold({}).contains({}), hold(1).contains("1"), stop.contains(reason[0])]).toEqual([false, false, false]);
  });

  it("folds and matches, passing the value or the reason alone", () => {
    const args = (...received) => received;
    expect(hold(1).fold(unreachable, args)).toEqual([1]);
    expect(stop.fold(args, unreachable)).toEqual(reason);
    expect(hold(1).match({ [heldTag]: args, [stopTag]: unreachable })).toEqual([1]);
    expect(stop.match({ [heldTag]: unreachable, [stopTag]: args })).toEqual(reason);
    expect(() => stop.match({ [heldTag]: args })).toThrow(`Expected a case for ${stopTag}`);
  });

  it.each(["get", "getOrThrow", "getOrElse", "getOrCompute", "orNull", "orUndefined"])(
    "gives any value from %s",
    (method) => {
      for (const value of [1, 0, null, undefined]) expect(hold(value)[method](unreachable)).toBe(value);
    },
  );

  it("falls back once stopped", () => {
    expect(stop.getOrElse(unreachable)).toBe(unreachable);
    expect(stop.getOrCompute((...received) => received)).toEqual(reason);
    expect(thrownBy(() => stop.getOrThrow((...received) => received))).toEqual(reason);
    expect([stop.orNull(), stop.orUndefined()]).toStrictEqual([null, undefined]);
  });

  it("takes a container or a lazy function in orElse", () => {
    expect(hold(1).orElse(unreachable)).toEqual(hold(1));
    expect(stop.orElse(hold(2))).toEqual(hold(2));
    expect(stop.orElse((...received) => hold(received))).toEqual(hold(reason));
    expect(() => stop.orElse(2)).toThrow(TypeError);
    expect(() => stop.orElse(() => otherKind)).toThrow(TypeError);
  });

  it("converts to an array, a promise, or through any function", async () => {
    expect([hold([1]).toArray(), stop.toArray()]).toEqual([[[1]], []]);
    await expect(hold(1).toPromise()).resolves.toBe(1);
    await expect(stop.toPromise()).rejects.toEqual(thrownBy(() => stop.get()));
    expect(stop.pipe((self) => [self])).toEqual([stop]);
  });

  it.each([
    ["map", () => hold(1).map(throwing(bug))],
    ["flatMap", () => hold(1).flatMap(throwing(bug))],
    ["flatMapAsync", () => hold(1).flatMapAsync(throwing(bug))],
    ["a rejecting flatMapAsync", () => hold(1).flatMapAsync(() => Promise.reject(bug))],
    ["filter", () => hold(1).filter(throwing(bug))],
    ["reject", () => hold(1).reject(throwing(bug))],
    ["zip", () => hold(1).zip(hold(2), throwing(bug))],
    ["orElse", () => stop.orElse(throwing(bug))],
    ["traverse", () => X.traverse([1], throwing(bug))],
  ])(`${name === "Try" ? "catches" : "does not catch"} a throw in %s`, async (_method, act) => {
    const result = (async () => act())();
    if (name === "Try") expect((await result).error).toBe(bug);
    else await expect(result).rejects.toBe(bug);
  });

  it("prints alike in a string and on the console", () => {
    expect(`${hold({ a: ["x", 1n] })}`).toBe(`${heldTag}({ a: ["x", 1n] })`);
    expect(inspect([hold(hold(1))])).toBe(`[ ${heldTag}(${heldTag}(1)) ]`);
    expect(inspect(stop)).toBe(name === "Option" ? "None" : `${stopTag}(RangeError: no)`);
  });

  it("prints any value without throwing", () => {
    const cyclic = {};
    cyclic.self = hold(cyclic);
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const getter = Object.defineProperty({}, "x", { enumerable: true, get: unreachable });
    for (const value of [cyclic, proxy, getter, Symbol("s"), Object.create(null), { toString: unreachable }]) {
      expect(`${hold(value)}`).toMatch(new RegExp(`^${heldTag}\\(.{1,60}\\)$`));
    }
  });
});
