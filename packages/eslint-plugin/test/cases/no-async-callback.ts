export const valid = [
  "Either.try(() => 1, String); either.map(String); option.tap(log); either.map(anything);",
  "AsyncEither.try(async () => 1, String); FutureEither.try(async () => 1, String); Try.async(async () => 1);",
  "future.map(async () => 1); futureEither.tap(async () => 1); AsyncEither.from(either).map(async () => 1);",
  "either.flatMapAsync(async () => either); either.fold(async () => 1, async () => 2);",
  "option.map(load);",
  "await Promise.all(option.map(async () => 1).toArray());",
  "option.map((): string | Promise<string> => url);",
  "await option.map(async () => 1).orUndefined(); await either.map(async () => 1).toPromise();",
  "option.map(() => async () => 1);",
  "[1].map(async () => 1); anything.map(async () => 1);",
];

export const invalid = [
  ["Either.try(async () => 1, String);", "try"],
  ["Either.try(() => fetch(url), String);", "try"],
  ["const { try: guard } = Either; guard(async () => 1, String);", "try"],
  ["option.map(async () => 1);", "map"],
  ["either.left.map(async () => 1);", "map"],
  ["store?.parse().map(async () => 1);", "map"],
  ["async function double(n: number) { return n * 2; } attempt.map(double);", "map"],
  ["either.tap(async () => 1);", "tap"],
  ["attempt.tapFailure(async () => 1);", "tap"],
  ["option.filter(async () => false);", "test"],
  ["option.filter(() => Future(() => false));", "test"],
  ["either.tap(() => futureEither);", "tap"],
];
