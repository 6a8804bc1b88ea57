const inWork = (code) => `Future(async ({ signal }) => { ${code} });`;
const inBlock = (code) => `Future.do(function* ({ signal, defer }) { ${code} });`;
const mend = (wrap, wrong, right) => [wrap(wrong), "wait", wrap(right)];

export const valid = [
  "await fetch(url); async function plain({ signal }: { signal: AbortSignal }) { await fetch(url); }",
  inWork("await fetch(url, { signal }); await sleep(1, 1, { signal }); await channel.receive({ signal });"),
  inWork("await fetch(new Request(url, { signal })); await fetch(url, anything); await fetch(url, { ...anything });"),
  inWork("const init: RequestInit = { signal }; await fetch(url, init); await fetch(url, { ...init });"),
  inWork("await channel.receive({ signal: undefined });"),
  inWork("void fetch(url); await future.stopped(); await pool.shutdown();"),
  inWork("try { log(); } catch { await fetch(url); } finally { await fetch(url); }"),
  inWork("return () => fetch(url);"),
  inBlock("yield* Future.sleep(1); yield* $(pool.run(log)); yield* Future.all([Future.sleep(1)]);"),
  inBlock("defer(() => fetch(url)); defer(async () => { await Future.sleep(1); });"),
  "Future(() => Future.sleep(1));",
  "scope(async ({ spawn }) => { await spawn(log); });",
  "Actor<number>(async ({ receive }) => { await channel.send(await receive()); });",
  "Future((context) => ({ ...context, signal: context.signal }));",
  "const fake: WorkContext = { signal: AbortSignal.abort() }; log({ ...fake });",
  "(options: { signal: AbortSignal }) => ({ ...options });",
];

export const invalid = [
  mend(inWork, "await fetch(url);", "await fetch(url, { signal });"),
  mend(inWork, "await fetch(url,);", "await fetch(url, { signal });"),
  mend(inWork, "await sleep(1);", "await sleep(1, undefined, { signal });"),
  mend(inWork, "await channel.receive();", "await channel.receive({ signal });"),
  mend(inWork, "await channel.send(1, {});", "await channel.send(1, { signal });"),
  mend(inWork, "await channel.receive({ timeout: 1 });", "await channel.receive({ timeout: 1, signal });"),
  mend(inWork, "await Future.sleep(1);", "await Future.sleep(1, { signal });"),
  mend(inWork, "return Future.sleep(1);", "return Future.sleep(1, { signal });"),
  mend((x) => inWork(`await fetch(url${x}).then(log);`), "", ", { signal }"),
  mend((x) => inWork(`await Promise.all([url].map((it) => fetch(it${x})));`), "", ", { signal }"),
  mend((x) => inWork(`for await (const it of channel.values(${x})) log(it);`), "", "{ signal }"),
  mend((x) => inWork(`const get = async (_?: AbortSignal) => 1; await get(${x});`), "", "signal"),
  mend(inBlock, "yield* $(fetch(url));", "yield* $(fetch(url, { signal }));"),
  mend(inBlock, "yield* Future.from(fetch(url));", "yield* Future.from(fetch(url, { signal }));"),
  mend((x) => `pool.map([url], (it, context) => fetch(it${x}));`, "", ", { signal: context.signal }"),
  mend((x) => `Every(1, ({ signal: stop }) => fetch(url${x}));`, "", ", { signal: stop }"),
  mend((x) => `const work = ({ signal }: WorkContext) => fetch(url${x});`, "", ", { signal }"),
  ["const work: (context: WorkContext) => unknown = () => fetch(url); export { work };", "wait"],
  ["FutureEither.try(() => fetch(url), String);", "wait"],
  ["async function work() { await fetch(url); } pool.run(work);", "wait"],
  [inWork("{ const signal = 1; await fetch(url); }"), "wait"],
  [
    "pool.run((context) => fetch(url, { ...context }));",
    "spread",
    "pool.run((context) => fetch(url, { ...context, signal: context.signal }));",
  ],
];
