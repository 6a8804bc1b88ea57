// A flow that a loop draws a source through.
import { FatalError } from "@upshot/core";
import { printable } from "@upshot/core/internal";
import type { Returnable, Source } from "@upshot/future/internal";
import { captureContext, FutureImpl, report, resultOf } from "@upshot/future/internal";
import { Success, type Try } from "@upshot/try";
import type { Feed } from "../dispatch/feeder.js";
import { PoolImpl } from "../pool/pool-impl.js";
import { SlotTask } from "../pool/slot-task.js";
import { afterMicrotasks, toUndeliveredHook } from "../waits/give-backs.js";
import { Flow, type Stage } from "./flow.js";
import { Ledger } from "./ledger.js";
import type { PipeRunOptions } from "./types.js";

// A result that is on its way to a map comes back within three, and must be in its place before the ledger closes.
const MICROTASKS_TO_COME_BACK = 4;

export function run(
  stages: readonly Stage[],
  source: Source<unknown>,
  { signal, onUndelivered }: PipeRunOptions<unknown>,
  isSettled: boolean,
): AsyncIterableIterator<unknown> & Returnable<unknown> {
  const ledger = new Ledger(toUndeliveredHook(onUndelivered));
  const context = captureContext();
  const onStart = (index: number): void => ledger.markStarted(index);
  const flow = new Flow(stages, { context, endsAtFailure: !isSettled, hasLoop: true, onStart });
  const { running, inlet, outlet } = flow;

  const feed: Feed<SlotTask> = {
    toTask(item, index, cursor) {
      ledger.add(index, { item, giveBack: cursor.giveBack });
      cursor.giveBack = undefined;
      // After a failure this blocks, so that no more is taken from the source than was already.
      const pass = (): unknown =>
        flow.wants(index) ? flow.pass({ index, result: Success(item) }, inlet) : new FutureImpl();
      return new SlotTask(pass, context);
    },
    onTooLate: (item, index) => ledger.add(index, { item, giveBack: undefined }),
  };
  // The source is opened now, and read once the loop begins.
  const intake = new PoolImpl({ concurrency: 1 }, "internal");
  intake.pause();
  const feeding = intake.feed(source, feed);
  feeding.whenSettled(() => running.take(feeding));
  // Not before, because a source may break while its last item still waits at the inlet.
  feeding.whenStopped(() => inlet.close());

  let accounted: Promise<void> | undefined;
  running.whenSettled(() => {
    running.cancelChild(feeding);
    ledger.giveBackUnstarted();
    accounted = afterMicrotasks(MICROTASKS_TO_COME_BACK).then(() => ledger.close());
  });
  running.limit({ signal });

  let isLeft = false;
  let undoDelivery: (() => void) | undefined;
  async function* loop(): AsyncGenerator<unknown, void> {
    try {
      intake.resume();
      for await (const item of outlet) {
        if (running.isCompleted) break;
        const restore = ledger.remove(item.index);
        const result = flow.deliver(item);
        undoDelivery = () => {
          restore();
          result.tapFailure(report);
        };
        yield isSettled ? unlessFatal(result) : result.get();
      }
      if (isLeft) return;
      if (running.isCompleted) throw running.result;
      // A source that broke ends the loop after the items that it did give.
      resultOf(feeding).get();
    } finally {
      running.cancel();
      await Promise.all([accounted, feeding.stopped()]);
    }
  }

  const results = loop();
  /** A generator's own `return` waits behind a pending read, during which the pipe would go on taking items. */
  function leaving<Input, Result>(method: (input: Input) => Result): (input: Input) => Result {
    return (input) => {
      isLeft ||= running.cancel();
      return method.call(results, input);
    };
  }
  return Object.assign(
    printable(results, () => "AsyncIterator"),
    {
      return: leaving(results.return),
      throw: leaving(results.throw),
      "upshot/take": () => results.next().then((value) => ({ value, giveBack: undoDelivery })),
    },
  );
}

function unlessFatal(result: Try<unknown>): Try<unknown> {
  if (result.isFailure() && result.error instanceof FatalError) throw result.error;
  return result;
}
