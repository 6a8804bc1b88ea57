import { Some } from "@upshot/option";
import { ThreadPool } from "@upshot/threads";
import type { tasks } from "./tasks.js";

const describe = (work: PromiseLike<unknown>): PromiseLike<string> =>
  work.then(String, (error) => `${error.name}(${error.code ?? error.cause?.message ?? ""})`);

async function main(): Promise<unknown> {
  await using threads = ThreadPool<typeof tasks>(
    () => new Worker(new URL("./tasks.ts", import.meta.url), { type: "module" }),
    { max: 2, grace: 0 },
  );
  await using broken = ThreadPool(() => new Worker(new URL("./broken.ts", import.meta.url), { type: "module" }));
  await using missing = ThreadPool(new URL("/missing.js", location.href));

  const numbers = Array.from({ length: 1_000 }, (_, n) => n);
  const sums: Promise<number>[] = [];
  /** Runs a task in the midst of many that must not suffer for it. */
  function amongOthers(run: () => PromiseLike<unknown>): PromiseLike<string> {
    sums.push(Promise.all(numbers.map((n) => threads.run("double", n))).then((all) => all.reduce((a, b) => a + b)));
    return describe(run());
  }
  const buffer = new ArrayBuffer(4);
  const controller = new AbortController();
  const outcomes = await Promise.all([
    amongOthers(() => threads.run("require", Some("Ada"))),
    amongOthers(() => threads.run("fail", "E_BAD")),
    amongOthers(() =>
      threads.run("spin", undefined, { signal: controller.signal, onProgress: () => controller.abort("") }),
    ),
    amongOthers(() => threads.run("crash")),
    amongOthers(() => threads.run("reject")),
    amongOthers(() => threads.run("close")),
    amongOthers(() =>
      threads.run("grow", buffer, { transfer: [buffer] }).map((it) => [buffer.byteLength, it.byteLength]),
    ),
    describe(broken.run("double", 1)),
    missing.run("double", 1).catch((error) => (error as Error).message),
  ]);
  return { crossOriginIsolated, outcomes, sums: await Promise.all(sums) };
}

Object.assign(globalThis, { result: main() });
