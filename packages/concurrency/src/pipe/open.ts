// A flow that is fed and read by hand.
import { printable, toThrown } from "@upshot/core/internal";
import type { Context } from "@upshot/future/internal";
import { Success } from "@upshot/try";
import type { Attempt } from "../waits/attempt.js";
import { waitToTake } from "../waits/taking.js";
import { Flow, type Item, type Stage } from "./flow.js";
import type { OpenPipe } from "./types.js";

export function open(stages: readonly Stage[], context: Context): OpenPipe<unknown, unknown> {
  const flow = new Flow(stages, { context, endsAtFailure: false, hasLoop: false });
  const { inlet, outlet } = flow;
  let sent = 0;
  const takeResult: Attempt<unknown> = ({ resolve, reject }) => {
    function onItem(item: Item, giveBack?: () => void): void {
      flow.deliver(item).fold(
        (error) => reject(toThrown(error)),
        (value) => resolve(value, giveBack),
      );
    }
    return outlet.receiving(undefined)({ resolve: onItem, reject });
  };
  const pipe: OpenPipe<unknown, unknown> = {
    send: (item, limits) => inlet.send({ index: sent++, result: Success(item) }, limits),
    receive: (limits) => waitToTake(takeResult, limits, [outlet]),
    tryReceive: () => outlet.tryReceive().map((item) => flow.deliver(item).get()),
    close: () => inlet.close(),
    [Symbol.dispose]: () => flow.running.cancel(),
  };
  return printable(pipe, () => `OpenPipe(${inlet.isClosed ? "closed" : "open"})`);
}
