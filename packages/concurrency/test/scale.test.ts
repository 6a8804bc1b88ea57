import { Channel, Deferred, Mutex, Pipe, Pool } from "@upshot/concurrency";
import { expect, it, vi } from "vitest";
import { flush, heapInMegabytes, range } from "./support.js";

const MILLION = 1_000_000;

/** Looks at the heap four times in `total` steps, and tells how far it rose. */
function heapMeter(total) {
  const before = heapInMegabytes();
  const meter = {
    steps: 0,
    growth: 0,
    step() {
      if (++meter.steps % (total / 4) === 0) meter.growth = Math.max(meter.growth, heapInMegabytes() - before);
    },
  };
  return meter;
}

it("ten million messages through a bounded channel keep the heap flat", async () => {
  const channel = Channel({ capacity: 64 });
  const meter = heapMeter(10 * MILLION);
  const producer = async () => {
    for (let n = 0; n < 10 * MILLION; n++) await channel.send({ n });
    channel.close();
  };
  producer();
  for await (const _ of channel) meter.step();
  expect(meter.steps).toBe(10 * MILLION);
  expect(meter.growth).toBeLessThan(2);
});

it("a million items through a pipe with one slow stage keep the heap flat", async () => {
  function* items() {
    for (let n = 0; n < MILLION; n++) yield { n };
  }
  const pipe = Pipe()
    .stage(({ n }) => [n], { concurrency: 4 })
    .stage(([n]) => (n % 100 === 0 ? flush() : n));
  const meter = heapMeter(MILLION);
  for await (const _ of pipe.run(items())) meter.step();
  expect(meter.steps).toBe(MILLION);
  expect(meter.growth).toBeLessThan(2);
});

it("a million items through ready(), from several producers, are never refused and keep the heap flat", async () => {
  const pool = Pool({ concurrency: 2, maxQueued: 10 });
  const meter = heapMeter(MILLION);
  let longestQueue = 0;
  const work = async () => meter.step();
  const producer = async () => {
    for (let n = 0; n < MILLION / 20; n++) {
      await pool.ready();
      pool.run(work);
      longestQueue = Math.max(longestQueue, pool.queued);
    }
  };
  await Promise.all(range(20).map(producer));
  await pool.idle();
  expect([meter.steps, longestQueue]).toEqual([MILLION, 10]);
  expect(meter.growth).toBeLessThan(2);
});

it.each([
  ["first to last", (n) => n],
  ["last to first", (n) => 199_999 - n],
  ["scattered", (n) => (n * 7_919) % 200_000],
])("cancels 200,000 queued tasks %s", (_, order) => {
  const pool = Pool(1);
  const work = vi.fn();
  pool.pause();
  const tasks = range(200_000).map((n) => pool.run(work, { priority: n % 1_000 }));
  for (const n of range(200_000)) tasks[order(n)].cancel();
  pool.resume();
  expect([pool.queued, pool.active]).toEqual([0, 0]);
});

it("a poller that starts its next round inside a reentry keeps the heap flat", async () => {
  const [mutex, meter, done] = [Mutex(), heapMeter(40_000), Deferred()];
  Mutex().run(({ reenter }) => reenter(() => done.future));
  const poll = () =>
    mutex.run(({ reenter }) => reenter(() => void (meter.step() ?? (meter.steps < 40_000 ? poll() : done.succeed()))));
  poll();
  await done.future;
  expect(meter.growth).toBeLessThan(2);
});
