import { isOutcome } from "@upshot/core";
import { checkFunction, checkGenerator, isThenable, subjectOf, toThrown, unbindable } from "@upshot/core/internal";
import type { Cell } from "./cell.js";
import { Chain } from "./chain.js";
import { Watcher } from "./consumers.js";
import { type Context, captureContext } from "./context.js";
import type { WorkContext } from "./future.js";
import { letGo } from "./let-go.js";
import { defer } from "./scheduler.js";
import { from, Signalled, soon } from "./work.js";

type Block = Generator<unknown, unknown, unknown>;

export function runDo(body: (context: WorkContext) => Block): Chain {
  checkFunction(body, "the body");
  const chain = new Chain();
  const block = body(new Signalled(chain));
  checkGenerator(block, Symbol.iterator);
  const context = captureContext();
  return soon(chain, context, () => drive(chain, block, context));
}

function drive(cell: Cell, block: Block, context: Context): void {
  let awaited: Watcher | undefined;
  let hasEnded = false;

  function resume(method: "next" | "throw" | "return", input?: unknown): void {
    try {
      const { done, value } = context.runInAsyncScope(() => block[method](input), undefined);
      if (done) end(() => cell.resolve(value));
      else bind(value);
    } catch (thrown) {
      end(() => cell.reject(thrown));
    }
  }

  function bind(yielded: unknown): void {
    const subject = subjectOf(yielded);
    if (isThenable(subject) || isOutcome(subject)) awaited = new Watcher(from(subject), answer);
    else if (cell.isCompleted) defer(close);
    // Failing from outside closes the block, so that its `catch` cannot hide the misuse.
    else cell.interrupt(unbindable("a Future, an outcome or $(promise)", yielded));
  }

  function answer(source: Cell): void {
    cell.take(source);
    if (source.status === "failed") resume("throw", toThrown(source.result as Error));
    else resume("next", source.result);
  }

  function end(settle: () => void): void {
    hasEnded = true;
    cell.end();
    settle();
  }

  function stopAwaiting(): void {
    if (awaited) letGo(cell, awaited);
  }

  function close(): void {
    // A block that cancelled itself ran on to its next bind, or to its end.
    stopAwaiting();
    if (!hasEnded) resume("return");
  }

  cell.begin();
  cell.whenSettled(() => {
    if (hasEnded) return;
    stopAwaiting();
    defer(close);
  });
  resume("next");
}
