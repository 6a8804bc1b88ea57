import { checkFunction, Printable } from "@upshot/core/internal";
import {
  cancellation,
  catchRejection,
  checkCount,
  checkSource,
  checkTime,
  FutureImpl,
  inContext,
  type Limits,
  refuseWait,
  type Source,
  startTimer,
} from "@upshot/future/internal";
import { PoolClosedError, QueueFullError } from "../errors.js";
import { List } from "../queues/list.js";
import { PriorityQueue } from "../queues/priority-queue.js";
import { WaitList } from "../waits/wait-list.js";
import { type Feed, Feeder } from "./feeder.js";
import { RoomWaits } from "./room.js";
import { checkRunOptions, type RunOptions, type Task } from "./task.js";

/** How to run a task for each item. `timeout` is for each one. */
export interface MapOptions extends RunOptions {
  /** Hears of each item that has succeeded. `total` is known for an array. A throw fails the map. */
  readonly onProgress?: ((progress: { completed: number; total: number | undefined }) => void) | undefined;
}

/** How to shut a pool down. `signal` and `timeout` end only the wait. */
export interface ShutdownOptions extends Limits {
  /** Milliseconds after which what is left is cancelled. By default there is no limit. */
  readonly grace?: number | undefined;
}

/**
 * What every pool does with tasks: admits, orders and cancels them, and knows when it is idle. A subclass says how
 * many can start, and starts them.
 */
export abstract class Dispatcher<T extends Task> extends Printable {
  readonly #maxQueued: number;
  readonly #queue = new PriorityQueue<Task>();
  readonly #running = new List<Task>();
  readonly #feeders = new Set<Feeder<T>>();
  readonly #roomWaits = new RoomWaits(() => this.#room + this.vacancies());
  readonly #idleWaits = new WaitList<void>();
  #queued = 0;
  /** How many of those are the items of maps, which `maxQueued` does not limit. */
  #queuedItems = 0;
  #isDispatching = false;
  /** Set by the first `shutdown`, and settled when that has ended. */
  #closing: FutureImpl | undefined;

  constructor(maxQueued = Infinity) {
    super();
    checkCount(maxQueued, "maxQueued", 0);
    this.#maxQueued = maxQueued;
  }

  /** How many tasks could start now. Call `dispatch` when that may have grown. */
  protected abstract vacancies(): number;
  /** Starts a task. It counts as running until `retire` or `requeue`. */
  protected abstract launch(task: T): void;
  /** Whether a map may read its source, although no task could start. */
  protected mayRead(): boolean {
    return false;
  }
  /** Hears, after each dispatch, whether anything waits for a vacancy. */
  protected onDispatched(_isAnyWaiting: boolean): void {}

  get queued(): number {
    return this.#queued;
  }

  /** Queues `task`, or fails it if it is aborted or refused. */
  submit(task: T, signal?: AbortSignal): T {
    // The item of a map may have taken the vacancy that `ready` saw, and the caller then waits in its stead.
    const hasPlace = this.#roomWaits.claim();
    if (signal?.aborted) task.limit({ signal });
    else if (this.#closing) task.reject(closed());
    else if (!hasPlace && this.#room <= 0 && this.#room + this.vacancies() <= 0) {
      task.reject(new QueueFullError(`The queue is full: maxQueued is ${this.#maxQueued}`));
    } else {
      if (signal) task.limit({ signal });
      this.#enqueue(task, "back");
    }
    this.dispatch();
    return task;
  }

  /** Runs a task for each item, pulling items only as vacancies come up. */
  feed(source: Source<unknown>, feed: Feed<T>, options?: RunOptions): FutureImpl {
    checkSource(source);
    checkRunOptions(options);
    const feeder = new Feeder(this, feed, options?.priority).limit({ signal: options?.signal });
    if (this.#closing && !feeder.isCompleted) feeder.reject(closed());
    this.#feeders.add(feeder);
    feeder.whenSettled(() => {
      this.#feeders.delete(feeder);
      this.dispatch();
    });
    if (!feeder.isCompleted) feeder.open(source);
    return feeder;
  }

  /** `feed` that gathers the results in order. */
  mapTasks(source: Source<unknown>, toTask: Feed<T>["toTask"], options?: MapOptions): FutureImpl {
    const onProgress = options?.onProgress;
    if (onProgress !== undefined) checkFunction(onProgress, "onProgress");
    const tell = onProgress && inContext((completed: number) => catchRejection(onProgress({ completed, total })));
    const total = Array.isArray(source) ? source.length : undefined;
    const result: unknown[] = new Array(total ?? 0);
    let completed = 0;
    function onValue(value: unknown, index: number): void {
      // Filling the gap keeps the array dense, and so fast.
      while (result.length < index) result.push(undefined);
      result[index] = value;
      tell?.(++completed);
    }
    // An array is copied, so that a caller may reuse it at once.
    return this.feed(Array.isArray(source) ? source.slice() : source, { toTask, onValue, result }, options);
  }

  /** Puts a task that was accepted, and has not settled, first in its priority. */
  requeue(task: T): void {
    task.list?.remove(task);
    task.markStarted(false);
    this.#enqueue(task, "front");
    this.dispatch();
  }

  awaitTurn(feeder: Feeder<T>): void {
    this.#enqueue(feeder, "back");
    this.dispatch();
  }

  isAlone(feeder: Feeder<T>): boolean {
    return this.#queue.first === feeder && !feeder.after;
  }

  /** Takes a task that is about to settle out of the queue. */
  withdraw(task: Task): void {
    this.#dequeue(task);
    task.whenSettled(() => this.dispatch());
  }

  /** A launched task has stopped. */
  protected retire(task: T): void {
    this.#running.remove(task);
    this.dispatch();
  }

  /** Starts what can start, and answers the waits. */
  protected dispatch(): void {
    if (this.#isDispatching) return;
    this.#isDispatching = true;
    // Only `T`s and their feeders are ever queued.
    for (let next = this.#queue.first; next && this.#mayGo(next); next = this.#queue.first) {
      this.#dequeue(next);
      next.markStarted(true);
      if (next instanceof Feeder) next.takeTurn();
      else this.launch(this.#running.add(next) as T);
    }
    this.#isDispatching = false;
    this.#roomWaits.offer();
    this.onDispatched(!!(this.#queue.first ?? this.#roomWaits.first));
    if (!this.#isIdle) return;
    this.#idleWaits.resolveAll();
    this.#closing?.resolve(undefined);
  }

  clear(): void {
    this.#cancel(this.#queue.toArray().filter((task) => !(task instanceof Feeder || task.pulled)));
  }

  /** Cancels every task and bulk job, queued or running. */
  cancelAll(reason?: unknown): void {
    this.#cancel([...this.#queue.toArray(), ...this.#feeders, ...this.#running.toArray()], reason);
  }

  ready(limits?: Limits): Promise<void> {
    const answer = refuseWait(limits) ?? (this.#closing ? Promise.reject(closed()) : this.#roomWaits.wait(limits));
    this.dispatch();
    return answer;
  }

  idle(limits?: Limits): Promise<void> {
    return refuseWait(limits) ?? (this.#isIdle ? Promise.resolve() : this.#idleWaits.wait(limits));
  }

  shutdown(options?: ShutdownOptions): Promise<void> {
    const { grace = Infinity } = options ?? {};
    checkTime(grace, "grace");
    const refusal = refuseWait(options);
    if (refusal) return refusal;
    const closing = this.#closing ?? new FutureImpl();
    this.#closing = closing;
    this.#roomWaits.rejectAll(closed());
    const cutShort = (): void => {
      this.cancelAll(closed());
      closing.resolve(undefined);
    };
    closing.whenSettled(startTimer(grace, cutShort));
    this.dispatch();
    return closing.settled(options).then(() => {});
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.shutdown();
  }

  protected get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  get #room(): number {
    return this.#maxQueued - this.#queued + this.#queuedItems;
  }

  #mayGo(next: Task): boolean {
    return this.vacancies() > 0 || (next instanceof Feeder && next.mustReadToEnd && this.mayRead());
  }

  get #isIdle(): boolean {
    return !this.#running.first && this.#queued === 0 && this.#feeders.size === 0;
  }

  #enqueue(task: Task, end: "front" | "back"): void {
    task.queuedIn = this;
    this.#queue.add(task, end);
    if (!(task instanceof Feeder)) this.#queued++;
    if (task.pulled) this.#queuedItems++;
  }

  #dequeue(task: Task): void {
    task.queuedIn = undefined;
    this.#queue.remove(task);
    if (!(task instanceof Feeder)) this.#queued--;
    if (task.pulled) this.#queuedItems--;
  }

  #cancel(tasks: Task[], reason?: unknown): void {
    const error = cancellation(reason);
    for (const task of tasks) task.interrupt(error);
  }
}

function closed(): PoolClosedError {
  return new PoolClosedError("The pool is shut down");
}
