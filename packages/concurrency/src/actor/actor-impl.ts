import { checkFunction, toError } from "@upshot/core/internal";
import type { Future, Limits } from "@upshot/future";
import { Chain, cancellation, chainOf, checkLimits, forward, isEcho, Signalled, start } from "@upshot/future/internal";
import type { ReceiveOptions } from "../channel/index.js";
import { Mailbox } from "../channel/mailbox.js";
import { ActorEndedError, ChannelClosedError } from "../errors.js";
import { Deferred } from "../promise.js";
import type { Actor, ActorContext, ActorOptions } from "./index.js";

/** On the global object, so that a name means one actor to every installed copy. */
export function registry(): Map<string, Actor<unknown>> {
  const shared = globalThis as unknown as Record<symbol, Map<string, Actor<unknown>> | undefined>;
  const key = Symbol.for("upshot/actors");
  shared[key] ??= new Map();
  return shared[key];
}

/** The machinery of Actor, which index.ts documents. */
export class Process implements Actor<unknown> {
  readonly #mailbox: Mailbox<unknown>;
  /** Pending while the actor takes messages. The body's signal is this future's. */
  readonly #life = new Chain();
  readonly #body: Chain;
  /** The way to fail each ask that has no reply yet. */
  readonly #asks = new Set<Deferred<never>["fail"]>();

  constructor(body: (context: ActorContext<unknown>) => unknown, { name, capacity, signal }: ActorOptions) {
    const mailbox = new Mailbox({ capacity });
    const receive = (options?: ReceiveOptions<unknown>): Promise<unknown> => mailbox.receive(options);
    const messages = { [Symbol.asyncIterator]: () => mailbox[Symbol.asyncIterator]() };
    const context = Object.assign(new Signalled(this.#life), { receive, messages });
    this.#mailbox = mailbox;
    if (name !== undefined) registry().set(name, this);
    this.#life.whenSettled(() => {
      if (name !== undefined) registry().delete(name);
      mailbox.close();
    });
    this.#body = start(() => this.#run(() => body(context))).shield();
    this.#body.whenSettled(() => {
      this.#life.interrupt(this.#body.cancellation());
      for (const fail of this.#asks) fail(this.#ended());
    });
    this.#body.limit({ signal });
  }

  get isAlive(): boolean {
    return !this.#life.isCompleted;
  }
  get done(): Future<unknown> {
    return this.#body.typed();
  }

  send(message: unknown, limits?: Limits): Promise<void> {
    return this.#mailbox.send(message, limits).catch((thrown) => {
      throw thrown instanceof ChannelClosedError ? this.#ended() : thrown;
    });
  }

  ask<Reply>(toMessage: (reply: Deferred<Reply>) => unknown, limits?: Limits): Future<Reply> {
    checkFunction(toMessage, "the first argument of ask");
    checkLimits(limits);
    const reply = Deferred<Reply>();
    const sending = this.#mailbox.sending(toMessage(reply));
    const answer = chainOf(reply.future);
    const ask = new Chain().listen(answer, forward).limit(limits);
    ask.whenSettled(() => ask.cancelChild(answer));
    if (ask.isCompleted) return ask.typed();
    this.#asks.add(reply.fail);
    answer.whenSettled(() => this.#asks.delete(reply.fail));
    const onSent = ({ done }: { done: boolean }): unknown => done && reply.fail(this.#ended());
    const sent = sending["upshot/poll"]();
    if (sent) onSent(sent);
    else answer.whenSettled(sending["upshot/enlist"](onSent));
    return ask.typed();
  }

  stop(): Promise<void> {
    this.#life.interrupt(cancellation());
    return new Promise((resolve) => this.#body.whenStopped(() => resolve()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  /** Runs the body. After a stop, an empty mailbox ends it well, and an abort counts as a cancel and no crash. */
  #run(body: () => unknown): unknown {
    const onThrow = (thrown: unknown): void => {
      if (this.isAlive) throw thrown;
      if (thrown instanceof ChannelClosedError) return;
      throw isEcho(toError(thrown), this.#life.cancellation()) ? this.#life.cancellation() : thrown;
    };
    const returned = body();
    // A future stays as it is, so that a cancel reaches it.
    return returned instanceof Promise ? returned.catch(onThrow) : returned;
  }

  #ended(): ActorEndedError {
    const { status, result } = this.#body;
    return new ActorEndedError("The actor has ended", status === "failed" ? { cause: result } : {});
  }
}
