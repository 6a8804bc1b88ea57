import * as ours from "@upshot/match";
import { PatternSyntaxError } from "@upshot/match/text";
import { expect, test, vi } from "vitest";

vi.resetModules();
const theirs = await import("@upshot/match");
const theirText = await import("@upshot/match/text");
const { Some } = await import("@upshot/option");

test("patterns of two copies nest in each other", () => {
  expect(theirs.P).not.toBe(ours.P);
  const pattern = {
    items: ours.P.array(theirs.P.some(ours.P.capture("n", Number))),
    tail: [1, theirs.P.rest("rest")],
    note: theirs.P.optional(String),
  };
  const captures = ours.matcher().case(pattern, (_, found) => found);
  expect(captures({ items: [Some(1)], tail: [1, 2] })).toEqual({ n: [1], rest: [2] });
  expect(ours.P.matches(Some(1), Some(1))).toBe(true);
  expect(ours.explain(theirText.pattern("{ id }"), {}).message).toContain("{ id }\n  ^");
});

test("partial functions and errors of two copies fit", () => {
  const handler = vi.fn(() => "theirs");
  const joined = ours.partial(1, () => "ours").orElse(theirs.partial(2, handler));
  expect([2, 3].map(joined.isDefinedAt)).toEqual([true, false]);
  expect(handler).not.toHaveBeenCalled();
  expect(theirs.collect([1, 2, 3], joined)).toEqual(["ours", "theirs"]);
  expect(() => theirs.matcher()(1)).toThrow(ours.MatchError);
  expect(() => theirText.pattern("[")).toThrow(PatternSyntaxError);
});
