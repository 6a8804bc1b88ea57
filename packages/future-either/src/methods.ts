import { ASYNC_ITERATOR, type Callback, checkFunction, misuse, Printable } from "@upshot/core/internal";
import { Left, Right } from "@upshot/either";
import { type FutureImpl, type Limits, mapSide, rewrap } from "@upshot/future/internal";
import { type AnyEither, consume, expectEither, isLeft, isRight, whenThere } from "./eventual.js";

/** The methods of a FutureEither, which future-either.ts documents. Its future always gives an Either. */
export class FutureEitherImpl extends Printable {
  readonly #future: FutureImpl;

  constructor(future: FutureImpl) {
    super();
    this.#future = future;
  }

  get future(): FutureImpl {
    return this.#future;
  }
  get "upshot/kind"(): string {
    return "Future";
  }
  get "upshot/future-either"(): FutureImpl {
    return this.#future;
  }
  get [Symbol.toStringTag](): string {
    return "FutureEither";
  }
  "upshot/follow"(...callbacks: Parameters<FutureImpl["upshot/follow"]>): () => void {
    return this.#future["upshot/follow"](...callbacks);
  }
  /** Lets `For` take an Either or an AsyncEither as a later step. */
  "upshot/lift"(step: unknown): FutureEitherImpl {
    return from(step);
  }

  map(fn: Callback): FutureEitherImpl {
    return this.#on(isRight, fn, (returned) => whenThere(returned, Right));
  }
  mapLeft(fn: Callback): FutureEitherImpl {
    return this.#on(isLeft, fn, (returned) => whenThere(returned, Left));
  }
  flatMap(fn: Callback): FutureEitherImpl {
    return this.#on(isRight, fn, expectEither);
  }
  orElse(other: unknown): FutureEitherImpl {
    if (typeof other === "function") return this.#on(isLeft, other as Callback, expectEither);
    // Consumes `other` from now on, and lets go of it when it is not needed.
    const spare = consume(other);
    const future = mapSide(this.#future, isLeft, () => spare);
    future.whenSettled(() => future.cancelChild(spare));
    return new FutureEitherImpl(future);
  }
  tap(fn: Callback): FutureEitherImpl {
    return this.#on(isRight, fn, passOn);
  }
  tapLeft(fn: Callback): FutureEitherImpl {
    return this.#on(isLeft, fn, passOn);
  }

  fold(onLeft: Callback, onRight: Callback): FutureImpl {
    checkFunction(onLeft, "onLeft");
    checkFunction(onRight, "onRight");
    return this.#future.map((either) => (either as AnyEither).fold(onLeft, onRight));
  }
  match(cases: { Left: Callback; Right: Callback }): FutureImpl {
    if (typeof cases?.Left !== "function" || typeof cases.Right !== "function")
      throw misuse("a case for Left and one for Right", cases);
    return this.fold(cases.Left, cases.Right);
  }
  getOrElse(fallback: unknown): FutureImpl {
    const orFallback = mapSide(this.#future, isLeft, () => whenThere(fallback, Right));
    return rewrap(orFallback, (either) => (either as AnyEither).value);
  }

  timeout(ms: number, toLeft?: Callback): FutureEitherImpl {
    if (toLeft !== undefined) checkFunction(toLeft, "toLeft");
    const timed = this.#future.timeout(ms);
    if (!toLeft) return new FutureEitherImpl(timed);
    // A TimeoutError that comes from further in is a failure like any other.
    const future = rewrap(
      timed,
      (either) => either,
      (error) => (timed.isInterrupted ? { state: "held", value: whenThere(toLeft(error), Left) } : { state: "empty" }),
    );
    return new FutureEitherImpl(future);
  }
  cancel(reason?: unknown): boolean {
    return this.#future.cancel(reason);
  }
  stopped(limits?: Limits): Promise<void> {
    return this.#future.stopped(limits);
  }
  shield(): this {
    this.#future.shield();
    return this;
  }
  ignore(): this {
    this.#future.ignore();
    return this;
  }

  // biome-ignore lint/suspicious/noThenProperty: being awaitable is the point
  then(onEither?: Callback, onError?: Callback): Promise<unknown> {
    return this.#future.then(onEither, onError);
  }
  catch(onError?: Callback): Promise<unknown> {
    return this.#future.catch(onError);
  }
  finally(onSettled?: () => unknown): Promise<unknown> {
    return this.#future.finally(onSettled);
  }
  [Symbol.dispose](): void {
    this.#future[Symbol.dispose]();
  }
  /** Two binds that every driver knows: of the future, and of its Either. */
  *[Symbol.iterator](): Generator<unknown, unknown, unknown> {
    return yield* (yield* this.#future) as AnyEither;
  }
  async *[ASYNC_ITERATOR](): AsyncGenerator<unknown, unknown, unknown> {
    return yield* (await this.#future) as AnyEither;
  }
  toJSON(): object {
    return this.#future.toJSON();
  }
  override toString(): string {
    return String(this.#future).replace(/^Future\((succeeded: )?/, "FutureEither(");
  }

  /** Calls `fn` on the value of one side, and goes on with what `next` makes of its result. */
  #on(side: typeof isLeft, fn: Callback, next: (returned: unknown, either: unknown) => unknown): FutureEitherImpl {
    checkFunction(fn, "the callback");
    return new FutureEitherImpl(mapSide(this.#future, side, (either) => next(fn((either as AnyEither).value), either)));
  }
}

function passOn(returned: unknown, either: unknown): unknown {
  return whenThere(returned, () => either);
}

export function from(eventual: unknown): FutureEitherImpl {
  return eventual instanceof FutureEitherImpl ? eventual : new FutureEitherImpl(consume(eventual));
}
