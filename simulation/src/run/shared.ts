import type { Channel, Mutex, Pool, Semaphore } from "@upshot/concurrency";
import { checkRate, type Limit } from "../checks/limits.js";
import type { Message } from "../checks/messages.js";
import type { Setup } from "../program/program.js";
import type { World } from "./world.js";

const RATE = { limit: 1, interval: 2 };

/** The pool of a program. Every slot comes back, and its limits hold. */
export class SharedPool {
  readonly pool: Pool;
  readonly limit: Limit;
  readonly starts: number[] = [];

  constructor(world: World, { slots, rate }: Setup) {
    this.pool = world.library.Pool({ concurrency: slots, rate: rate ? RATE : undefined });
    this.limit = world.limit("the pool", slots);
    world.atEnd(() => {
      const { active, queued } = this.pool;
      if (active !== 0 || queued !== 0) world.violate("slot-lost", `${active} active and ${queued} queued`);
      if (rate) checkRate(this.starts, RATE, world.violate);
    });
  }
}

/** The lock of a program. Every permit comes back, and no more than that. */
export class SharedLock {
  readonly lock: Mutex | Semaphore;
  readonly limit: Limit;

  constructor(world: World, { lock }: Setup) {
    const permits = lock === "Mutex" ? 1 : 2;
    this.lock = lock === "Mutex" ? world.library.Mutex() : world.library.Semaphore(permits);
    this.limit = world.limit("the lock", permits);
    world.atEnd(() => {
      const free = Array.from({ length: permits + 1 }, () => this.lock.tryAcquire().toArray()).flat();
      for (const permit of free) permit.release();
      if (free.length === permits) return;
      world.violate(free.length < permits ? "permit-lost" : "limit-exceeded", `${free.length} of ${permits} are free`);
    });
  }
}

/** A channel of a program. What it holds at the end is counted, and nothing may still wait on it. */
export function sharedChannel(world: World, { capacity }: Setup, messages: number): Channel<Message> {
  const room = capacity === "unbounded" ? Infinity : capacity;
  const initial = Array.from({ length: Math.min(messages, room) }, () => world.messages.create().accept());
  const channel = world.library.Channel({ capacity: room, initial });
  world.atEnd(() => {
    for (let left = channel.tryReceive(); left.isSome(); left = channel.tryReceive()) {
      left.value.arrivals.push("still in its channel");
    }
    if (channel.trySend(world.messages.create()) && channel.size === 0) {
      world.violate("left-pending", "a receiver still takes messages");
    }
  });
  return channel;
}
