import { checkFunction } from "@upshot/core/internal";
import { type Chain, type Context, captureContext, checkCount, soon } from "@upshot/future/internal";
import { Dispatcher, type MapOptions } from "../dispatch/dispatcher.js";
import type { Source } from "../dispatch/source.js";
import { checkRunOptions, type RunOptions, Task } from "../dispatch/task.js";
import { RateLimit } from "./rate.js";
import { Slot, type SlotOwner } from "./slot.js";
import type { PoolOptions } from "./types.js";

type Work = (slot: Slot) => unknown;

/** A task that takes a slot from when it is launched until it has stopped. */
export class SlotTask extends Task {
  /** Both are dropped at the launch. Without a context, `work` runs as part of the launch and settles nothing. */
  work: Work | undefined;
  context: Context | undefined;
  readonly timeLimit: number | undefined;
  readonly index: number | undefined;

  constructor(work: Work, context?: Context, options?: RunOptions, index?: number) {
    super(options?.priority);
    this.work = work;
    this.context = context;
    this.timeLimit = options?.timeout;
    this.index = index;
  }
}

/** The machinery of Pool, which types.ts documents, and of the locks. */
export class SlotPool extends Dispatcher<SlotTask> implements SlotOwner {
  readonly #rate: RateLimit | undefined;
  /** Tasks that lent their slot and want one back. They go before the queue, as they have already started. */
  readonly #returning = new Set<() => void>();
  #concurrency: number;
  #active = 0;
  #isPaused = false;

  constructor({ concurrency = Infinity, maxQueued, rate }: PoolOptions) {
    super(maxQueued);
    checkCount(concurrency, "concurrency", 1);
    this.#concurrency = concurrency;
    this.#rate = rate === undefined ? undefined : new RateLimit(rate, () => this.dispatch());
  }

  get active(): number {
    return this.#active;
  }
  get concurrency(): number {
    return this.#concurrency;
  }

  run(work: Work, options?: RunOptions): SlotTask {
    checkFunction(work, "work");
    checkRunOptions(options);
    return this.submit(new SlotTask(work, captureContext(), options), options?.signal);
  }

  map(items: Source<unknown>, fn: (item: unknown, slot: Slot) => unknown, options?: MapOptions): Chain {
    checkFunction(fn, "fn");
    const context = captureContext();
    return this.mapTasks(
      items,
      (item, index) => new SlotTask((slot) => fn(item, slot), context, options, index),
      options,
    );
  }

  resize(concurrency: number): void {
    checkCount(concurrency, "concurrency", 1);
    this.#concurrency = concurrency;
    this.#fillSlots();
  }

  pause(): void {
    this.#isPaused = true;
  }

  resume(): void {
    this.#isPaused = false;
    this.dispatch();
  }

  freeSlot(): void {
    this.#active--;
    this.#fillSlots();
  }

  retakeSlot(onTaken: () => void): () => void {
    this.#returning.add(onTaken);
    this.#fillSlots();
    return () => this.#returning.delete(onTaken);
  }

  protected vacancies(): number {
    const free = this.#isPaused && !this.isClosed ? 0 : Math.max(0, this.#concurrency - this.#active);
    return this.#rate ? Math.min(free, this.#rate.allowance) : free;
  }

  protected override onDispatched(isAnyWaiting: boolean): void {
    this.#rate?.watch(isAnyWaiting);
  }

  protected launch(task: SlotTask): void {
    const { context, timeLimit } = task;
    // A task is launched once.
    const work = task.work as Work;
    task.work = task.context = undefined;
    const slot = new Slot(task, this, task.index);
    let hasStarted = false;
    this.#active++;
    this.#rate?.reserve();
    task.whenStopped(() => {
      if (!hasStarted) this.#rate?.confirm(false);
      slot.leave("ended");
      this.retire(task);
    });
    if (!context) {
      work(slot);
      return;
    }
    soon(task, context, () => {
      hasStarted = true;
      if (timeLimit !== undefined) task.limit({ timeout: timeLimit });
      task.perform(work, slot);
      if (!this.#rate) return;
      this.#rate.confirm(true);
      this.dispatch();
    });
  }

  #fillSlots(): void {
    if (this.#returning.size > 0) {
      for (const onTaken of this.#returning) {
        if (this.#active >= this.#concurrency) break;
        this.#returning.delete(onTaken);
        this.#active++;
        onTaken();
      }
    }
    this.dispatch();
  }
}
