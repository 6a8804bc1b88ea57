// Where a FutureEither meets the other packages.
import { Future } from "@upshot/future";
import { FutureEither, Left } from "@upshot/future-either";
import { describe, expect, test } from "vitest";
import { advance, collectGarbage, errorOf, flush, useFakeWorld } from "../../future/test/support.js";

const reported = useFakeWorld();

const refusal = (reason) => FutureEither.from(Future.sleep(5).map(() => Left(reason)));

describe("a Left that Future.do binds", () => {
  test.each(["sold out", new Error("sold out")])(
    "is not reported if a cancel comes before the throw: %s",
    async (reason) => {
      const order = refusal(reason);
      const log = [];
      const block = Future.do(function* () {
        try {
          yield* order;
        } catch {
          log.push("catch");
        } finally {
          log.push("finally");
        }
      });
      await flush();
      // This hears of the Left right after the block has.
      order.tapLeft(() => block.cancel());

      await advance(5);
      await block.stopped();
      await collectGarbage();
      expect([block.isCancelled, log, reported]).toEqual([true, ["finally"], []]);
    },
  );

  test("is not reported by a block that has cancelled itself", async () => {
    const block = Future.do(function* () {
      block.cancel();
      yield* Left("sold out");
    });
    await block.stopped();
    await collectGarbage();
    expect(reported).toEqual([]);
  });

  test("still fails a block that does not catch it", async () => {
    const block = Future.do(function* () {
      yield* refusal("sold out");
    });
    await advance(5);
    expect(await errorOf(block)).toMatchObject({ name: "NoSuchElementError", cause: "sold out" });
  });
});
