import { checkFunction } from "@upshot/core/internal";
import type { Source } from "@upshot/future/internal";
import { captureContext, checkCount, type FutureImpl, mustWait, soon, timeoutError } from "@upshot/future/internal";
import { Dispatcher, type MapOptions } from "../dispatch/dispatcher.js";
import { checkRunOptions, type RunOptions } from "../dispatch/task.js";
import { ItemTask, type Mapping } from "./item-task.js";
import { RateLimit } from "./rate.js";
import { Slot, type SlotOwner } from "./slot.js";
import { SlotTask, type Work } from "./slot-task.js";
import { StuckWatch } from "./stuck.js";
import type { PoolOptions } from "./types.js";

/** The machinery of Pool, which index.ts documents, and of the locks. */
export class PoolImpl extends Dispatcher<SlotTask> implements SlotOwner {
  readonly #name: string;
  readonly #rate: RateLimit | undefined;
  readonly #stuckWatch: StuckWatch | undefined;
  /** Tasks start in the order that they were launched, also when some are put off. */
  readonly #startingLine = { putOff: 0 };
  /** Tasks that lent their slot and want one back. They go before the queue, as they have already started. */
  readonly #returning = new Set<() => void>();
  #concurrency: number;
  #active = 0;
  #isPaused = false;

  /** `name` is what users know it as. */
  constructor(
    { concurrency = Infinity, maxQueued, rate }: PoolOptions,
    name: "Pool" | "Mutex" | "Semaphore" | "internal",
  ) {
    super(maxQueued);
    checkCount(concurrency, "concurrency", 1);
    this.#name = name;
    this.#stuckWatch = name === "internal" ? undefined : new StuckWatch(name);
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
    return this.submit(new SlotTask(work, captureContext(), options, timeoutError(options?.timeout)), options?.signal);
  }

  map(items: Source<unknown>, fn: Mapping["fn"], options?: MapOptions): FutureImpl {
    checkFunction(fn, "fn");
    const mayKeepSlot = (): boolean =>
      !(this.#isPaused || this.#rate) && this.#returning.size === 0 && this.#active <= this.#concurrency && !mustWait();
    const mapping = {
      fn,
      context: captureContext(),
      options,
      timeoutError: timeoutError(options?.timeout),
      mayKeepSlot,
    };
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

  override toString(): string {
    return `${this.#name}(active: ${this.#active}, queued: ${this.queued})`;
  }

  protected vacancies(): number {
    return this.#rate ? Math.min(this.#freeSlots, this.#rate.allowance) : this.#freeSlots;
  }

  /** A read costs no allowance, so a map that has nothing left need not wait for one to find out. */
  protected override mayRead(): boolean {
    return this.#freeSlots > 0;
  }

  protected override onDispatched(isAnyWaiting: boolean): void {
    this.#rate?.watch(isAnyWaiting);
    this.#stuckWatch?.watch((isAnyWaiting || this.#returning.size > 0) && this.#active >= this.#concurrency);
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
    const begin = (): void => {
      hasStarted = true;
      task.markStarted(true);
      if (timeLimit) task.limit(timeLimit, timeLimit.error);
      task.execute(slot);
      if (!this.#rate) return;
      this.#rate.confirm(true);
      this.dispatch();
    };
    task.markStarted(false);
    soon(task, context, begin, this.#startingLine);
  }

  get #freeSlots(): number {
    return this.#isPaused && !this.isClosed ? 0 : Math.max(0, this.#concurrency - this.#active);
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
