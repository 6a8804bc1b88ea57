// A virtual event loop. As in Node, a turn runs the timers that are due and then the tasks that were queued, each in
// the context that set it and each followed by all microtasks. Time moves only by `spend`, or when nothing can run.
import { AsyncResource } from "node:async_hooks";

/** A timer this long is never reached, so one that is still set at the end was left behind. */
export const FAR = 60_000;

const MOST_TURNS = 2_000;
const resolved = Promise.resolve();

/** A timer or a queued task. It is also the handle that the caller gets. */
export class Callback extends AsyncResource {
  isReferenced = true;

  constructor(
    readonly fire: () => void,
    readonly delay = 0,
    public due = 0,
  ) {
    super("Simulation");
  }

  ref(): this {
    this.isReferenced = true;
    return this;
  }

  unref(): this {
    this.isReferenced = false;
    return this;
  }
}

export class Loop {
  now = 0;
  /** How often the clock was read, and how many timers have fired. */
  readings = 0;
  timersFired = 0;
  random: () => number = () => 0;
  /** Called when the microtasks have run out, before each timer or task. */
  onBreak: () => void = () => {};
  /** In the order in which they fire. */
  timers: Callback[] = [];
  #tasks: Callback[] = [];

  /** Forgets what an earlier run left. The clock never goes back. */
  reset(): void {
    this.timers = [];
    this.#tasks = [];
    this.now = (Math.floor(this.now / 1_000) + 2) * 1_000;
    this.timersFired = 0;
  }

  spend(ms: number): void {
    this.now += ms;
  }

  setTimer(fire: () => void, delay: number): Callback {
    const timer = new Callback(fire, delay, this.now + Math.max(1, delay));
    this.timers.splice(this.timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer);
    return timer;
  }

  queue(fire: () => void): Callback {
    const task = new Callback(fire);
    this.#tasks.push(task);
    return task;
  }

  clear(callback: unknown): void {
    for (const list of [this.timers, this.#tasks]) {
      const index = list.indexOf(callback as Callback);
      if (index >= 0) list.splice(index, 1);
    }
  }

  /** Makes `timer` the next thing to fire. */
  expire(timer: Callback): void {
    this.clear(timer);
    timer.due = -Infinity;
    this.timers.unshift(timer);
  }

  get hasNearTimer(): boolean {
    return (this.timers[0]?.due ?? Infinity) - this.now < FAR / 2;
  }

  /** Runs until only far timers are left, and says whether that ever happened. */
  run(onTurn?: () => void): Promise<boolean> {
    const callbacks = this.#callbacks(onTurn);
    return new Promise((resolve) => {
      // A tick that is asked for in a microtask runs after all microtasks, and costs no turn of the real loop.
      const afterMicrotasks = (): void => process.nextTick(advance);
      const advance = (): void => {
        this.onBreak();
        const { done, value } = callbacks.next();
        if (done) {
          resolve(value);
        } else {
          resolved.then(afterMicrotasks);
          value.runInAsyncScope(value.fire);
        }
      };
      resolved.then(afterMicrotasks);
    });
  }

  *#callbacks(onTurn?: () => void): Generator<Callback, boolean> {
    for (let turn = 0; turn < MOST_TURNS; turn++) {
      onTurn?.();
      if (this.#tasks.length === 0) {
        if (!this.hasNearTimer) return true;
        this.now = Math.max(this.now, this.timers[0]?.due ?? 0);
      }
      const { now } = this;
      while ((this.timers[0]?.due ?? Infinity) <= now) {
        this.timersFired++;
        yield this.timers.shift() as Callback;
      }
      for (let left = this.#tasks.length; left > 0 && this.#tasks.length > 0; left--) {
        yield this.#tasks.shift() as Callback;
      }
    }
    return false;
  }
}
