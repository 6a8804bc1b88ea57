// Reentering a Mutex. What a holder reenters takes turns on a lock of the holder's own, so that those do not overlap
// each other either. The holders that run at one time are therefore a single line, each inside the one before.

import type { AsyncLocalStorage } from "node:async_hooks";
import { checkFunction, lastOf } from "@upshot/core/internal";
import type { Future, Limits, WorkContext } from "@upshot/future";
import { PoolImpl } from "../pool/pool-impl.js";
import type { Slot } from "../pool/slot.js";
import type { SlotTask } from "../pool/slot-task.js";

/** What work receives from a Mutex. */
export interface MutexContext extends WorkContext {
  /** Runs `work` under the lock that is already held. The lock is kept until that has stopped too. */
  readonly reenter: <T>(work: (context: MutexContext) => T) => Future<Awaited<T>>;
}

type MutexWork = (context: MutexContext) => unknown;

/** For each line of holders that some code runs inside, the innermost one. */
type Reentries = readonly Holder[];

let storage: AsyncLocalStorage<Reentries> | undefined;
let reentryCount = 0;

class Holder {
  readonly task: SlotTask;
  readonly #mutex: PoolImpl;
  readonly #parent: Holder | undefined;
  /** The holders that are running, from the outermost in. They all share it. */
  readonly #line: Holder[];
  readonly #depth: number;
  #slot!: Slot;
  #turns: PoolImpl | undefined;

  constructor(mutex: PoolImpl, work: MutexWork, limits: Limits | undefined, parent?: Holder) {
    checkFunction(work, "work");
    this.#mutex = mutex;
    this.#parent = parent;
    this.#line = parent ? parent.#line : [];
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.task = (parent ? parent.#openTurns() : mutex).run((slot) => this.#run(work, slot), limits);
  }

  get #isRunning(): boolean {
    return !!this.task.list && this.#line[this.#depth] === this;
  }

  #openTurns(): PoolImpl {
    this.#turns ??= new PoolImpl({ concurrency: 1 }, "internal");
    return this.#turns;
  }

  #run(work: MutexWork, slot: Slot): unknown {
    this.#slot = slot;
    this.#line.splice(this.#depth, Infinity, this);
    const context: MutexContext = {
      get signal(): AbortSignal {
        return slot.signal;
      },
      reenter: (nested) => this.#reenter(nested).typed(),
    };
    if (!this.#parent) return work(context);
    const Storage = globalThis.process?.getBuiltinModule?.("node:async_hooks")?.AsyncLocalStorage;
    storage ??= Storage && new Storage();
    if (!storage) return work(context);
    reentryCount++;
    this.task.whenStopped(leaveReentry);
    // Without the lines that have ended, which a loop that starts itself anew would gather for ever.
    const others = storage.getStore()?.filter((other) => other.#line !== this.#line && other.#line[0]?.task.list) ?? [];
    return storage.run([...others, this], work, context);
  }

  #reenter(work: MutexWork): SlotTask {
    let parent = this.#innermostAround();
    while (parent && !parent.#isRunning) parent = parent.#parent;
    // A holder that has stopped holds nothing, and queues like anyone else.
    if (!parent) return new Holder(this.#mutex, work, undefined).task;
    const { task } = new Holder(this.#mutex, work, { signal: parent.#slot.signal }, parent);
    const holding = parent.task;
    holding.begin();
    task.whenStopped((lateErrors) => holding.end(lateErrors));
    return task;
  }

  /** The holder that the caller runs inside. It may have used the `reenter` of one further out. */
  #innermostAround(): Holder | undefined {
    // Where nothing tells a caller inside from one beside, it must not wait for what may be itself.
    if (!storage) return lastOf(this.#line);
    return storage.getStore()?.find((holder) => holder.#line === this.#line && holder.#depth > this.#depth) ?? this;
  }
}

function leaveReentry(): void {
  try {
    // While it is enabled, every promise of the process pays for it.
    if (--reentryCount === 0) storage?.disable();
  } catch {
    // Cloudflare's cannot be disabled, and costs nothing.
  }
}

export function runExclusively(mutex: PoolImpl, work: MutexWork, limits: Limits | undefined): SlotTask {
  return new Holder(mutex, work, limits).task;
}
