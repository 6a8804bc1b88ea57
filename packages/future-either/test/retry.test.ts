import { CancelledError, FutureEither, Left, Right } from "@upshot/future-either";
import { expect, it, vi } from "vitest";
import {
  advance,
  after,
  boom,
  collectGarbage,
  endless,
  failureOf,
  pause,
  throwing,
  useFakeWorld,
  watch,
} from "./support.js";

const reported = useFakeWorld();
const { retry } = FutureEither;
const leftOfAttempt = ({ attempt }) => Left(attempt);

it("retries Lefts until a Right, or ends with the last", async () => {
  expect(await retry(async ({ attempt }) => (attempt < 3 ? Left : Right)(attempt))).toEqual(Right(3));
  expect(await retry(leftOfAttempt, { attempts: 5 })).toEqual(Left(5));
  expect(await retry(({ attempt }) => (attempt < 2 ? Left(undefined) : Right(attempt)))).toEqual(Right(2));
});

it.each([
  [throwing(boom), boom],
  [() => 1, expect.any(TypeError)],
])("does not retry a failure, or show it to a callback", async (second, failure) => {
  const when = vi.fn(() => true);
  expect(await failureOf(retry(({ attempt }) => (attempt === 1 ? Left("no") : second()), { when }))).toEqual(failure);
  expect(when.mock.calls).toEqual([["no", 1]]);
});

it("asks `when` of the Left's value, and waits for the answer", async () => {
  const result = watch(retry(leftOfAttempt, { attempts: 9, when: (n) => pause(10).then(() => n < 2) }));
  await advance(19);
  expect(result.state).toBe("pending");
  await advance(1);
  expect(result.value).toEqual(Left(2));
});

it("backs off, or waits as long as the Left asks", async () => {
  const onRetry = vi.fn();
  const delayFor = (n) => ({ 2: 7, 3: 1_000 })[n];
  const result = watch(retry(leftOfAttempt, { attempts: 5, delay: 10, maxDelay: 100, delayFor, onRetry }));
  await advance(196);
  expect(result.state).toBe("pending");
  await advance(1);
  expect(result.value).toEqual(Left(5));
  expect(onRetry.mock.calls).toEqual([10, 7, 100, 80].map((delay, index) => [index + 1, index + 1, delay]));
});

it("retries a slow attempt that has a timeout, and cancels it", async () => {
  const slow = endless();
  const result = watch(
    retry(({ attempt }) => (attempt === 1 ? FutureEither(slow.work) : after(1, Right(1))).timeout(10, String)),
  );
  await advance(11);
  expect([result.value, slow.signal.aborted]).toEqual([Right(1), true]);
});

it("is cancelled in an attempt or in a delay, and reports no Left", async () => {
  const [controller, slow] = [new AbortController(), endless()];
  const failures = [slow.work, () => Left(boom)].map((work) =>
    failureOf(retry(work, { delay: 10, signal: controller.signal })),
  );
  await advance(5);
  controller.abort();
  expect(await Promise.all(failures)).toEqual([expect.any(CancelledError), expect.any(CancelledError)]);
  await collectGarbage();
  expect([slow.signal.aborted, vi.getTimerCount(), reported]).toEqual([true, 0, []]);
});
