import { abortReason } from "../runtime/abort.js";
import { armLimits, checkLimits, type Limits } from "./limits.js";

/** Checks the limits of a wait, and gives its rejection if it is over before it starts. */
export function refuseWait(limits: Limits | undefined): Promise<never> | undefined {
  checkLimits(limits);
  return limits?.signal?.aborted ? Promise.reject(abortReason(limits.signal)) : undefined;
}

/** Someone who waits. It is answered once, by its owner or by its limits, and then leaves nothing behind. */
export abstract class Waiter<T> {
  #resolve!: (value: T) => void;
  #reject!: (reason: unknown) => void;
  #disarm: (() => void) | undefined;

  /** Leaves whatever it waits on, changing nothing else. */
  protected abstract withdraw(): void;

  wait(limits?: Limits): Promise<T> {
    this.#disarm = limits && armLimits(limits, (reason) => this.reject(reason));
    return new Promise((resolve, reject) => this.answerWith(resolve, reject));
  }

  /** In place of `wait`, for someone who must hear synchronously. */
  answerWith(resolve: (value: T) => void, reject: (reason: unknown) => void): void {
    this.#resolve = resolve;
    this.#reject = reject;
  }

  resolve(value: T): void {
    this.#leave();
    this.#resolve(value);
  }

  reject(reason: unknown): void {
    this.#leave();
    this.#reject(reason);
  }

  #leave(): void {
    this.#disarm?.();
    this.withdraw();
  }
}
