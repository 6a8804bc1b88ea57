import { checkFunction } from "@upshot/core/internal";
import { type Chain, captureContext, checkCount, soon } from "@upshot/future/internal";
import { Dispatcher, type MapOptions } from "../dispatch/dispatcher.js";
import type { Source } from "../dispatch/source.js";
import { checkRunOptions, type RunOptions } from "../dispatch/task.js";
import type { PoolOptions } from "./index.js";
import { ItemTask, type Mapping } from "./item-task.js";
import { RateLimit } from "./rate.js";
import { Slot, type SlotOwner } from "./slot.js";
import { SlotTask, type Work } from "./slot-task.js";

/** The machinery of Pool, which index.ts documents, and of the locks. */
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

  map(items: Source<unknown>, fn: Mapping["fn"], options?: MapOptions): Chain {
    checkFunction(fn, "fn");
    const mayKeepSlot = (): boolean =>
      !(this.#isPaused || this.#rate) && this.#returning.size === 0 && this.#active <= this.#concurrency;
    const mapping = { fn, context: captureContext(), options, mayKeepSlot };
    return this.mapTasks(items, (_item, _index, cursor) => new ItemTask(mapping, cursor), options);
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
    const slot = new Slot(task, this);
    let hasStarted = false;
    this.#active++;
    this.#rate?.reserve();
    task.whenStopped(() => {
      if (!hasStarted) this.#rate?.confirm(false);
      slot.leave("ended");
      this.retire(task);
    });
    if (!context) {
      task.takeWork()(slot);
      return;
    }
    soon(task, context, () => {
      hasStarted = true;
      if (timeLimit !== undefined) task.limit({ timeout: timeLimit });
      task.execute(slot);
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
