const inBlock = (code) => `Either.do(function* () { ${code} });`;
const mend = (wrap, wrong, right) => [wrap(wrong), "nested", wrap(right)];

export const valid = [
  inBlock("if (flag) return yield* Left(1); return 1;"),
  inBlock("return option;"),
  inBlock("return anything;"),
  inBlock("return;"),
  inBlock("function inner() { return Right(1); } return yield* inner();"),
  inBlock("return yield* Right(either);"),
  "Future.do(function* () { return Left(1); });",
  "Try.do(function* () { return either; });",
  "Either.do(function* () { return either; }).flatten();",
  "const nested: Either<never, typeof either> = Either.do(function* () { return either; });",
  "function* plain() { return Right(1); }",
  "({ do: (body: () => unknown) => body }).do(function* () { return Right(1); });",
];

export const invalid = [
  mend(inBlock, "return Right(1);", "return 1;"),
  mend(inBlock, "return Left(1);", "return yield* Left(1);"),
  mend(inBlock, "return parse();", "return yield* parse();"),
  mend(inBlock, "return flag ? 1 : Left(1);", "return flag ? 1 : yield* Left(1);"),
  [inBlock("return store?.parse();"), "nested"],
  mend((x) => `Option.do(function* () { return ${x}; });`, "Some(1)", "1"),
  mend((x) => `Try.do(function* () { return ${x}; });`, "attempt", "yield* attempt"),
  mend((x) => `Either.doAsync(async function* () { return ${x}; });`, "Right(1)", "1"),
  mend((x) => `Either.doAsync(async function* () { return ${x}Promise.resolve(either); });`, "", "yield* await "),
  mend((x) => `function* body() { return ${x}; } Either.do(body);`, "Right(1)", "1"),
  mend((x) => `const body = function* () { return ${x}; }; const { do: run } = Either; run(body);`, "Right(1)", "1"),
  mend(
    (x) => `import { Either as E, Right as ok } from "@upshot/either"; E.do(function* () { return ${x}; });`,
    "ok(1)",
    "1",
  ),
];
