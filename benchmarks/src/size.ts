// `npm run size`: bundles a minimal program on each part, and fails if one is over its budget.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { startTable } from "./table.js";

interface Program {
  readonly title: string;
  readonly target: number;
  /** Where the target is not met yet: the size that the program must not grow past. */
  readonly ceiling?: number;
  readonly source: string;
  readonly peer?: { readonly name: string; readonly source: string };
}

const programs: Program[] = [
  {
    title: "`Some`/`None`",
    target: 1_600,
    source:
      'import { None, Some } from "@upshot/option"; export default (n) => (n ? Some(n) : None).map((x) => x + 1).getOrElse(0);',
  },
  {
    title: "`Left`/`Right`",
    target: 2_000,
    source:
      'import { Left, Right } from "@upshot/either"; export default (n) => (n ? Right(n) : Left("no")).map((x) => x + 1).getOrElse(0);',
    peer: {
      name: "neverthrow",
      source:
        'import { err, ok } from "neverthrow"; export default (n) => (n ? ok(n) : err("no")).map((x) => x + 1).unwrapOr(0);',
    },
  },
  {
    title: "Inline `match` on literals and objects",
    target: 1_800,
    ceiling: 2_200,
    source:
      'import { match } from "@upshot/match"; export default (x) => match(x).case(0, () => 1).case({ a: 1 }, () => 2).else(() => 3);',
    peer: {
      name: "ts-pattern",
      source:
        'import { match } from "ts-pattern"; export default (x) => match(x).with(0, () => 1).with({ a: 1 }, () => 2).otherwise(() => 3);',
    },
  },
  {
    title: "`Channel`",
    target: 3_000,
    ceiling: 6_000,
    source:
      'import { Channel } from "@upshot/concurrency/channel"; const channel = Channel(); channel.send(1); export default channel.receive();',
  },
  {
    title: "`Future`",
    target: 5_000,
    ceiling: 14_550,
    source: 'import { Future } from "@upshot/future"; export default Future(() => 1).map((x) => x + 1);',
  },
  {
    title: "`Pool`",
    target: 7_000,
    ceiling: 16_550,
    source: 'import { Pool } from "@upshot/concurrency/pool"; export default Pool(4).run(() => 1);',
  },
  {
    title: "A `FutureEither` block with `try`, `retry` and `timeout`",
    target: 12_000,
    ceiling: 17_450,
    source:
      'import { FutureEither as F } from "@upshot/future-either"; export default (call) => F.do(function* () { return yield* F.retry(() => F.try(call, String)); }).timeout(1000, String);',
    peer: {
      name: "Effect",
      source:
        'import * as E from "effect/Effect"; export default (call) => E.runPromise(E.timeout(E.gen(function* () { return yield* E.retry(E.tryPromise({ try: call, catch: String }), { times: 2 }); }), 1000));',
    },
  },
];

/** Bundled for a browser with no configuration, minified and gzipped. */
function bytesOf(contents: string): number {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    // Or else it follows the workspace's paths to the sources, and not to what users install.
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles.map(({ text }) => text).join(""), { level: 9 }).length;
}

const printRow = startTable("Minimal program", "Bytes", "Target", "Budget", "Peer");
for (const { title, target, ceiling: budget = target, source, peer } of programs) {
  const bytes = bytesOf(source);
  const against = (limit: number, verdict: string): string => (bytes > limit ? `${limit}, **${verdict}**` : `${limit}`);
  printRow(
    title,
    `${bytes}`,
    against(target, "missed"),
    against(budget, "over"),
    peer ? `${peer.name} ${bytesOf(peer.source)}` : "",
  );
  if (bytes > budget) process.exitCode = 1;
}
