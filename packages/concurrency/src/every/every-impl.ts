import { FatalError } from "@upshot/core";
import { ASYNC_ITERATOR, Printable } from "@upshot/core/internal";
import type { WorkContext } from "@upshot/future";
import {
  captureContext,
  checkTime,
  FutureImpl,
  type Limits,
  refuseWait,
  report,
  resultOf,
  start,
} from "@upshot/future/internal";
import { None, Option, Some } from "@upshot/option";
import type { Try } from "@upshot/try";
import { iterate } from "../channel/iterate.js";
import type { Commit } from "../channel/operation.js";
import { QueuedWaiter, WaitList } from "../waits/wait-list.js";
import { Ticker } from "./ticker.js";
import type { EveryOptions } from "./types.js";

/** The machinery of Every, which index.ts documents. */
export class EveryImpl<T> extends Printable {
  calledAt: Option<Date> = None;
  cancelledAt: Option<Date> = None;
  isStale = true;

  readonly #startWork: () => FutureImpl;
  readonly #signal: AbortSignal | undefined;
  readonly #ticker: Ticker;
  readonly #readers = new WaitList<Try<T>>();
  /** Pending from a start to its cancel. */
  #schedule: FutureImpl;
  /** The run that has not stopped yet. */
  #current: FutureImpl | undefined;
  /** The last run that ended. A failure stays unobserved until it is read, so one that is never read is reported. */
  #last: FutureImpl | undefined;
  #isRunOwed = false;

  constructor(ms: number, work: (context: WorkContext) => unknown, { mode, signal, unref }: EveryOptions) {
    super();
    const context = captureContext();
    const stamped = (workContext: WorkContext): unknown => {
      this.calledAt = Some(new Date());
      return work(workContext);
    };
    this.#startWork = () => context.runInAsyncScope(start, undefined, stamped);
    this.#signal = signal;
    this.#ticker = new Ticker(ms, mode === "rate", unref, () => this.#run());
    this.#schedule = this.#beginSchedule();
    this.#run();
  }

  get latest(): Option<Try<T>> {
    // Each run gives a T.
    return Option(this.#last).map(resultOf) as Option<Try<T>>;
  }
  get isRunning(): boolean {
    return !this.#schedule.isCompleted;
  }
  get nextIn(): Option<number> {
    return this.#ticker.nextIn;
  }

  next(limits?: Limits): Promise<T> {
    const refusal = refuseWait(limits);
    if (refusal) return refusal;
    if (!this.isRunning) return Promise.reject(this.#schedule.result);
    return this.isStale ? this.#readers.wait(limits).then((result) => result.get()) : this.#read().toPromise();
  }

  reschedule(ms: number): void {
    checkTime(ms, "the period");
    this.#ticker.reset(ms);
  }

  restart(): void {
    if (this.#signal?.aborted) return;
    if (!this.isRunning) this.#schedule = this.#beginSchedule();
    this.#ticker.stop();
    this.#ticker.reset();
    this.#run();
  }

  cancel(reason?: unknown): boolean {
    return this.#schedule.cancel(reason);
  }

  [ASYNC_ITERATOR](): AsyncIterableIterator<Try<T>> {
    const schedule = this.#schedule;
    // Each loop keeps its own place, so that two loops both see every run.
    let seen = this.isStale ? this.#last : undefined;
    const take = (): Commit<Try<T>> => {
      seen = this.#last;
      return { done: false, value: this.#read() };
    };
    return iterate({
      "upshot/poll": () => (schedule.isCompleted ? { done: true } : seen === this.#last ? undefined : take()),
      // A run cannot go back, but its failure is not lost with it.
      "upshot/receipt": (result) => () => result.tapFailure(report),
      "upshot/enlist": (onCommit) => {
        const reader = this.#readers.add(new QueuedWaiter());
        reader.answerWith(
          () => onCommit(take()),
          () => onCommit({ done: true }),
        );
        return () => reader.list?.remove(reader);
      },
    });
  }

  [Symbol.dispose](): void {
    this.cancel();
  }

  override toString(): string {
    return `Every(${this.#ticker.period} ms, ${this.isRunning ? "running" : "cancelled"})`;
  }

  #beginSchedule(): FutureImpl {
    const schedule = new FutureImpl().ignore();
    this.cancelledAt = None;
    schedule.whenSettled(() => {
      this.cancelledAt = Some(new Date());
      this.#ticker.stop();
      this.#readers.rejectAll(schedule.result);
      this.#current?.interrupt(schedule.cancellation());
    });
    return schedule.limit({ signal: this.#signal });
  }

  #run(): void {
    if (!this.isRunning) return;
    this.#ticker.noteRun();
    this.#isRunOwed = this.#current !== undefined;
    if (this.#isRunOwed) return;
    const run = this.#startWork();
    this.#current = run;
    run.whenSettled(() => run.isInterrupted || this.#publish(run));
    run.whenStopped(() => {
      this.#current = undefined;
      if (this.#isRunOwed) this.#run();
      else if (this.isRunning) this.#ticker.awaitTick();
    });
  }

  #publish(run: FutureImpl): void {
    // Nobody can read it any more.
    if (this.#last?.status === "failed") this.#last.drop();
    this.#last = run;
    this.isStale = false;
    const isFatal = run.status === "failed" && run.result instanceof FatalError;
    if (this.#readers.first) this.#readers.resolveAll(this.#read());
    else if (isFatal) this.#read().tapFailure(report);
    if (isFatal) this.cancel(run.result);
  }

  #read(): Try<T> {
    this.isStale = true;
    return this.latest.get();
  }
}
