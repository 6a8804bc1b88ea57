import { isObject, toError } from "@upshot/core/internal";
import { Activity, type OnIdle } from "./activity.js";
import { adopt, type Followable } from "./adopt.js";
import { attach, type Consumer, detach, scheduleConsumers } from "./consumers.js";
import type { Context } from "./context.js";
import { CancelledError, cancellation, isEcho } from "./errors.js";
import { letGo } from "./let-go.js";
import { forward, wake } from "./relay.js";
import { defer } from "./scheduler.js";
import { forget, track } from "./unobserved.js";

/** For "dormant", see relay.ts. Reading `isCompleted` ends it. */
export type Status = "pending" | "succeeded" | "failed" | "dormant";

/** What a future does when its source has settled. A throw fails it. */
export type Step<Argument = never> = (cell: Cell, source: Cell, argument: Argument) => void;

/** The state machine of a future. A derived future is itself the record of its callback, so a step is one object. */
export class Cell extends Activity implements Consumer, Followable {
  declare status: Status;
  /** The value, or the Error. */
  declare result: unknown;
  declare consumers: Consumer | undefined;

  declare source: Cell | undefined;
  declare next: Consumer | undefined;
  declare previous: Consumer | undefined;
  declare step: Step | undefined;
  declare argument: unknown;
  declare context: Context | undefined;

  constructor() {
    super();
    this.status = "pending";
    this.result = this.consumers = undefined;
    this.source = this.next = this.previous = undefined;
    this.step = this.argument = this.context = undefined;
  }

  get isCompleted(): boolean {
    if (this.status === "dormant") wake(this);
    return this.status !== "pending";
  }

  get isCancelled(): boolean {
    return this.isCompleted && this.status === "failed" && this.result instanceof CancelledError;
  }

  get isInterrupted(): boolean {
    return !!this.rare?.isInterrupted;
  }

  /** Consumes `source`, and runs `step` in `context` once that has settled. */
  listen<Argument>(source: Cell, step: Step<Argument>, argument?: Argument, context?: Context): this {
    this.step = step;
    this.argument = argument;
    this.context = context;
    attach(this, source);
    return this;
  }

  run(): void {
    // `listen` paired the step with its argument.
    const step = this.step as Step<unknown>;
    const { argument, context } = this;
    const source = detach(this);
    if (!source) return;
    this.step = this.argument = this.context = undefined;
    this.take(source);
    try {
      if (context) context.runInAsyncScope(step, undefined, this, source, argument);
      else step(this, source, argument);
    } catch (thrown) {
      this.reject(thrown);
    }
  }

  /** Answers from now on for the settled `source`: for its failure, and for what it still has running. */
  take(source: Cell): void {
    source.observe();
    this.inherit(source);
  }

  observe(): void {
    if (this.status === "succeeded") return;
    const rare = this.openRare();
    if (isObject(rare.observed)) forget(rare.observed);
    rare.observed = true;
  }

  /** The first call wins, and says so. `result` is no thenable, and an Error for a failure. */
  settle(status: Status, result: unknown): boolean {
    if (this.isCompleted) return false;
    this.status = status;
    this.result = result;
    if (this.source) {
      letGo(this, this);
      this.step = this.argument = this.context = undefined;
    }
    scheduleConsumers(this);
    const { rare } = this;
    if (status === "failed" && !(rare?.observed || this.isCancelled)) defer(trackIfUnobserved, this);
    const onSettle = rare?.onSettle;
    if (rare) rare.onSettle = undefined;
    // A future that has succeeded and stopped needs nothing more of it.
    if (status === "succeeded" && !rare?.aftermath) this.rare = undefined;
    onSettle?.();
    return true;
  }

  /** Fails this from outside, which also aborts the signal of its work. */
  interrupt(error: Error): boolean {
    if (this.isCompleted) return false;
    this.openRare().isInterrupted = true;
    return this.settle("failed", error);
  }

  /** What to interrupt things with that this settled future no longer needs. */
  cancellation(): Error {
    if (this.isCancelled) return this.result as Error;
    return cancellation(this.status === "failed" ? this.result : undefined);
  }

  /** Succeeds with `value`, or goes on to its result if it is a future or a promise. */
  resolve(value: unknown): void {
    try {
      // Promises/A+ allows one read of `then`, as it may be a getter.
      const then = (isObject(value) || typeof value === "function") && (value as Promise<unknown>).then;
      if (typeof then === "function") adopt(this, value, then);
      else this.settle("succeeded", value);
    } catch (thrown) {
      this.reject(thrown);
    }
  }

  /** Runs work for this future. It counts as running meanwhile, in case it cancels its own future. */
  perform<Input>(work: (input: Input) => unknown, input: Input): void {
    this.begin();
    try {
      const value = work(input);
      this.end();
      this.resolve(value);
    } catch (thrown) {
      this.end();
      this.reject(thrown);
    }
  }

  /** Fails with what work threw. If this was cancelled first, the error is late, and still not lost. */
  reject(thrown: unknown): void {
    const error = toError(thrown);
    if (this.settle("failed", error) || (this.isInterrupted && isEcho(error, this.result as Error))) return;
    this.begin();
    this.end([error]);
  }

  /** Calls back as part of settling, or now. Unlike a consumer, this does not keep the future from being cancelled. */
  whenSettled(callback: () => void): void {
    if (this.isCompleted) {
      callback();
      return;
    }
    const rare = this.openRare();
    const earlier = rare.onSettle;
    rare.onSettle = earlier
      ? () => {
          earlier();
          callback();
        }
      : callback;
  }

  /** Calls back when this has settled, and its work and clean-up have ended. */
  whenStopped(callback: OnIdle): void {
    this.whenSettled(() => this.whenIdle(callback));
  }

  /** Cancels `child`, which nobody else can see, as this settles. This has not stopped until the child has. */
  cancelChild(child: Cell): void {
    if (!child.isCompleted) child.interrupt(this.cancellation());
    this.inherit(child);
  }

  "upshot/follow"(onSettled: (status: Status, result: unknown) => void, onStopped: OnIdle): () => void {
    const follower = new Cell().listen(this, forward);
    follower.observe();
    follower.whenSettled(() => onSettled(follower.status, follower.result));
    follower.whenStopped(onStopped);
    return () => follower.isCompleted || follower.interrupt(cancellation());
  }
}

function trackIfUnobserved(cell: Cell): void {
  cell.openRare().observed ||= track(cell, cell.result as Error);
}
