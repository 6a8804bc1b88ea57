import { equals, FatalError, For, Identity, isIdentity, reviver } from "@upshot/core";
import { AsyncEither } from "@upshot/either/async";
import { Try } from "@upshot/try";
import { describe, expect, it } from "vitest";
import { secondCopy, throwing, thrownBy } from "../support.js";
import { kinds } from "./kinds.js";

const other = await secondCopy();

describe.each(kinds)("$name from a second copy", ({ name, X, hold, stop, tags }) => {
  const theirHeld = other[tags[0]](2);
  const theirStop = other[name].from(stop);
  const isOurs = (container) => [hold(1), stop].some((ours) => ours.constructor === container.constructor);

  it("is of other classes, yet recognised and equal", () => {
    expect([theirHeld, theirStop].map(isOurs)).toEqual([false, false]);
    expect([X.is(theirHeld), X.is(theirStop), other[name].is(stop)]).toEqual([true, true, true]);
    expect([equals(theirHeld, hold(2)), equals(theirStop, stop)]).toEqual([true, true]);
  });

  it.each([
    ["from", (theirs) => X.from(theirs)],
    ["flatMap", (theirs) => hold(1).flatMap(() => theirs)],
    ["flatMapAsync", (theirs) => hold(1).flatMapAsync(async () => theirs)],
    ["flatten", (theirs) => hold(theirs).flatten()],
    ["orElse", (theirs) => stop.orElse(theirs)],
    ["zip", (theirs) => hold(1).zip(theirs, (_, b) => b)],
    ["all", (theirs) => X.all([theirs]).map(([b]) => b)],
    ["traverse", (theirs) => X.traverse([1], () => theirs).map(([b]) => b)],
    ["For", (theirs) => For(hold(1), theirs, (_, b) => b)],
    [
      "do",
      (theirs) =>
        X.do(function* () {
          return yield* theirs;
        }),
    ],
  ])("comes out of %s with this copy's methods", async (_method, pass) => {
    const results = [await pass(theirHeld), await pass(theirStop)];
    expect(results).toEqual([hold(2), stop]);
    expect(results.map(isOurs)).toEqual([true, true]);
  });

  it("is revived by this copy's reviver", () => {
    expect(JSON.parse(JSON.stringify(hold(2)), reviver(other[name]))).toStrictEqual(theirHeld);
  });
});

describe("a second copy", () => {
  it("has a FatalError that this copy never catches", () => {
    const fatal = new (class extends other.FatalError {})();
    expect(other.FatalError).not.toBe(FatalError);
    expect(thrownBy(() => Try(throwing(fatal)))).toBe(fatal);
  });

  it("has a ThrownError that this copy unwraps", () => {
    expect(thrownBy(() => Try.from(other.Failure("text")).get())).toBe("text");
  });

  it("has an Identity and an AsyncEither that chain with this copy's", async () => {
    expect(isIdentity(other.Identity(1))).toBe(true);
    expect(Identity(1).flatMap(other.Identity)).toStrictEqual(Identity(1));
    const chained = AsyncEither.from(other.Right(1)).flatMap((n) => other.AsyncEither.from(other.Left(n)));
    expect(`${await chained}`).toBe("Left(1)");
  });
});
