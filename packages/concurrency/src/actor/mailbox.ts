// An actor's mailbox is "open", then "closed" to senders once the actor is stopped, and "sealed" to its body too once
// `done` has settled. The asks in it have then been refused, so they must not be carried out. Last it is "emptied" into
// `onUndelivered`, which also gets whatever comes back after that.
import { ASYNC_ITERATOR, printable } from "@upshot/core/internal";
import { ChannelImpl, checkTest } from "../channel/channel-impl.js";
import { iterate } from "../channel/iterate.js";
import type { ReceiveOptions } from "../channel/types.js";
import { ChannelClosedError } from "../errors.js";
import type { Attempt, Taken } from "../waits/attempt.js";
import { afterMicrotasks, toUndeliveredHook } from "../waits/give-backs.js";
import { waitToTake } from "../waits/taking.js";

const END = { done: true, value: undefined } as const;
// For a body that never stops. Messages that come back through several pipes are in their places by then.
const MICROTASKS_TO_STOP = 64;

export class Mailbox extends ChannelImpl<unknown> {
  /** What a receive fails with when nothing is left. No other channel has it. */
  closedError: Error | undefined;
  readonly #onUndelivered: (message: unknown) => void;
  #isSealed = false;
  #isEmptied = false;

  constructor(capacity: number | undefined, onUndelivered: ((message: unknown) => unknown) | undefined) {
    super({ capacity });
    this.#onUndelivered = toUndeliveredHook(onUndelivered);
  }

  /** The body's `receive`. */
  readonly read = (options?: ReceiveOptions<unknown>): Promise<unknown> => {
    checkTest(options?.where, "where");
    return waitToTake(this.#reading(options), options, [this]);
  };

  readonly messages: AsyncIterable<unknown> = printable(
    {
      [ASYNC_ITERATOR]: () => {
        const iterator = iterate(this);
        const takeAny = iterator["upshot/take"];
        const ended = { value: END, giveBack: undefined };
        const take = (): ReturnType<typeof takeAny> => (this.#isSealed ? Promise.resolve(ended) : takeAny());
        return Object.assign(iterator, {
          next: () => take().then((taken) => (this.#isTooLate(taken) ? END : taken.value)),
          "upshot/take": () => take().then((taken) => (this.#isTooLate(taken) ? ended : taken)),
        });
      },
    },
    () => "AsyncIterable",
  );

  override "upshot/receipt"(message: unknown): () => void {
    const giveBack = super["upshot/receipt"](message);
    return () => {
      giveBack();
      if (this.#isEmptied) afterMicrotasks(1).then(() => this.empty());
    };
  }

  /** `stop` becomes the cause of the error, so that a body which throws that has only answered the stop. */
  closeFor(stop: unknown): void {
    this.closedError = new ChannelClosedError("The channel is closed", { cause: stop });
    this.close(this.closedError);
  }

  seal(): void {
    this.#isSealed = true;
    afterMicrotasks(MICROTASKS_TO_STOP).then(() => this.empty());
  }

  empty(): void {
    this.#isEmptied = true;
    while (this.size > 0) this.#onUndelivered(this.tryReceive().get());
  }

  /** A message reaches the body a microtask after it was taken, so that a seal in between keeps it away. */
  #reading({ where, signal }: ReceiveOptions<unknown> = {}): Attempt<unknown> {
    return (taker) => {
      if (this.#isSealed) return void taker.reject(this.closedError);
      let onItsWay: Taken<unknown> | undefined;
      const handOver = (): void => {
        const taken = onItsWay;
        onItsWay = undefined;
        if (taken && this.#isTooLate(taken)) taker.reject(this.closedError);
        else if (taken && this.hasReturned && !signal?.aborted) {
          // An older message may have come back meanwhile.
          taken.giveBack?.();
          withdraw = this.receiving(where)(taker);
        } else if (taken) taker.resolve(taken.value, taken.giveBack);
      };
      let withdraw = this.receiving(where)({
        resolve(value, giveBack) {
          onItsWay = { value, giveBack };
          Promise.resolve().then(handOver);
        },
        reject: taker.reject,
      });
      if (!withdraw && !onItsWay) return undefined;
      return () => {
        withdraw?.();
        // A stop aborts the signal, but the body may still read what was sent.
        if (signal?.aborted) handOver();
        onItsWay?.giveBack?.();
        onItsWay = undefined;
      };
    };
  }

  /** Takes back a message that was on its way to the body as the mailbox was sealed. */
  #isTooLate({ giveBack }: Taken<unknown>): boolean {
    if (this.#isSealed) giveBack?.();
    return this.#isSealed;
  }
}
