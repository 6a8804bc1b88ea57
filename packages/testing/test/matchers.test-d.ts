import { matchers } from "@upshot/testing";
import "@upshot/testing/jest";
import "@upshot/testing/vitest";
import { expect as jestExpect } from "expect";
import { expect, expectTypeOf, it } from "vitest";

it("types the matchers in vitest", () => {
  expect.extend(matchers);
  expectTypeOf(expect(1).not.toBeSome(1)).toBeVoid();
  expectTypeOf(expect(Promise.resolve(1)).resolves.toBeFailure(TypeError)).toEqualTypeOf<Promise<void>>();
  expect([1]).toEqual([expect.toBeLeft(/no/)]);
  // @ts-expect-error None has no payload
  expect(1).toBeNone(1);
});

it("types the matchers in jest", () => {
  jestExpect.extend(matchers);
  expectTypeOf(jestExpect(1).not.toBeSome(1)).toBeVoid();
  expectTypeOf(jestExpect(Promise.resolve(1)).resolves.toBeFailure(TypeError)).toEqualTypeOf<Promise<void>>();
  jestExpect([1]).toEqual([jestExpect.toBeLeft(/no/)]);
  expectTypeOf<jest.Matchers<void>["toBeRight"]>().toEqualTypeOf<(expected?: unknown) => void>();
  // @ts-expect-error None has no payload
  jestExpect(1).toBeNone(1);
});
