import { Future } from "@upshot/future";
import { expect, it, vi } from "vitest";
import { advance, flush, never, throwing, useFakeWorld } from "./support.js";

const reported = useFakeWorld();

const failing = ({ attempt }) => {
  throw new Error(`attempt ${attempt}`);
};

it("counts attempts from 1, and stops at the first success", async () => {
  expect(
    await Future.retry((context) => (context.attempt < 3 ? failing(context) : context.attempt), { attempts: 9 }),
  ).toBe(3);
});

it("fails with the last error", async () => {
  await expect(Future.retry(failing)).rejects.toThrow("attempt 3");
});

it("backs off by the factor, up to maxDelay", async () => {
  const start = performance.now();
  const times = [];
  const onRetry = vi.fn();
  const work = (context) => times.push(performance.now() - start) && failing(context);
  Future.retry(work, { attempts: 5, delay: 10, factor: 3, maxDelay: 50, onRetry }).ignore();
  await advance(1_000);
  expect(times).toEqual([0, 10, 40, 90, 140]);
  expect(onRetry.mock.calls[1]).toEqual([new Error("attempt 2"), 2, 30]);
  expect(onRetry).toHaveBeenCalledTimes(4);
});

it.each([
  [true, 25],
  [0.2, 85],
])("takes jitter %s off each delay", async (jitter, expected) => {
  const random = vi.spyOn(Math, "random").mockReturnValue(0.75);
  const onRetry = vi.fn();
  Future.retry(failing, { delay: 100, jitter, onRetry }).ignore();
  await flush();
  random.mockRestore();
  expect(onRetry.mock.calls[0][2]).toBeCloseTo(expected);
});

it("gives up when `when` says so", async () => {
  await expect(Future.retry(failing, { attempts: 9, when: (_, attempt) => attempt < 2 })).rejects.toThrow("attempt 2");
});

it.each(["when", "onRetry"])("fails with what %s throws, and reports the attempt's error", async (name) => {
  const boom = new Error("boom");
  await expect(Future.retry(failing, { [name]: throwing(boom) })).rejects.toBe(boom);
  expect(reported).toEqual([new Error("attempt 1")]);
});

it("ends a back-off at once on a cancel", async () => {
  const work = vi.fn(failing);
  const retry = Future.retry(work, { delay: 100 });
  await flush();
  retry.cancel();
  expect(vi.getTimerCount()).toBe(0);
  await advance(1_000);
  expect(work).toHaveBeenCalledOnce();
});

it("aborts the running attempt through its signal", async () => {
  const controller = new AbortController();
  const signals = [];
  const retry = Future.retry(({ signal }) => signals.push(signal) && never(), { signal: controller.signal });
  await flush();
  controller.abort();
  expect([retry.isCancelled, signals[0].aborted]).toEqual([true, true]);
});

it.each([{ attempts: 0 }, { attempts: 1.5 }, { delay: -1 }, { factor: NaN }, { maxDelay: NaN }, { jitter: 2 }])(
  "refuses %o, naming the option",
  (options) => {
    expect(() => Future.retry(failing, options)).toThrow(RangeError);
    expect(() => Future.retry(failing, options)).toThrow(Object.keys(options)[0]);
  },
);

it("waits as long as delayFor says, up to maxDelay and without jitter, or else as usual", async () => {
  const delays = [];
  const delayFor = (error, attempt) =>
    ({ "attempt 1": 7, "attempt 2": 1_000 * attempt, "attempt 3": 0 })[error.message];
  const onRetry = (_error, _attempt, delay) => delays.push(delay);
  const retry = Future.retry(failing, {
    attempts: 5,
    delay: 1,
    maxDelay: 100,
    jitter: 0.5,
    delayFor,
    onRetry,
  }).ignore();
  await advance(110);
  expect([retry.state, delays]).toEqual([
    "pending",
    [7, 100, 0, expect.toSatisfy((delay) => delay >= 4 && delay <= 8)],
  ]);
  await advance(5);
  expect(retry.state).toBe("failed");
});

it.each([Number.NaN, -1, "1"])("fails if delayFor gives %o, and reports the attempt's error", async (delay) => {
  await expect(Future.retry(failing, { delayFor: () => delay })).rejects.toThrow(/result of delayFor/);
  await flush();
  expect(reported).toEqual([new Error("attempt 1")]);
});
