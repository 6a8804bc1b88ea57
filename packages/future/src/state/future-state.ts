// The state machine of a future. docs/architecture.md draws it.
//
//   pending ── settle ──▶ succeeded or failed ── all that it runs has ended ──▶ stopped (stoppable.ts)
//   pending ◀──▶ dormant    while it only passes on a result in a recursive loop (relay.ts)
//   succeeded ──▶ failed    if it is let go before anyone has seen the loan in its value (custody.ts)
//
// 1. The first `settle` wins. It lets go of the source, queues the consumers in the order that they came, and then
//    calls the hooks. A consumer runs from the queue and keeps a future wanted; a hook runs at once and does not.
// 2. A pending future is cancelled when its last consumer has let go, no other has come by the verdict (verdicts.ts),
//    and it is not shielded.
// 3. Whoever takes a future's result, or cancels it by letting go, has not stopped until that future has, unless it is
//    shielded. If it has had other consumers too, or had settled before this one came, no clean-up waits for it.
// 4. Taking a result is not seeing it. Only `observe` says that the user's code has it.
// 5. `result` is never a thenable, and is an Error for a failure.
import { toError } from "@upshot/core/internal";
import { CancelledError, cancellation, isEcho } from "../errors.js";
import { report } from "../reports/handler.js";
import type { Context } from "../runtime/context.js";
import { enterRound, leaveRound, type StartingLine } from "../runtime/turns.js";
import { attach, type Consumer, detach, scheduleConsumers, Watcher } from "./consumers.js";
import { Custody } from "./custody.js";
import { Extras } from "./extras.js";
import { addHook, callHooks } from "./hooks.js";
import { reasonNotToStart, reasonToWait } from "./later.js";
import { bequeath, CLEAN_UP, type OnIdle, PROMISE, Stoppable } from "./stoppable.js";
import { awaitVerdict } from "./verdicts.js";

export type Status = "pending" | "succeeded" | "failed" | "dormant";

/** What a future does when its source has settled. A throw fails it. */
export interface Step<Argument = never> {
  (future: FutureState, source: FutureState, argument: Argument): void;
  /** The depth of a loop from which it may be put off, if that is not the usual one. */
  readonly putOffAt?: number;
}

/** The argument of a dormant future. */
export interface Dormancy {
  wake(future: FutureState): void;
}

/** A derived future is itself the record of its callback, so a step is one object. */
export class FutureState extends Stoppable implements Consumer<FutureState> {
  declare status: Status;
  /** The value, or the Error. */
  declare result: unknown;
  declare consumers: Consumer<FutureState> | undefined;
  declare extras: Extras | undefined;

  declare source: FutureState | undefined;
  declare next: Consumer<FutureState> | undefined;
  declare previous: Consumer<FutureState> | undefined;
  declare step: Step | undefined;
  declare argument: unknown;
  declare context: Context | undefined;
  /** See turns.ts. It is negative for a start, and 0 for a step that runs no code of the user's. */
  declare round: number;

  constructor() {
    super();
    this.status = "pending";
    this.result = this.consumers = this.extras = undefined;
    this.source = this.next = this.previous = undefined;
    this.step = this.argument = this.context = undefined;
    this.round = 0;
  }

  get isCompleted(): boolean {
    if (this.status === "dormant") (this.argument as Dormancy).wake(this);
    return this.status !== "pending";
  }

  get isCancelled(): boolean {
    return this.isCompleted && this.status === "failed" && this.result instanceof CancelledError;
  }

  get isInterrupted(): boolean {
    return !!this.extras?.isInterrupted;
  }

  /** Whether its value has a message or a permit in it that may still go back. */
  get isLent(): boolean {
    return this.status === "succeeded" && !!this.extras?.custody?.revoke;
  }

  openExtras(): Extras {
    this.extras ??= new Extras();
    return this.extras;
  }

  openCustody(): Custody {
    const extras = this.openExtras();
    extras.custody ??= new Custody();
    return extras.custody;
  }

  /** Consumes `source`, and runs `step` in `context` once that has settled. */
  listen<Argument>(source: FutureState, step: Step<Argument>, argument?: Argument, context?: Context, round = 0): this {
    this.step = step;
    this.argument = argument;
    this.context = context;
    this.round = round;
    attach(this, source);
    return this;
  }

  run(): void {
    const source = detach(this);
    if (!source) return;
    this.take(source);
    const { round } = this;
    const later =
      round > 0
        ? reasonToWait(round, this.step?.putOffAt)
        : round < 0 && reasonNotToStart(-round, this.argument as StartingLine);
    if (later) later(() => this.isCompleted || runStep(this, source));
    else runStep(this, source);
  }

  /** Answers from now on for the settled `source`: for what it owes, and for what it still has running. */
  take(source: FutureState): void {
    if (holdOwed(this, source) && this.isCompleted) releaseHeld(this);
    inheritFromSource(this, source);
  }

  /** Of the results that this has taken, only those of `sources` will be a part of its value. */
  keepOnly(sources: FutureState[]): void {
    releaseHeld(this);
    for (const source of sources) holdOwed(this, source);
  }

  /** The user's code has the result, or wants no report of a failure that is still to come. */
  observe(): void {
    if (this.status === "pending" || this.status === "dormant") this.openCustody().isIgnored = true;
    else this.extras?.custody?.see();
  }

  /** Nobody else will come for the result. Unless it is held, a failure is reported, and a loan goes back. */
  drop(reason: () => Error = cancellation): void {
    this.extras?.custody?.dropIfUnheld(reason);
  }

  countConsumer(change: 1 | -1): void {
    const custody = this.extras?.custody;
    if (custody?.isOwed && !custody.error) custody.holders += change;
    if (change === 1) this.noteLatecomer();
  }

  /** Whoever comes after this has ended by itself had no part in what it left running. */
  noteLatecomer(): void {
    if (!this.isIdle) this.openExtras().consumerCount += this.isInterrupted && this.isCancelled ? 1 : 2;
  }

  /** The first call wins, and says so. */
  settle(status: Status, result: unknown): boolean {
    if (this.isCompleted) return false;
    this.status = status;
    this.result = result;
    if (this.source) this.letGo(this);
    if (this.step) this.step = this.argument = this.context = undefined;
    const { extras, consumers } = this;
    const consumerCount = consumers ? (consumers.next ? 2 : 1) : 0;
    scheduleConsumers<FutureState>(this);
    if (status === "failed") {
      releaseHeld(this);
      if (!this.isCancelled) this.openCustody().fail(result as Error, !!consumers);
    } else if (extras?.custody) {
      keepHeld(this, extras.custody, consumers);
    }
    const hooks = extras?.hooks;
    if (hooks) {
      extras.hooks = undefined;
      callHooks(hooks, this);
    }
    if (!this.isIdle) this.openExtras().consumerCount += consumerCount;
    // A future that has succeeded and stopped needs nothing more of them.
    else if (status === "succeeded" && !extras?.custody?.isOwed) this.extras = undefined;
    return true;
  }

  /** Fails this from outside, which also aborts the signal of its work. */
  interrupt(error: Error): boolean {
    if (this.isCompleted) return false;
    this.openExtras().isInterrupted = true;
    return this.settle("failed", error);
  }

  /** Fails with what work threw. If this has settled, the error is late, and still not lost. */
  reject(thrown: unknown): void {
    const error = toError(thrown);
    if (!this.settle("failed", error) && !(this.isInterrupted && isEcho(error, this.result as Error)))
      this.addLate(error);
  }

  /** What to interrupt things with that this settled future no longer needs. */
  cancellation(): Error {
    if (this.isCancelled) return this.result as Error;
    return cancellation(this.status === "failed" ? this.result : undefined);
  }

  /** Takes `consumer`, which watches for this settled future, off its source. */
  letGo(consumer: Consumer<FutureState>): void {
    const source = detach(consumer);
    if (!source) return;
    const wasPending = !source.isCompleted;
    if (!wasPending) inheritFromSource(this, source);
    if (wasPending ? source.extras?.isShielded : !source.extras?.custody?.isOwed) return;
    this.begin(CLEAN_UP);
    awaitVerdict(() => {
      judge(source, this);
      if (wasPending && source.isCompleted) inheritFromSource(this, source);
      this.end(undefined, CLEAN_UP);
    });
  }

  /** Cancels `child`, which nobody else can see, as this settles. This has not stopped until the child has. */
  cancelChild(child: FutureState): void {
    if (!child.isCompleted) child.interrupt(this.cancellation());
    else if (child.status === "succeeded") child.drop(() => this.cancellation());
    this.inherit(child);
  }

  /** Adds a hook, or calls it now if this has settled. */
  whenSettled(hook: () => void): void {
    if (this.isCompleted) {
      hook();
      return;
    }
    const extras = this.openExtras();
    extras.hooks = addHook(extras.hooks, hook);
  }

  /** Calls back when this has settled, and its work and clean-up have ended. */
  whenStopped(callback: OnIdle): void {
    this.whenSettled(() => this.whenIdle(callback));
  }

  /** Hands over the late errors of this future, and of those that it waits for, as they come. */
  supervise(onLateError: (error: Error) => void): void {
    this.openExtras().onLateError = onLateError;
  }

  /** A pending future may run for ever, so it passes a late error to the scope that waits for it, or reports it. */
  protected passOnLate(error: Error): boolean {
    if (this.status !== "pending" && !this.extras?.onLateError) return false;
    const heirs = new Set<FutureState>([this]);
    for (const { extras, consumers } of heirs) {
      if (extras?.onLateError) {
        extras.onLateError(error);
        return true;
      }
      for (let consumer = consumers; consumer; consumer = consumer.next) {
        const heir = consumer instanceof Watcher ? consumer.owner : consumer;
        if (heir instanceof FutureState) heirs.add(heir);
      }
    }
    report(error);
    return true;
  }
}

/** The step of a future that takes its source's result as its own. */
export function forward(future: FutureState, source: FutureState): void {
  const origin = source.status === "failed" && source.extras?.custody?.origin;
  if (origin && !future.isCompleted) future.openCustody().origin = origin;
  future.settle(source.status, source.result);
}

function holdOwed(holder: FutureState, source: FutureState): boolean {
  const owed = source.extras?.custody;
  if (owed?.isOwed) holder.openCustody().hold(owed);
  return !!owed?.isOwed;
}

function inheritFromSource(heir: FutureState, source: FutureState): void {
  if (source.isIdle || source.extras?.isShielded) return;
  bequeath(source, heir, (source.extras?.consumerCount ?? 0) > 1 ? PROMISE : CLEAN_UP);
}

function runStep(future: FutureState, source: FutureState): void {
  const { argument, context, round } = future;
  // `listen` paired the step with its argument.
  const step = future.step as Step<unknown>;
  future.step = future.argument = future.context = undefined;
  const outer = round && enterRound(Math.abs(round));
  try {
    if (context) context.runInAsyncScope(step, undefined, future, source, argument);
    else step(future, source, argument);
  } catch (thrown) {
    future.reject(thrown);
  }
  // An async callback goes on where nothing can follow it, so its round lasts until the next step.
  if (round && (future.status !== "pending" || future.source)) leaveRound(outer);
}

/** The verdict on a `source` that `owner` has let go of. */
function judge(source: FutureState, owner: FutureState): void {
  if (!source.isCompleted) {
    if (source.consumers) source.openExtras().wasLetGo = true;
    else if (!source.extras?.isShielded) source.interrupt(owner.cancellation());
  } else if (source.status === "succeeded") {
    source.drop(() => owner.cancellation());
  } else if (owner.status === "failed") {
    if (isNoNews(source.result as Error, owner)) source.observe();
  }
}

/** The own failure of `failed` by another way, or the answer to its cancel, is no second error. */
function isNoNews(error: Error, failed: FutureState): boolean {
  return error === failed.result || (failed.isInterrupted && isEcho(error, failed.result as Error));
}

function releaseHeld(future: FutureState): void {
  if (
    !future.extras?.custody?.release(
      () => future.cancellation(),
      (error) => isNoNews(error, future),
    )
  )
    return;
  future.begin(CLEAN_UP);
  awaitVerdict(() => future.end(undefined, CLEAN_UP));
}

function keepHeld(future: FutureState, custody: Custody, first: Consumer<FutureState> | undefined): void {
  if (custody.succeed()) {
    custody.revoke = (reason) => Object.assign(future, { status: "failed", result: reason });
  }
  // A shielded future is kept for later callers, whom nothing can count.
  if (future.extras?.isShielded) custody.see();
  if (custody.isOwed) for (let consumer = first; consumer; consumer = consumer.next) custody.holders++;
}
