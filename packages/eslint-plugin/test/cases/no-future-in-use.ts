const react = (code) => `import React, { use, use as read } from "react"; ${code};`;
const mend = (wrong, right) => [react(wrong), "future", react(right)];

export const valid = [
  react("use(future.toPromise()); use(Promise.resolve(1)); use(anything); React.useRef(future)"),
  "const use = (value: unknown) => value; use(future);",
];

export const invalid = [
  mend("use(future)", "use(future.toPromise())"),
  mend("use(futureEither)", "use(futureEither.future.toPromise())"),
  mend("React.use(future)", "React.use(future.toPromise())"),
  mend("read(future)", "read(future.toPromise())"),
  mend("use(store?.load() ?? future)", "use((store?.load() ?? future).toPromise())"),
  mend("use(flag ? future : Promise.resolve(1))", "use(flag ? future.toPromise() : Promise.resolve(1))"),
  [react("declare const mixed: Future<1> | React.Context<1>; use(mixed)"), "future"],
];
