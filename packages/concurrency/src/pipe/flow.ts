import { type Context, FutureImpl, Unobserved } from "@upshot/future/internal";
import type { Try } from "@upshot/try";
import { ChannelImpl } from "../channel/channel-impl.js";
import { PoolImpl } from "../pool/pool-impl.js";
import { SlotTask } from "../pool/slot-task.js";
import type { StageContext } from "./types.js";

export interface Stage {
  readonly fn: (item: unknown, context: StageContext) => unknown;
  readonly concurrency: number;
  readonly buffer: number;
  readonly ordered: boolean;
}

/** An item on its way. A failed one passes the later stages by, and keeps its place. */
export interface Item {
  readonly index: number;
  readonly result: Try<unknown>;
}

/** How a flow is used. */
interface Use {
  readonly context: Context;
  /** Whether nothing after a failed item is wanted. */
  readonly endsAtFailure: boolean;
  /** Whether a loop reads the outlet, and so is a consumer for every failure on its way there. */
  readonly hasLoop: boolean;
  /** Hears that a stage is about to work on an item. */
  readonly onStart?: (index: number) => void;
}

function rendezvous(): ChannelImpl<Item> {
  return new ChannelImpl({ capacity: 0 });
}

/** The stages of a pipe, running: each is a pool between two rendezvous channels. */
export class Flow {
  /** Pending while the stages run. Cancelling it stops them. */
  readonly running = new FutureImpl();
  readonly inlet = rendezvous();
  readonly outlet: ChannelImpl<Item>;
  readonly #use: Use;
  /** The failures that are inside, by the index of their item. What is left at the end is reported. */
  readonly #failures = new Map<number, Unobserved>();
  /** No item past this one is wanted. */
  #lastWanted = Infinity;

  constructor(stages: readonly Stage[], use: Use) {
    this.#use = use;
    this.outlet = stages.reduce((input, stage) => this.#start(stage, input), this.inlet);
    this.running.whenSettled(() => {
      this.inlet.close();
      for (const index of this.#failures.keys()) this.#takeFailure(index)?.report();
    });
  }

  /** Sends `item` on, unless it is not wanted any more. */
  async pass(item: Item, output: ChannelImpl<Item>): Promise<void> {
    // A channel in here closes on a sender only at the end, which answers for the item.
    if (this.wants(item.index)) await output.send(item).catch(() => {});
    else this.#takeFailure(item.index)?.report();
  }

  /** The result of an item that has left the outlet, for the user's code. */
  deliver({ index, result }: Item): Try<unknown> {
    this.#takeFailure(index)?.claim();
    return result;
  }

  wants(index: number): boolean {
    return index <= this.#lastWanted;
  }

  #takeFailure(index: number): Unobserved | undefined {
    const failure = this.#failures.get(index);
    this.#failures.delete(index);
    return failure;
  }

  #start({ fn, concurrency, buffer, ordered }: Stage, input: ChannelImpl<Item>): ChannelImpl<Item> {
    const { context, endsAtFailure, hasLoop, onStart } = this.#use;
    const output = rendezvous();
    const workers = new PoolImpl({ concurrency }, "internal");
    let previous: Promise<void> | undefined;

    const work = (value: unknown, index: number): Promise<Try<unknown>> => {
      const task = new SlotTask((slot) => {
        if (!this.wants(index)) return undefined;
        onStart?.(index);
        return fn(value, Object.assign(slot, { index }));
      }, context);
      task.whenSettled(() => {
        if (task.status !== "failed" || task.isInterrupted) return;
        this.#failures.set(index, new Unobserved(task.result as Error, hasLoop));
        if (endsAtFailure) this.#lastWanted = Math.min(this.#lastWanted, index);
      });
      return workers.submit(task).settled();
    };

    const carry = async ({ index, result }: Item, turn: Promise<void> | undefined): Promise<void> => {
      const next = result.isSuccess() ? await work(result.value, index) : result;
      await turn;
      await this.pass({ index, result: next }, output);
    };

    const toTask = (item: unknown): SlotTask =>
      new SlotTask(() => {
        previous = carry(item as Item, ordered ? previous : undefined);
        return previous;
      }, context);

    const carriers = new PoolImpl({ concurrency: concurrency + buffer }, "internal").feed(input, { toTask });
    carriers.whenSettled(() => output.close());
    this.running.whenSettled(() => {
      this.running.cancelChild(carriers);
      workers.cancelAll(this.running.result);
    });
    return output;
  }
}
