import { isObject } from "@upshot/core/internal";
import { startTimer } from "@upshot/future/internal";
import type { Reply } from "../protocol.js";
import type { WorkerLike } from "../types.js";
import type { Packed } from "../values/pack.js";
import { unpack } from "../values/unpack.js";
import { Lane } from "./lane.js";
import { Pace } from "./pace.js";
import { type Exit, openPort, type Port, type PortListener } from "./port.js";
import type { ThreadTask } from "./thread-task.js";

/** What a thread needs of its pool. */
export interface ThreadOwner {
  readonly grace: number;
  readonly idleTimeout: number;
  readonly sendsAhead: boolean;
  /** Runs `change`, and only then hands out tasks. */
  atOnce(change: () => void): void;
  /** The thread is done with the task, which has settled or must go back to the queue. Only within `atOnce`. */
  release(task: ThreadTask): void;
  onIdleTimeout(thread: Thread): void;
  onExit(thread: Thread, exit: Exit): void;
}

const resolved = /* @__PURE__ */ Promise.resolve();

/** The pool's side of one thread. */
export class Thread implements PortListener {
  hasLoaded = false;
  /** Whether it has ended a task, and so is known to work. */
  hasWorked = false;
  /** Whether the pool has asked it to end. */
  isEnding = false;
  readonly lane: Lane;
  readonly pace = new Pace();
  readonly #owner: ThreadOwner;
  readonly #port: Port;
  /** What the last message said about the next one. */
  #announced: "progress" | "lingering" | undefined;
  #isSendDue = false;
  #isDelivering = false;
  #stopIdleTimer: (() => void) | undefined;
  #stopGraceTimer: (() => void) | undefined;

  constructor(worker: WorkerLike, owner: ThreadOwner) {
    this.#owner = owner;
    this.#port = openPort(worker, this);
    this.lane = new Lane(this.#port);
  }

  /** How many more tasks it takes. */
  get room(): number {
    const { lane } = this;
    if (this.isEnding || this.#stopGraceTimer) return 0;
    return Math.max(0, (lane.gate && this.#owner.sendsAhead ? this.pace.window : 1) - lane.length);
  }

  assign(task: ThreadTask): void {
    if (this.#stopIdleTimer) {
      this.#stopIdleTimer();
      this.#stopIdleTimer = undefined;
      this.#port.keepProcessAlive(true);
    }
    task.holder = this;
    this.lane.unsent.push(task);
    this.#sendSoon();
  }

  /** The pool has nothing for this thread. */
  rest(): void {
    if (this.#stopIdleTimer) return;
    this.pace.reset();
    this.#port.keepProcessAlive(false);
    this.#stopIdleTimer = startTimer(this.#owner.idleTimeout, () => this.#owner.onIdleTimeout(this), true);
  }

  /** Ends a thread that holds no task. */
  retire(): void {
    this.isEnding = true;
    this.#stopIdleTimer?.();
    this.#port.keepProcessAlive(true);
    this.#port.exit();
    this.#stopGraceTimer = startTimer(this.#owner.grace, () => this.#port.terminate());
  }

  /** Returns to the pool every task that has not started. Only within `atOnce`. */
  giveBack(): void {
    this.pace.reset();
    // Each goes to the front of the queue, so the last goes first.
    for (const task of this.lane.takeBack().reverse()) this.#owner.release(task);
  }

  onInterrupted(task: ThreadTask): void {
    this.#owner.atOnce(() => {
      this.giveBack();
      if (this.isEnding || !this.lane.sent.includes(task)) return;
      this.lane.abort(task);
      this.#watchGrace();
    });
  }

  onLoaded(gate: Int32Array | undefined): void {
    this.#owner.atOnce(() => {
      this.hasLoaded = true;
      this.lane.gate = gate;
      this.#sendSoon();
    });
  }

  onMessage(message: unknown): void {
    if (this.#isDelivering) {
      this.#read(message);
      return;
    }
    this.#owner.atOnce(() => {
      this.#isDelivering = true;
      this.#read(message);
      // Results that are already here cost far less now than as an event each.
      for (let left = this.lane.sent.length; left > 0 && this.#port.deliverNext(); left--);
      this.#isDelivering = false;
    });
  }

  onUnreadable(error: unknown): void {
    if (this.#announced !== "progress") {
      this.#owner.atOnce(() => this.#onOutcome("failed", [error]));
      return;
    }
    this.#announced = undefined;
    this.lane.sent[0]?.onProgress(() => {
      throw error;
    });
  }

  onExit(exit: Exit): void {
    this.#stopIdleTimer?.();
    this.#stopGraceTimer?.();
    this.#owner.onExit(this, exit);
  }

  #read(message: unknown): void {
    // Only the thread's Runner posts on this channel.
    const reply = message as Reply;
    if (this.#announced === "progress") {
      this.#announced = undefined;
      this.lane.sent[0]?.onProgress(() => unpack(message as Packed));
    } else if (!isObject(message)) this.#onOutcome("succeeded", [message]);
    else if (reply[0] === "started") this.lane.sent[0]?.onStarted();
    else if (reply[0] === "progress" || reply[0] === "lingering") this.#announced = reply[0];
    else if (reply[0] === "unreadable") this.#onRequestLost(reply[1], unpack([reply[2], reply[3]]));
    else if (reply[0] === "ended") this.#port.terminate(reply[1] ? { cause: unpack([reply[1], reply[2]]) } : {});
    else this.#onOutcome(reply[0], [reply[1], reply[2]]);
  }

  #onOutcome(status: "succeeded" | "failed", outcome: Packed): void {
    const hasEnded = this.#announced !== "lingering";
    this.#announced = undefined;
    const task = hasEnded ? this.lane.sent.shift() : this.lane.sent[0];
    if (!task) return;
    if (hasEnded) {
      this.hasWorked = true;
      this.#stopGraceTimer?.();
      this.#stopGraceTimer = undefined;
      this.pace.onTaskEnded();
    }
    try {
      if (status === "failed") task.reject(unpack(outcome));
      else if (!task.isCompleted) task.settle("succeeded", unpack(outcome));
    } catch (thrown) {
      task.reject(thrown);
    }
    if (hasEnded) this.#owner.release(task);
    this.#watchGrace();
    this.#sendSoon();
  }

  /** The thread could not read a request. Its tasks go again one by one, so that only the one at fault fails. */
  #onRequestLost(request: number, error: unknown): void {
    const lost = this.lane.sent.filter((task) => task.request === request);
    for (const task of lost) task.goesAlone = true;
    if (lost.length === 1) lost[0]?.reject(error);
    if (this.lane.gate) this.giveBack();
    else if (lost.length > 0) this.#onOutcome("succeeded", [undefined]);
  }

  /** Gives a task that has settled, but still runs, its time to stop. */
  #watchGrace(): void {
    if (this.#stopGraceTimer || !this.lane.sent[0]?.isCompleted) return;
    this.#stopGraceTimer = startTimer(this.#owner.grace, () =>
      this.#owner.atOnce(() => {
        this.giveBack();
        // If a later task has started, this one has ended, and word of that is on its way.
        if (this.lane.sent.length > 1) return;
        this.isEnding = true;
        this.#port.terminate();
      }),
    );
  }

  /** In a microtask, and only once half of what was sent has ended, so that many tasks share a request. */
  #sendSoon(): void {
    const { sent, unsent } = this.lane;
    if (this.#isSendDue || unsent.length === 0 || !this.hasLoaded || sent.length * 2 > this.pace.window) return;
    this.#isSendDue = true;
    resolved.then(this.#send);
  }

  readonly #send = (): void => {
    this.#isSendDue = false;
    if (this.lane.sent.length === 0) this.pace.start();
    this.lane.send((task, thrown) =>
      this.#owner.atOnce(() => {
        if (!task.isCompleted) task.reject(thrown);
        this.#owner.release(task);
        this.#sendSoon();
      }),
    );
  };
}
