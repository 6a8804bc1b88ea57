// No depth or count overflows the stack.
import { Deferred, Delay, Mutex, Pool, scope } from "@upshot/concurrency";
import { Future } from "@upshot/future";
import { expect, it } from "vitest";
import { never, range, useFakeWorld } from "./support.js";

const reported = useFakeWorld();
const DEPTH = 10_000;

it.each([
  ["signals", (inner) => Future(({ signal }) => void Future(inner, { signal }) ?? never())],
  [
    "abort listeners",
    (inner) =>
      Future(
        ({ signal }) => [inner()].map((child) => signal.addEventListener("abort", () => child.cancel())) && never(),
      ),
  ],
  ["scopes", (inner) => scope(({ spawn, signal }) => void spawn(() => scope(inner, { signal })))],
  ["retries", (inner) => Future.retry(inner)],
  ["maps", (inner) => Pool(1).map([1], inner)],
])("a cancel passes through 10,000 nested %s", async (_, wrap) => {
  const [reached, aborted] = [Deferred(), Deferred()];
  const bottom = () =>
    Future.create(({ signal }) => reached.succeed() && signal.addEventListener("abort", aborted.succeed));
  const nest = (depth) => (depth === 0 ? bottom() : wrap(() => nest(depth - 1)));
  const outermost = nest(DEPTH);
  await reached.future;
  outermost.cancel();
  await aborted.future;
  expect(reported).toEqual([]);
});

it("one holder reenters 100,000 times", async () => {
  const mutex = Mutex();
  const holder = mutex.run(({ reenter }) => Future.all(range(100_000).map((n) => reenter(() => n))));
  expect(await holder).toHaveLength(100_000);
});

it("a Delay is computed through a long chain and a deep recursion", () => {
  expect(
    range(DEPTH)
      .reduce(
        (delay) => delay.map((n) => n + 1),
        Delay(() => 0),
      )
      .get(),
  ).toBe(DEPTH);
  const count = (n) => Delay(() => n).flatMap(() => (n === DEPTH ? Delay(() => n) : count(n + 1)));
  expect(count(0).get()).toBe(DEPTH);
});
