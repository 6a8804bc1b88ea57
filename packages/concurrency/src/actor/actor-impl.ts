import { checkFunction, Printable, show, toError } from "@upshot/core/internal";
import type { Future, Limits } from "@upshot/future";
import {
  cancellation,
  checkLimits,
  FutureImpl,
  forward,
  futureOf,
  isEcho,
  start,
  WorkContextImpl,
} from "@upshot/future/internal";
import { ActorEndedError, ChannelClosedError } from "../errors.js";
import { Deferred } from "../promise.js";
import { Mailbox } from "./mailbox.js";
import type { ActorContext, ActorOptions } from "./types.js";

/** On the global object, so that a name means one actor to every installed copy. */
export function registry(): Map<string, ActorImpl> {
  const shared = globalThis as unknown as Record<symbol, Map<string, ActorImpl> | undefined>;
  const key = Symbol.for("upshot/actors");
  shared[key] ??= new Map();
  return shared[key];
}

/** The machinery of Actor, which index.ts documents. */
export class ActorImpl extends Printable {
  readonly #name: string | undefined;
  readonly #mailbox: Mailbox;
  /** Pending while the actor takes messages. The body's signal is this future's. */
  readonly #alive = new FutureImpl();
  readonly #done = new FutureImpl().shield();
  /** The way to fail each ask that has no reply yet. */
  readonly #asks = new Set<Deferred<never>["fail"]>();

  constructor(
    body: (context: ActorContext<unknown>) => unknown,
    { name, capacity, signal, onUndelivered }: ActorOptions,
  ) {
    super();
    const mailbox = new Mailbox(capacity, onUndelivered);
    const context = Object.assign(new WorkContextImpl(this.#alive), {
      receive: mailbox.read,
      messages: mailbox.messages,
    });
    this.#name = name;
    this.#mailbox = mailbox;
    if (name !== undefined) registry().set(name, this);
    this.#alive.whenSettled(() => {
      if (name !== undefined) registry().delete(name);
      mailbox.closeFor(this.#alive.result);
    });
    const run = start(() => body(context));
    const done = this.#done.listen(run, () => this.#onBodyEnded(run));
    done.whenSettled(() => {
      mailbox.seal();
      // A body that was stopped first may answer either that or this cancel, so one becomes the cause of the other.
      if (done.isInterrupted && !this.isAlive)
        run.interrupt(Object.assign(this.#alive.result as Error, { cause: done.result }));
      done.cancelChild(run);
      this.#alive.interrupt(done.cancellation());
      for (const fail of this.#asks) fail(this.#ended());
    });
    done.whenStopped(() => mailbox.empty());
    done.limit({ signal });
  }

  get isAlive(): boolean {
    return !this.#alive.isCompleted;
  }
  get done(): Future<unknown> {
    return this.#done.typed();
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
    const answer = futureOf(reply.future);
    const ask = new FutureImpl().listen(answer, forward).limit(limits);
    ask.whenSettled(() => {
      // One signal may end both the actor and the ask, and `done` tells why.
      if (answer.result instanceof ActorEndedError) answer.observe();
      ask.cancelChild(answer);
    });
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
    this.#alive.interrupt(cancellation());
    return this.#done.stopped();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  override toString(): string {
    return `Actor(${this.#name === undefined ? "" : `${show(this.#name)}, `}${this.isAlive ? "alive" : "ended"})`;
  }

  /** After a stop, an empty mailbox ends the body well, and an abort counts as a cancel and no crash. */
  #onBodyEnded(run: FutureImpl): void {
    const stop = this.#alive.result as Error;
    if (this.isAlive || run.status === "succeeded" || !isEcho(toError(run.result), stop)) {
      forward(this.#done, run);
      return;
    }
    run.observe();
    if (run.result === this.#mailbox.closedError) this.#done.resolve(undefined);
    else this.#done.reject(stop);
  }

  #ended(): ActorEndedError {
    const { status, result } = this.#done;
    return new ActorEndedError("The actor has ended", status === "failed" ? { cause: result } : {});
  }
}
