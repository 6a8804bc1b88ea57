import { expect, it } from "vitest";
import { secondCopy } from "../../core/test/support.js";
import { defineSuite } from "./suite.mjs";

defineSuite({ it, expect });

it("knows the containers of another copy", async () => {
  const other = await secondCopy();
  expect(other.Some(1)).toBeSome(1);
  expect(other.Failure("text")).toBeFailure("text");
});
