import type { Channel } from "@upshot/concurrency";
import type { Future } from "@upshot/future";
import { Errors } from "../checks/errors.js";
import { Limit } from "../checks/limits.js";
import { type Message, Messages } from "../checks/messages.js";
import { Obligations } from "../checks/obligations.js";
import type { Violate, Violation } from "../checks/violation.js";
import type { Library } from "../library.js";
import type { Setup } from "../program/program.js";
import type { Fault } from "./fault.js";
import type { Loop } from "./loop.js";
import { SharedLock, SharedPool, sharedChannel } from "./shared.js";

/** A point where a program's own code runs, and a fault can be injected. */
export interface Step {
  readonly canThrow: boolean;
  /** Steps between the same two timers have the same turn. */
  readonly turn: number;
}

/** The state of one run: what the program shares, and the accounts that the checks keep. */
export class World {
  readonly violations: Violation[] = [];
  readonly violate: Violate = (kind, detail) => {
    if (!this.violations.some((known) => known.kind === kind)) this.violations.push({ kind, detail });
  };

  readonly steps: Step[] = [];
  readonly messages = new Messages();
  readonly errors = new Errors(this.violate);
  readonly obligations = new Obligations();
  readonly limits: Limit[] = [];
  readonly futures = new Map<Future<unknown>, string>();
  readonly signals = new Set<AbortSignal>();
  readonly channels = new Map<string, Channel<Message>>();
  /** The futures that no cancel reaches from above. The run cancels those that block. */
  readonly roots: Future<unknown>[] = [];
  /** Run whenever the microtasks have run out, whenever nothing more can happen, and once at the end. */
  readonly hooks: Record<"break" | "rest" | "end", (() => void)[]> = { break: [], rest: [], end: [] };
  readonly outer = new AbortController();
  main: Future<unknown> | undefined;
  /** The program did something that may never end, so a hang is its own doing. */
  mayBlock = false;
  #pool: SharedPool | undefined;
  #lock: SharedLock | undefined;

  constructor(
    readonly library: Library,
    readonly loop: Loop,
    readonly setup: Setup,
    readonly fault: Fault | undefined,
    readonly trace: string[] | undefined,
  ) {}

  get pool(): SharedPool {
    this.#pool ??= new SharedPool(this, this.setup);
    return this.#pool;
  }

  get lock(): SharedLock {
    this.#lock ??= new SharedLock(this, this.setup);
    return this.#lock;
  }

  channel(name: "a" | "b"): Channel<Message> {
    const channel = this.channels.get(name) ?? sharedChannel(this, this.setup, name === "a" ? this.setup.messages : 0);
    this.channels.set(name, channel);
    return channel;
  }

  limit(name: string, most: number): Limit {
    const limit = new Limit(name, most);
    this.limits.push(limit);
    return limit;
  }

  /** Runs after all failures were reported, so it may look at futures without counting as their consumer. */
  atEnd(hook: () => void): void {
    this.hooks.end.push(hook);
  }
}
