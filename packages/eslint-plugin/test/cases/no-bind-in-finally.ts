const cleanUp = "try { log(); } finally { yield* load(); }";

export const valid = [
  "Future.do(function* ({ defer }) { defer(load); try { yield* load(); } catch { yield* load(); } finally { log(); } });",
  "Either.do(function* () { try { log(); } finally { yield* parse(); } });",
  "Future.do(function* () { try { log(); } finally { Future.do(function* () { yield* load(); }); } });",
  "Future.do(function* () { function* numbers() { try { log(); } finally { yield* [1]; } } return [...numbers()]; });",
  "Future.do(function* () { yield* Resource(function* () { try { yield 1; } finally { yield* []; } }); });",
  "function* endless(): Generator<number> { try { yield* endless(); } finally { yield* [1]; } }",
];

export const invalid = [
  [`Future.do(function* () { ${cleanUp} });`, "block"],
  [`FutureEither.do(function* () { ${cleanUp} });`, "block"],
  [`function* body() { ${cleanUp} } Future.do(body);`, "block"],
  ["Future.do(function* () { try { log(); } finally { try { if (flag) log(yield* load()); } catch {} } });", "block"],
  [`Future.do(function* () { function* helper() { ${cleanUp} } yield* helper(); });`, "helper"],
  [`function* a() { ${cleanUp} } function* b() { yield* a(); } Future.do(function* () { yield* b(); });`, "helper"],
];
