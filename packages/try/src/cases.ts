import { FatalError, type Stopped, type TryLike } from "@upshot/core";
import {
  applyOrRefuse,
  type Bind,
  type Bindable,
  type Callback,
  type Container,
  checkPartial,
  errorToJSON,
  type FailureLike,
  type Handler,
  HeldContainer,
  kindOf,
  notContainer,
  refused,
  rethrowFatal,
  StoppedContainer,
  type SuccessLike,
  toError,
  toHandler,
  toThrown,
} from "@upshot/core/internal";
import type { TryHook, TryMethods } from "./methods.js";

/** A Try that holds a value. */
export interface Success<T> extends SuccessLike<T>, TryMethods, Bindable<never, T> {
  readonly "upshot/for": TryHook<T>;
}

/** A Try that holds an error. */
export interface Failure extends FailureLike, TryMethods, Bindable<Bind<"outcome", Error>, never> {
  readonly "upshot/for": TryHook<never>;
}

class SuccessCase extends HeldContainer {
  declare readonly _tag: string;
  declare readonly value: unknown;

  constructor(value: unknown) {
    super();
    this._tag = "Success";
    this.value = value;
  }
  get "upshot/kind"(): string {
    return "Try";
  }
  "upshot/adopt"(other: unknown): Container {
    return adopt(other);
  }
  isSuccess(): boolean {
    return true;
  }
  isFailure(): boolean {
    return false;
  }
  map(fn: Callback): Container {
    try {
      return new SuccessCase(fn(this.value));
    } catch (thrown) {
      return caught(thrown);
    }
  }
  override flatMap(fn: Callback): Container {
    return attempt(fn, this.value);
  }
  override async flatMapAsync(fn: Callback): Promise<Container> {
    const call = async (): Promise<unknown> => fn(this.value);
    return call().then(adopt, caught);
  }
  filter(test: Callback): Container {
    return this.flatMap((value) => (test(value) ? this : new FailureCase(refused(value))));
  }
  collect(partial: unknown): Container {
    checkPartial(partial);
    return this.map((value) => applyOrRefuse(partial, value));
  }
  mapFailure(): this {
    return this;
  }
  tapFailure(): this {
    return this;
  }
  recover(): this {
    return this;
  }
  recoverWith(): this {
    return this;
  }
}

class FailureCase extends StoppedContainer {
  declare readonly _tag: string;
  declare readonly error: Error;

  constructor(thrown: unknown) {
    super();
    this._tag = "Failure";
    this.error = toError(thrown);
  }
  get "upshot/kind"(): string {
    return "Try";
  }
  "upshot/adopt"(other: unknown): Container {
    return adopt(other);
  }
  "upshot/payload"(): [Error] {
    return [this.error];
  }
  "upshot/outcome"(): Stopped<Error> {
    return { state: "stopped", reason: this.error };
  }
  isSuccess(): boolean {
    return false;
  }
  isFailure(): boolean {
    return true;
  }
  get(): never {
    throw toThrown(this.error);
  }
  collect(): this {
    return this;
  }
  mapFailure(fn: Callback): Container {
    return this.recoverWith((error: Error) => new FailureCase(fn(error)));
  }
  tapFailure(fn: Callback): this {
    fn(this.error);
    return this;
  }
  recover(handler: unknown, ofClass?: unknown): Container {
    return this.#handle(toHandler(handler, ofClass), Success);
  }
  recoverWith(handler: unknown, ofClass?: unknown): Container {
    return this.#handle(toHandler(handler, ofClass), (next) => next);
  }
  override orElse(other: unknown): Container {
    return this.recoverWith(typeof other === "function" ? other : () => other);
  }
  override toJSON(): unknown {
    return { _tag: this._tag, error: errorToJSON(this.error) };
  }
  #handle(handler: Handler, toTry: Callback): Container {
    if (this.error instanceof FatalError) return this;
    return attempt((error) => {
      const result = handler(error);
      return result.state === "held" ? toTry(result.value) : this;
    }, this.error);
  }
}

/** A Try of any copy as one of this copy. */
export function adopt(other: unknown): Container {
  if (other instanceof SuccessCase || other instanceof FailureCase) return other;
  if (kindOf(other) !== "Try") throw notContainer("a Try", other);
  const given = other as TryLike;
  return given._tag === "Success" ? new SuccessCase(given.value) : new FailureCase(given.error);
}

/** The Failure for what a `catch` received. */
export function caught(thrown: unknown): Container {
  rethrowFatal(thrown);
  return new FailureCase(thrown);
}

/** The Try that `fn` gives, or a Failure if it throws. Giving no Try is a bug, so that error is not caught. */
export function attempt<T>(fn: (input: T) => unknown, input: T): Container {
  let next: unknown;
  try {
    next = fn(input);
  } catch (thrown) {
    return caught(thrown);
  }
  return adopt(next);
}

/**
 * A Try that holds `value`.
 *
 * @example
 * Success("{").map(JSON.parse); // Failure(SyntaxError: …)
 */
export function Success<T>(value: T): Success<T> {
  // The classes implement the interfaces above, which the type tests hold them to.
  return new SuccessCase(value) as unknown as Success<T>;
}

/**
 * A Try that holds `error`. Anything that is no Error is wrapped in a `ThrownError`.
 *
 * @example
 * Failure(new RangeError("too far")).getOrElse(0); // 0
 */
export function Failure(error: unknown): Failure {
  return new FailureCase(error) as unknown as Failure;
}
