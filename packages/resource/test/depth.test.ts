import { Resource } from "@upshot/resource";
import { describe, expect, it } from "vitest";

const DEPTH = 10_000;
const levels = Array.from({ length: DEPTH }, (_, level) => level);

describe.each([
  ["Resource", Resource],
  ["Resource.async", Resource.async],
])("%s", (_, { make, of, all }) => {
  const recursive = (at, level = 0) => at(level).flatMap(() => (level + 1 < DEPTH ? recursive(at, level + 1) : of(0)));

  it.each([
    ["chained flatMaps", (at) => levels.reduce((last, level) => last.flatMap(() => at(level)), of(0))],
    ["recursive flatMaps", recursive],
    ["nested alls", (at) => levels.reduce((last, level) => all([last, at(level)]).map(() => 0), of(0))],
  ])("acquires and releases 10,000 %s in order", async (_, build) => {
    const released = [];
    await build((level) =>
      make(
        () => level,
        (value) => void released.push(value),
      ),
    ).use(() => expect(released).toEqual([]));
    expect(released.reverse()).toEqual(levels);
  });
});
