import { Dispatcher, type Source } from "@upshot/concurrency/internal";
import type { MapOptions, ShutdownOptions } from "@upshot/concurrency/pool";
import { Chain, checkCount, report } from "@upshot/future/internal";
import type { WorkerError } from "../errors.js";
import { checkCall, checkName, optionsOfEach } from "../tasks/call.js";
import type { TaskOptions } from "../types.js";
import { exitError, loadError } from "./failures.js";
import type { Exit } from "./port.js";
import type { Settings } from "./settings.js";
import { Thread, type ThreadOwner } from "./thread.js";
import { ThreadTask } from "./thread-task.js";

/** The machinery of ThreadPool, which types.ts documents: which thread gets which task, and how many there are. */
export class Scheduler extends Dispatcher<ThreadTask> implements ThreadOwner {
  readonly grace: number;
  readonly idleTimeout: number;
  readonly sendsAhead: boolean;
  readonly #settings: Settings;
  readonly #threads: Thread[] = [];
  #max: number;
  #isChanging = false;
  /** Set while the queue is being failed, because the module cannot load. */
  #loadFailure: WorkerError | undefined;
  /** Set once a pool that was shut down has drained, and settled when its last thread has gone. */
  #ended: Chain | undefined;

  constructor(settings: Settings) {
    super(settings.maxQueued);
    this.#settings = settings;
    this.#max = settings.max;
    this.grace = settings.grace;
    this.idleTimeout = settings.idleTimeout;
    // Tasks that were sent ahead have left the queue, and would slip past its limit.
    this.sendsAhead = settings.maxQueued === Infinity;
    this.#keepMinimum();
  }

  get size(): number {
    return this.#threads.length;
  }
  get active(): number {
    return this.#threads.filter(({ lane }) => lane.length > 0).length;
  }
  override get queued(): number {
    return this.#threads.reduce((sum, { lane }) => sum + Math.max(0, lane.length - 1), super.queued);
  }

  run(name: string, input: unknown, options?: TaskOptions): ThreadTask {
    checkCall(name, options);
    const task = new ThreadTask(name, input, options);
    this.#makeWayFor(task.priority);
    return this.submit(task, options?.signal);
  }

  map(name: string, inputs: Source<unknown>, options?: MapOptions): Chain {
    checkName(name);
    const each = optionsOfEach(options);
    const toTask = (input: unknown): ThreadTask => {
      this.#makeWayFor(each.priority);
      return new ThreadTask(name, input, each);
    };
    this.#makeWayFor(each.priority);
    return this.mapTasks(inputs, toTask, options);
  }

  resize(max: number): void {
    checkCount(max, "max", 1);
    this.atOnce(() => {
      this.#max = max;
      for (const thread of this.#threads) thread.giveBack();
    });
    this.#keepMinimum();
  }

  override shutdown(options?: ShutdownOptions): Promise<void> {
    const wasClosed = this.isClosed;
    const drained = super.shutdown(options);
    if (this.isClosed && !wasClosed) this.idle().then(() => this.#endThreads());
    return drained.then(() => this.#ended?.typed<void>());
  }

  override toString(): string {
    return `ThreadPool(size: ${this.size}, active: ${this.active}, queued: ${this.queued})`;
  }

  atOnce(change: () => void): void {
    if (this.#isChanging) {
      change();
      return;
    }
    this.#isChanging = true;
    change();
    // A task does not wait behind a slow one while the other threads work through those that came after it.
    for (const thread of this.#threads) if (thread.lane.length > 1 && thread.pace.isLate) thread.giveBack();
    this.#isChanging = false;
    this.dispatch();
  }

  release(task: ThreadTask): void {
    task.holder = undefined;
    task.end();
    if (task.isCompleted) {
      task.transfer = undefined;
      this.retire(task);
    } else {
      this.requeue(task);
    }
  }

  onIdleTimeout(thread: Thread): void {
    if (this.#countStaying() > this.#settings.min) thread.retire();
  }

  onExit(thread: Thread, exit: Exit): void {
    const { lane, hasLoaded, hasWorked, isEnding } = thread;
    const error = (hasLoaded ? exitError : loadError)(this.#settings.label, exit);
    const isExpected = isEnding && !("cause" in exit);
    let isTold = false;
    this.atOnce(() => {
      this.#threads.splice(this.#threads.indexOf(thread), 1);
      const unstarted = lane.takeBack();
      // A thread that never ended a task takes its first with it, or else it could be replaced for ever.
      const lost = lane.length === 0 && !hasWorked && !isEnding ? unstarted.splice(0, 1) : lane.sent.splice(0);
      for (const task of unstarted.reverse()) this.release(task);
      for (const task of lost) {
        if (!isExpected) task.reject(error);
        this.release(task);
      }
      isTold = lost.length > 0;
      // This spares each waiting task a thread of its own to fail on. A later task tries to load the module again.
      if (!hasLoaded && !isEnding && !this.#threads.some((other) => other.hasLoaded)) this.#loadFailure = error;
    });
    this.#loadFailure = undefined;
    if (!isTold && !isExpected && (hasLoaded ? "cause" in exit : this.size === 0)) report(error);
    if (hasLoaded ? hasWorked || isTold : isEnding) this.#keepMinimum();
    if (this.size === 0) this.#ended?.resolve(undefined);
  }

  protected override dispatch(): void {
    if (!this.#isChanging) super.dispatch();
  }

  protected vacancies(): number {
    if (this.#loadFailure) return Infinity;
    const unborn = this.#max - this.#threads.length;
    // After a `resize`, the threads that are too many must run dry first.
    if (unborn < 0 && this.#countStaying() > this.#max) return 0;
    let room = Math.max(0, unborn);
    for (const thread of this.#threads) room += thread.room;
    return room;
  }

  protected launch(task: ThreadTask): void {
    task.begin();
    try {
      if (this.#loadFailure) throw this.#loadFailure;
      this.#chooseThread().assign(task);
    } catch (error) {
      task.reject(error);
      this.release(task);
    }
  }

  protected override onDispatched(): void {
    if (this.#loadFailure) return;
    // The newest goes, so that a thread which has loaded is not traded for one that has yet to.
    const surplus =
      this.size > this.#max &&
      this.#countStaying() > this.#max &&
      this.#threads.findLast((thread) => thread.lane.length === 0 && !thread.isEnding);
    if (surplus) {
      surplus.retire();
      this.dispatch();
      return;
    }
    let hasFreeThread = false;
    for (const thread of this.#threads) {
      if (thread.lane.length > 0 || thread.isEnding) continue;
      hasFreeThread ||= thread.hasLoaded;
      thread.rest();
    }
    if (!hasFreeThread && this.size >= this.#max) return;
    // No task waits behind another, or for a thread to load, while a thread is free.
    const crowded = this.#threads.find(({ lane, hasLoaded }) =>
      hasLoaded ? lane.length > 1 && lane.hasUnstarted : lane.length > 0 && hasFreeThread,
    );
    if (crowded) this.atOnce(() => crowded.giveBack());
  }

  /** A free thread, or else a new one, or else the one with room that holds least. */
  #chooseThread(): Thread {
    let best: Thread | undefined;
    for (const thread of this.#threads) {
      if (thread.room === 0) continue;
      if (!best || thread.lane.length < best.lane.length || (!best.hasLoaded && thread.lane.length === 0))
        best = thread;
    }
    return best && (best.lane.length === 0 || this.size >= this.#max) ? best : this.#spawn();
  }

  /** Takes back what was sent ahead, if a task of this priority should go before it. */
  #makeWayFor(priority = 0): void {
    for (const thread of this.#threads) {
      const { lane } = thread;
      if (lane.length > 1 && (lane.last?.priority ?? priority) < priority) this.atOnce(() => thread.giveBack());
    }
  }

  #spawn(): Thread {
    try {
      const thread = new Thread(this.#settings.createWorker(), this);
      this.#threads.push(thread);
      return thread;
    } catch (cause) {
      throw loadError(this.#settings.label, { cause });
    }
  }

  #keepMinimum(): void {
    try {
      while (!this.isClosed && this.size < Math.min(this.#settings.min, this.#max)) this.#spawn();
    } catch (error) {
      report(error);
    }
    this.dispatch();
  }

  #countStaying(): number {
    return this.#threads.filter((thread) => !thread.isEnding).length;
  }

  #endThreads(): void {
    if (this.size > 0) this.#ended = new Chain();
    for (const thread of this.#threads) if (!thread.isEnding) thread.retire();
  }
}
