import { Chain, type Context, report } from "@upshot/future/internal";
import type { Try } from "@upshot/try";
import { Mailbox } from "../channel/mailbox.js";
import type { Source } from "../dispatch/source.js";
import { SlotPool } from "../pool/slot-pool.js";
import { SlotTask } from "../pool/slot-task.js";
import type { StageContext } from "./index.js";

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

function rendezvous(): Mailbox<Item> {
  return new Mailbox({ capacity: 0 });
}

/** The stages of a pipe, running: each is a pool between two rendezvous channels. */
export class Flow {
  /** Pending while the stages run. Cancelling it stops them. */
  readonly life = new Chain();
  readonly inlet = rendezvous();
  readonly outlet: Mailbox<Item>;
  readonly #context: Context;
  readonly #endsAtFailure: boolean;
  /** No item past this one is wanted. */
  #lastWanted = Infinity;

  constructor(stages: readonly Stage[], context: Context, endsAtFailure: boolean) {
    this.#context = context;
    this.#endsAtFailure = endsAtFailure;
    this.outlet = stages.reduce((input, stage) => this.#start(stage, input), this.inlet);
  }

  /** Runs `handle` on each item of `source`, holding at most `places` of them, and closes `output` after the last. */
  pump<T>(
    source: Source<T>,
    places: number,
    handle: (item: T, index: number) => unknown,
    output: Mailbox<Item>,
  ): Chain {
    const toTask = (item: unknown, index: number): SlotTask =>
      new SlotTask(() => handle(item as T, index), this.#context);
    const pump = new SlotPool({ concurrency: places }).feed(source, { toTask });
    pump.whenSettled(() => output.close());
    this.life.whenSettled(() => this.life.cancelChild(pump));
    return pump;
  }

  /** Sends `item` on. If it is not wanted any more, a failure in it is reported and not lost. */
  async pass(item: Item, output: Mailbox<Item>): Promise<void> {
    const drop = (): unknown => item.result.tapFailure(report);
    if (this.wants(item.index)) await output.send(item).catch(drop);
    else drop();
  }

  wants(index: number): boolean {
    return index <= this.#lastWanted;
  }

  #start({ fn, concurrency, buffer, ordered }: Stage, input: Mailbox<Item>): Mailbox<Item> {
    const output = rendezvous();
    const workers = new SlotPool({ concurrency });
    let previous: Promise<void> | undefined;

    const work = (value: unknown, index: number): Promise<Try<unknown>> => {
      const task = new SlotTask(
        (slot) => this.wants(index) && fn(value, Object.assign(slot, { index })),
        this.#context,
      );
      task.whenSettled(() => {
        if (task.status === "failed" && this.#endsAtFailure) this.#lastWanted = Math.min(this.#lastWanted, index);
      });
      return workers.submit(task).settled();
    };

    const carry = async ({ index, result }: Item, turn: Promise<void> | undefined): Promise<void> => {
      const next = result.isSuccess() ? await work(result.value, index) : result;
      await turn;
      await this.pass({ index, result: next }, output);
    };

    function handle(item: Item): Promise<void> {
      previous = carry(item, ordered ? previous : undefined);
      return previous;
    }

    this.pump(input, concurrency + buffer, handle, output);
    this.life.whenSettled(() => workers.cancelAll());
    return output;
  }
}
