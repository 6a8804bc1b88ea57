import { expect, test } from "vitest";
import { check } from "../../core/test/compiler.js";

const libs = ["dom", "esnext.disposable"];
const steps = Array.from({ length: 30 }, (_, n) => n);

/** A block of 30 binds, and a check that its type is exactly the one with these Lefts. */
const block = (lefts) => `import { FutureEither } from "@upshot/future-either";
  ${steps.map((n) => `interface E${n} { code: "e${n}"; detail${n}: string }`).join("\n")}
  ${steps.map((n) => `declare function step${n}(input: number): FutureEither<E${n}, number>;`).join("\n")}
  const result = FutureEither.do(function* () {
    const v0 = 0;
    ${steps.map((n) => `const v${n + 1} = yield* step${n}(v${n});`).join("\n")}
    return v30;
  });
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  export const isExact: Same<typeof result, FutureEither<${lefts.map((n) => `E${n}`).join(" | ")}, number>> = true;`;

test("a block of 30 binds infers the union of their Lefts within its budget", () => {
  const { messages, instantiations } = check(block(steps), libs);
  expect(messages).toEqual([]);
  expect(instantiations).toBeLessThan(1_500);
  expect(check(block(steps.slice(1)), libs).messages).toHaveLength(1);
});

test("the error for a block that returns an Either says what to write", () => {
  const source = `import { FutureEither, Left } from "@upshot/future-either";
    FutureEither.do(function* () { return Left("no"); });`;
  expect(check(source, libs).messages).toEqual([expect.stringContaining("write `return yield*`")]);
});

test("doAsync binds a FutureEither also after another block has", () => {
  const source = `import { Either, FutureEither } from "@upshot/future-either";
    declare const save: () => FutureEither<"no", number>;
    export const first = FutureEither.do(function* () { return yield* save(); });
    export const second: Promise<Either<"no", number>> = Either.doAsync(async function* () { return yield* save(); });`;
  expect(check(source, libs).messages).toEqual([]);
});
