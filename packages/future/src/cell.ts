import { isObject, kindOf, toError } from "@upshot/core/internal";
import { Activity, type OnIdle } from "./activity.js";
import { attach, type Consumer, detach, scheduleConsumers } from "./consumers.js";
import type { Context } from "./context.js";
import { CancelledError, cancellation, isEcho } from "./errors.js";
import { letGo } from "./let-go.js";
import { forward, link } from "./relay.js";
import { defer } from "./scheduler.js";
import { forget, track, type Unobserved } from "./unobserved.js";

export type Status = "pending" | "succeeded" | "failed";

/** What a future does when its source has settled. A throw fails it. */
export type Step<Argument = never> = (cell: Cell, source: Cell, argument: Argument) => void;

/** How a future of any installed copy is consumed. It returns the way to let go. */
interface Followable {
  "upshot/follow"(onSettled: (status: Status, result: unknown) => void, onStopped: OnIdle): () => void;
}

/** The state machine of a future. A derived future is itself the record of its callback, so a step is one object. */
export class Cell extends Activity implements Consumer, Followable {
  status: Status = "pending";
  /** The value, or the Error. */
  result: unknown;
  consumers: Consumer | undefined;
  onSettle: (() => void) | undefined;
  /** Set while the future is dormant: see relay.ts. */
  wake: (() => void) | undefined;
  isShielded = false;
  isInterrupted = false;
  /** Whether a failure was looked at, or else its pending report. */
  #observed: boolean | Unobserved = false;

  source: Cell | undefined;
  next: Consumer | undefined;
  previous: Consumer | undefined;
  step: Step | undefined;
  argument: unknown;
  #context: Context | undefined;

  get isCompleted(): boolean {
    this.wake?.();
    return this.status !== "pending";
  }

  get isCancelled(): boolean {
    return this.isCompleted && this.status === "failed" && this.result instanceof CancelledError;
  }

  /** Consumes `source`, and runs `step` in `context` once that has settled. */
  listen<Argument>(source: Cell, step: Step<Argument>, argument?: Argument, context?: Context): this {
    this.step = step;
    this.argument = argument;
    this.#context = context;
    attach(this, source);
    return this;
  }

  run(): void {
    // `listen` paired the step with its argument.
    const step = this.step as Step<unknown>;
    const { argument } = this;
    const context = this.#context;
    const source = detach(this);
    if (!source) return;
    this.#dropStep();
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
    if (isObject(this.#observed)) forget(this.#observed);
    this.#observed = true;
  }

  /** The first call wins, and says so. `result` is no thenable, and an Error for a failure. */
  settle(status: Status, result: unknown): boolean {
    if (this.isCompleted) return false;
    this.status = status;
    this.result = result;
    if (this.source) {
      letGo(this, this);
      this.#dropStep();
    }
    scheduleConsumers(this);
    if (status === "failed" && !(this.#observed || this.isCancelled)) defer(() => this.#trackIfUnobserved());
    const { onSettle } = this;
    this.onSettle = undefined;
    onSettle?.();
    return true;
  }

  /** Fails this from outside, which also aborts the signal of its work. */
  interrupt(error: Error): boolean {
    if (this.isCompleted) return false;
    this.isInterrupted = true;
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
      if (typeof then !== "function") this.settle("succeeded", value);
      else if (value instanceof Cell) this.#follow(value);
      else if (kindOf(value) === "Future") this.#follow(bridge(value as Followable));
      else if (value instanceof Promise) this.#await(value);
      else this.#await(new Promise((resolve, reject) => then.call(value, resolve, reject)));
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
    const earlier = this.onSettle;
    this.onSettle = earlier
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

  #follow(inner: Cell): void {
    if (inner === this) throw new TypeError("A future cannot wait for itself");
    if (this.isCompleted) {
      // The callback that gave `inner` also cancelled this future.
      letGo(this, new Cell().listen(inner, forward));
    } else if (inner.isCompleted) {
      this.take(inner);
      forward(this, inner);
    } else {
      link(this, inner);
    }
  }

  #await(promise: Promise<unknown>): void {
    // A promise cannot be cancelled, so it has stopped only when it has settled.
    this.begin();
    promise.then(
      (value) => {
        this.end();
        this.settle("succeeded", value);
      },
      (thrown) => {
        this.end();
        this.reject(thrown);
      },
    );
  }

  #dropStep(): void {
    this.step = undefined;
    this.argument = undefined;
    this.#context = undefined;
  }

  #trackIfUnobserved(): void {
    this.#observed ||= track(this, this.result as Error);
  }
}

/** A cell of this copy that stands for a future of another. */
function bridge(foreign: Followable): Cell {
  const cell = new Cell();
  cell.begin();
  cell.whenSettled(
    foreign["upshot/follow"](
      (status, result) => cell.settle(status, result),
      (lateErrors) => cell.end(lateErrors),
    ),
  );
  return cell;
}
