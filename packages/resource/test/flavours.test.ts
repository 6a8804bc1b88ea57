import { For, Resource } from "@upshot/resource";
import { describe, expect, it, vi } from "vitest";
import { throwing, unreachable } from "../../core/test/support.js";
import { flavours, tracker } from "./support.js";

describe("a Resource", () => {
  it("runs a synchronous body, and a using declaration, without waiting", () => {
    const { log, tracked } = tracker(flavours[0]);
    expect(tracked("a").use((name) => [name])).toEqual(["a"]);
    expect(() => tracked("b").use(throwing(new Error("bug")))).toThrow("bug");
    {
      using opened = tracked("c").open();
      log.push(opened.value);
    }
    expect(log).toEqual(["+a", "-a", "+b", "-b", "+c", "c", "-c"]);
  });

  it("provides a promise as it is, inside an async resource too", async () => {
    const promise = Promise.resolve(1);
    expect(Resource.of(promise).use((value) => value === promise)).toBe(true);
    expect(await Resource.async.all([Resource.of(promise)]).use(([value]) => value === promise)).toBe(true);
  });

  it("refuses what is async", () => {
    const async = Resource.async.make(unreachable, unreachable);
    function* bind() {
      yield* async;
    }
    expect(() => Resource.all([async])).toThrow("use Resource.async");
    expect(() => For(Resource.of(1), async, unreachable).use(unreachable)).toThrow("use Resource.async");
    expect(() => Resource.make(Date.now, async () => {}).use(String)).toThrow("use Resource.async");
    expect(() => Resource.do(bind).use(unreachable)).toThrow("Expected yield* on a synchronous Resource");
  });
});

describe("an async resource", () => {
  it("gives a promise even if no step waits", async () => {
    const resource = Resource.async.all([Resource.of(1)]);
    await expect(resource.use(([n]) => n)).resolves.toBe(1);
    await expect(resource.use(throwing("bug"))).rejects.toBe("bug");
    await expect((await resource.open())[Symbol.asyncDispose]()).resolves.toBeUndefined();
  });

  it("prefers asyncDispose, and awaits it", async () => {
    const log = [];
    const disposable = { [Symbol.asyncDispose]: async () => log.push(await "done"), [Symbol.dispose]: unreachable };
    await Resource.async.from(() => disposable).use(String);
    expect(log).toEqual(["done"]);
  });

  it("accepts a Resource, of any copy, wherever it accepts its own kind", async () => {
    vi.resetModules();
    const other = (await import("@upshot/resource")).Resource;
    expect(other).not.toBe(Resource);
    const own = Resource.async.of(1);
    for (const given of [Resource.of(2), other.of(2), other.async.of(2)]) {
      const bound = Resource.async.do(async function* () {
        return yield* given;
      });
      const resources = [own.flatMap(() => given), For(own, given, own, (_, n) => n), bound, given];
      expect(await Resource.async.all(resources).use((values) => values)).toEqual([2, 2, 2, 2]);
    }
  });
});
