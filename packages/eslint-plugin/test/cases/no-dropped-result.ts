const inBlock = (code) => `void FutureEither.do(function* () { ${code} });`;
const voided = (code, message) => [code, message, `void ${code}`];

export const valid = [
  "void parse(); void (await save());",
  "const kept = parse(); let later; later = load();",
  "option.map(log); anything(); anything.map(log);",
  "parse().tapLeft(log); Try(() => 1).tapFailure(log); await save().tapLeft(log); (await save()).tapLeft(log);",
  "load().onFailure(log); load().onComplete(log); load().ignore(); save().ignore();",
  "store?.parse().tapLeft(log); flag ? load().ignore() : log();",
  "load().onFailure(log).onSuccess(log); parse().tapLeft(log).tap(log);",
  "future.onSuccess(log); future.shield().onSuccess(log); futureEither.shield(); either.tap(log);",
  "await load(); await future.settled();",
  "await save().orElse(() => Right(0));",
  "[future].pop();",
  "void scope(({ spawn }) => { spawn(() => 1); spawn(save).onSuccess(log); });",
  "void scope(({ spawn: start }) => { start(() => 1); }); void scope((context) => { context.spawn(() => 1); });",
  inBlock("yield* parse(); yield* save(); yield* load(); yield* FutureEither.from(Promise.resolve(either));"),
  "class Future2 { map() { return this; } } new Future2().map();",
];

export const invalid = [
  voided("parse();", "Either"),
  voided("Left(1);", "Either"),
  voided("Try(() => 1);", "Try"),
  voided("AsyncEither.from(either);", "AsyncEither"),
  voided("load();", "Future"),
  voided("save();", "FutureEither"),
  voided("await futureEither;", "Either"),
  voided("await futureEither.shield();", "Either"),
  voided("await Try.async(() => 1);", "Try"),
  voided("store?.parse();", "Either"),
  voided("load().onSuccess(log);", "Future"),
  voided("future.tap(log);", "Future"),
  voided("parse().tap(log);", "Either"),
  voided("parse().tapLeft(log).flatMap(parse);", "Either"),
  ["flag && parse();", "Either", "flag && void parse();"],
  ["flag ? log() : load();", "Future", "flag ? log() : void load();"],
  ["log(), parse();", "Either", "log(), void parse();"],
  [
    "<E extends typeof either>(make: () => E) => { make(); };",
    "Either",
    "<E extends typeof either>(make: () => E) => { void make(); };",
  ],
  ["async () => { load(); };", "Future", "async () => { await load(); };", "async () => { void load(); };"],
  [inBlock("save();"), "FutureEither", inBlock("yield* save();"), inBlock("void save();")],
  [inBlock("store?.parse();"), "Either", inBlock("void store?.parse();")],
  ...["$(Promise.resolve(either))", "futureEither.future"].map((bound) => [
    inBlock(`yield* ${bound};`),
    "nested",
    inBlock(`yield* (yield* ${bound});`),
    inBlock(`void (yield* ${bound});`),
  ]),
  [
    "void scope(async ({ spawn }) => { await spawn(save); });",
    "Either",
    "void scope(async ({ spawn }) => { void await spawn(save); });",
  ],
];
