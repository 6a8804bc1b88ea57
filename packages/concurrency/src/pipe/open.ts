// The two ways to use a flow: drawn through by a loop, or fed and read by hand.
import { FatalError } from "@upshot/core";
import type { Limits } from "@upshot/future";
import { Chain, type Context, resultOf } from "@upshot/future/internal";
import { Success, type Try } from "@upshot/try";
import type { Source } from "../dispatch/source.js";
import { Flow, type Stage } from "./flow.js";
import type { OpenPipe } from "./index.js";

/** How to draw a source through the stages. */
interface Draw {
  readonly stages: readonly Stage[];
  readonly source: Source<unknown>;
  readonly signal: AbortSignal | undefined;
  readonly context: Context;
  readonly isSettled: boolean;
}

export async function* draw({ stages, source, signal, context, isSettled }: Draw): AsyncGenerator<unknown, void> {
  const flow = new Flow(stages, context, !isSettled);
  const { life, inlet, outlet } = flow;
  life.limit({ signal });
  if (life.isCompleted) throw life.result;
  // After a failure this blocks, so that no more is taken from the source than was already.
  const feed = (value: unknown, index: number): unknown =>
    flow.wants(index) ? flow.pass({ index, result: Success(value) }, inlet) : new Chain();
  const feeding = context.runInAsyncScope(() => flow.pump(source, 1, feed, inlet), undefined);
  try {
    for await (const { result } of outlet) yield isSettled ? unlessFatal(result) : result.get();
    if (life.isCompleted) throw life.result;
    // A source that broke ends the loop after the items that it did give.
    resultOf(feeding).get();
  } finally {
    life.cancel();
    await new Promise((closed) => feeding.whenStopped(closed));
  }
}

function unlessFatal(result: Try<unknown>): Try<unknown> {
  if (result.isFailure() && result.error instanceof FatalError) throw result.error;
  return result;
}

export function open(stages: readonly Stage[], context: Context): OpenPipe<unknown, unknown> {
  const { life, inlet, outlet } = new Flow(stages, context, false);
  let sent = 0;
  life.whenSettled(() => inlet.close());
  return {
    send: (item: unknown, limits?: Limits) => inlet.send({ index: sent++, result: Success(item) }, limits),
    receive: (limits?: Limits) => outlet.receive(limits).then(({ result }) => result.get()),
    tryReceive: () => outlet.tryReceive().map(({ result }) => result.get()),
    close: () => inlet.close(),
    [Symbol.dispose]: () => life.cancel(),
  };
}
