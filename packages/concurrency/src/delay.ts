import type { ForHook } from "@upshot/core";
import { checkFunction, kindOf, lastOf, notContainer, Printable, show } from "@upshot/core/internal";
import type { Future } from "@upshot/future";
import { captureContext } from "@upshot/future/internal";
import { None, type Option, Some } from "@upshot/option";
import { Try } from "@upshot/try";

/** A Delay of any release. */
interface DelayLike<T> {
  readonly isRealized: boolean;
  get(): T;
}

interface DelayHook<T> extends ForHook<T, DelayLike<unknown>> {
  readonly result: Delay<this["body"]>;
}

/** A value that is computed when it is first needed, once. */
export interface Delay<T> {
  /** Whether the function has run since the start or the last `reset`. */
  readonly isRealized: boolean;
  /** The value, or the error thrown again. The first call runs the function. */
  get(): T;
  /** `get` as a Try. */
  attempt(): Try<T>;
  /** The result if there is one. It never runs the function. */
  peek(): Option<Try<T>>;
  /** A Delay of `fn(value)`. Nothing runs yet. */
  map<U>(fn: (value: T) => U): Delay<U>;
  /** A Delay of the value of the Delay that `fn(value)` gives. Nothing runs yet. */
  flatMap<U>(fn: (value: T) => DelayLike<U>): Delay<U>;
  /** Forgets the result, so that the next `get` runs the function again. */
  reset(): void;
  readonly "upshot/for": DelayHook<T>;
}

/** Computes a value. It yields each Delay that it is about to ask, so that a long chain needs no call stack. */
type Recipe<T> = () => Iterator<unknown, T>;

/** A Delay that is being computed. */
type Frame = readonly [delay: DelayImpl<unknown>, steps: Iterator<unknown, unknown>];

class DelayImpl<T> extends Printable {
  readonly #recipe: Recipe<T>;
  readonly #context = captureContext();
  #result: Option<Try<T>> = None;
  #isRunning = false;

  constructor(recipe: Recipe<T>) {
    super();
    this.#recipe = recipe;
  }

  get isRealized(): boolean {
    return this.#result.isSome();
  }
  get(): T {
    return this.attempt().get();
  }
  attempt(): Try<T> {
    return this.#result.getOrCompute(() => this.#realize());
  }
  peek(): Option<Try<T>> {
    return this.#result;
  }
  map<U>(fn: (value: T) => U): DelayImpl<U> {
    checkFunction(fn, "the callback");
    const source = this;
    return new DelayImpl(function* () {
      return fn(yield* ask(source));
    });
  }
  flatMap<U>(fn: (value: T) => DelayLike<U>): DelayImpl<U> {
    checkFunction(fn, "the callback");
    const source = this;
    return new DelayImpl(function* () {
      const next = fn(yield* ask(source));
      if (typeof next?.isRealized !== "boolean") throw notContainer("a Delay", next);
      return yield* ask(next);
    });
  }
  reset(): void {
    this.#result = None;
  }
  override toString(): string {
    return `Delay(${this.#result.fold(() => "unrealized", show)})`;
  }

  #realize(): Try<T> {
    if (this.#isRunning) throw new TypeError("This Delay needs its own value in order to compute it");
    const stack = [this.#begin()];
    try {
      for (let frame = lastOf(stack); frame; frame = lastOf(stack)) {
        const [delay, steps] = frame;
        const step = Try(() => delay.#context.runInAsyncScope(() => steps.next(), undefined));
        const needed = step.isSuccess() && !step.value.done ? step.value.value : undefined;
        if (!needed) {
          stack.pop();
          delay.#end(step.map(({ value }) => value));
        } else if (needed instanceof DelayImpl && !needed.isRealized && !needed.#isRunning) stack.push(needed.#begin());
      }
    } finally {
      // Only a FatalError leaves any.
      for (const [delay] of stack) delay.#isRunning = false;
    }
    return this.#result.get();
  }

  #begin(): Frame {
    this.#isRunning = true;
    return [this, this.#recipe()];
  }

  #end(result: Try<T>): void {
    // One caller that lets go must not cancel the result for all later ones.
    result.tap((value) => kindOf(value) === "Future" && (value as Future<unknown>).shield());
    this.#result = Some(result);
    this.#isRunning = false;
  }
}

function* ask<T>(delay: DelayLike<T>): Generator<unknown, T> {
  yield delay;
  return delay.get();
}

/**
 * Runs `fn` at the first `get`, and keeps its value or its error. An async `fn` runs once for all callers.
 *
 * @example
 * const config = Delay(() => readFile("config.json", "utf8"));
 * await config.get();
 */
export function Delay<T>(fn: () => T): Delay<T> {
  checkFunction(fn, "the argument of Delay");
  // The class has every member but the type-level hook.
  return new DelayImpl(() => ({ next: () => ({ done: true, value: fn() }) })) as unknown as Delay<T>;
}
