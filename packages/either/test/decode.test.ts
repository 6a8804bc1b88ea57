import { Either, Right } from "@upshot/either";
import { AsyncEither } from "@upshot/either/async";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";

describe.each([
  ["zod", z.object({ port: z.string().transform(Number) })],
  ["valibot", v.object({ port: v.pipe(v.string(), v.transform(Number)) })],
  ["arktype", type({ port: "string.numeric.parse" })],
])("%s", (_library, schema) => {
  it.each([Either, AsyncEither])("gives the output or the issues (%#)", async ({ decode }) => {
    expect(await decode(schema, { port: "80" })).toEqual(Right({ port: 80 }));
    const refused = await decode(schema, { port: true });
    expect(refused._tag).toBe("Left");
    expect(Array.from(refused.value, ({ message, path }) => [typeof message, path[0].key ?? path[0]])).toEqual([
      ["string", "port"],
    ]);
  });
});

it("leaves an async schema to AsyncEither", async () => {
  const schema = z.string().refine(async (name) => name !== "taken");
  expect(() => Either.decode(schema, "free")).toThrow(/AsyncEither\.decode/);
  expect(await AsyncEither.decode(schema, "free")).toEqual(Right("free"));
  expect((await AsyncEither.decode(schema, "taken")).isLeft()).toBe(true);
});

it("refuses what is no schema at once", () => {
  expect(() => Either.decode({}, 1)).toThrow("Expected a Standard Schema");
  expect(() => AsyncEither.decode(undefined, 1)).toThrow("Expected a Standard Schema");
});
