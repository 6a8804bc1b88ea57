const mend = (wrap, subject, mended = subject) => [wrap(subject), "container", wrap(`${mended}.toArray()`)];

export const valid = [
  "[...option.toArray(), ...[either], ...anything];",
  "for (const item of [option]) log(item);",
  "for await (const message of channel) log(message);",
  "Either.do(function* () { yield* either; });",
  "Option.from(either); Array.from([option]); const [first] = [option];",
  "({ ...either.toJSON() });",
];

export const invalid = [
  mend((x) => `[...${x}];`, "option"),
  mend((x) => `Array.of(...${x});`, "parse()"),
  mend((x) => `for (const value of ${x}) log(value);`, "attempt"),
  ["const [one, two] = Either.all([either, either]);", "container"],
  mend((x) => `const [value] = ${x};`, "option"),
  mend((x) => `Array.from(${x});`, "option"),
  mend((x) => `[...${x}];`, "await save()", "(await save())"),
  ["({ ...option });", "fields"],
  ["({ ...store?.parse() });", "fields"],
  ["for (const value of future) log(value);", "eventual"],
  ["for await (const value of futureEither) log(value);", "eventual"],
];
