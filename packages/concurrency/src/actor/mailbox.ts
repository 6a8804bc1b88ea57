// An actor's mailbox is "open", then "closed" to senders once the actor is stopped, and "sealed" to its body too once
// `done` has settled. The asks in it have then been refused, so they must not be carried out.
import { printable } from "@upshot/core/internal";
import { refuseWait } from "@upshot/future/internal";
import { ChannelImpl, checkTest } from "../channel/channel-impl.js";
import { iterate } from "../channel/iterate.js";
import type { ReceiveOptions } from "../channel/types.js";
import { ChannelClosedError } from "../errors.js";
import { afterGiveBacks, toUndeliveredHook } from "../waits/give-backs.js";
import { type Taken, waitForTaken } from "../waits/taking.js";

const END = { done: true, value: undefined } as const;

export class Mailbox {
  readonly channel: ChannelImpl<unknown>;
  /** What a receive fails with when nothing is left. No other channel has it. */
  closedError: Error | undefined;
  readonly #onUndelivered: (message: unknown) => void;
  #isSealed = false;

  constructor(capacity: number | undefined, onUndelivered: ((message: unknown) => unknown) | undefined) {
    this.channel = new ChannelImpl({ capacity });
    this.#onUndelivered = toUndeliveredHook(onUndelivered);
  }

  readonly receive = (options?: ReceiveOptions<unknown>): Promise<unknown> => {
    checkTest(options?.where, "where");
    if (this.#isSealed) return refuseWait(options) ?? Promise.reject(this.closedError);
    // With a signal it gives back by itself.
    if (options?.signal) return this.channel.receive(options);
    return waitForTaken(this.channel.receiving(options?.where), options).then((taken) =>
      this.#isTooLate(taken) ? Promise.reject(this.closedError) : taken.value,
    );
  };

  readonly messages: AsyncIterable<unknown> = printable(
    {
      [Symbol.asyncIterator]: () => {
        const iterator = iterate(this.channel);
        const takeNow = iterator["upshot/take"];
        const ended = { value: END, giveBack: undefined };
        const take = async (): ReturnType<typeof takeNow> => {
          const taken = this.#isSealed ? ended : await takeNow();
          return this.#isTooLate(taken) ? ended : taken;
        };
        const next = (): Promise<IteratorResult<unknown>> =>
          this.#isSealed
            ? Promise.resolve(END)
            : takeNow().then((taken) => (this.#isTooLate(taken) ? END : taken.value));
        return Object.assign(iterator, { next, "upshot/take": take });
      },
    },
    () => "AsyncIterable",
  );

  /** `stop` is its cause, so that a body which throws it has only answered the stop. */
  close(stop: unknown): void {
    this.closedError = new ChannelClosedError("The channel is closed", { cause: stop });
    this.channel.close(this.closedError);
  }

  seal(): void {
    this.#isSealed = true;
    // The body may never stop, so this does not wait for that.
    afterGiveBacks().then(() => this.handOverUnread());
  }

  handOverUnread(): void {
    while (this.channel.size > 0) this.#onUndelivered(this.channel.tryReceive().get());
  }

  /** Takes back a message that was on its way to the body as the mailbox was sealed. */
  #isTooLate({ giveBack }: Taken<unknown>): boolean {
    if (this.#isSealed) giveBack?.();
    return this.#isSealed;
  }
}
