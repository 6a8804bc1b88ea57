import {
  applyOrRefuse,
  type Callback,
  checkFunction,
  checkPartial,
  isThenable,
  refused,
  rethrow,
  show,
  suspend,
  toHandler,
} from "@upshot/core/internal";
import { None, Some } from "@upshot/option";
import type { Try } from "@upshot/try";
import { Cell, type Status, type Step } from "./cell.js";
import { Watcher } from "./consumers.js";
import { captureContext } from "./context.js";
import { cancellation, isRecoverable } from "./errors.js";
import type { Future } from "./future.js";
import { allValues } from "./join.js";
import { letGo } from "./let-go.js";
import { armLimits, type Limits, refuseWait } from "./limits.js";
import { callBack, resultOf, toPromise, toTry, waitFor } from "./observe.js";
import { forward } from "./relay.js";
import { checkThenable, failureStep, flatMapStep, mapStep } from "./steps.js";
import { checkTime } from "./timer.js";
import { report } from "./unobserved.js";

/** The methods of a future, which future.ts documents. */
export class Chain extends Cell {
  get "upshot/kind"(): string {
    return "Future";
  }
  get state(): Status {
    return this.isCompleted ? this.status : "pending";
  }
  get value(): unknown {
    return this.isCompleted ? Some(resultOf(this)) : None;
  }

  /** This, as users see it. The type tests hold the class to the interface. */
  typed<T>(): Future<T> {
    return this as unknown as Future<T>;
  }

  /** Interrupts this when a limit is reached. */
  limit(limits: Limits | undefined): this {
    if (limits?.signal?.aborted) {
      this.cancel(limits.signal.reason);
    } else if (limits?.signal || limits?.timeout !== undefined) {
      this.whenSettled(
        armLimits(
          limits,
          (reason) => this.cancel(reason),
          (error) => this.interrupt(error),
        ),
      );
    }
    return this;
  }

  /** Lets `For` take a promise as a later step. */
  "upshot/lift"(step: unknown): unknown {
    return isThenable(step) ? chainOf(step) : step;
  }

  settled(limits?: Limits): Promise<Try<unknown>> {
    return refuseWait(limits) ?? waitFor(this, limits);
  }

  onSuccess(callback: unknown): this {
    return callBack(this, callback, "succeeded", () => this.result);
  }
  onFailure(callback: unknown): this {
    return callBack(this, callback, "failed", () => this.result);
  }
  onComplete(callback: unknown): this {
    return callBack(this, callback, undefined, () => toTry(this));
  }

  map(fn: Callback): Chain {
    checkFunction(fn, "the callback");
    return derive(this, mapStep, fn);
  }
  flatMap(fn: Callback): Chain {
    checkFunction(fn, "the callback");
    return derive(this, flatMapStep, fn);
  }
  filter(test: Callback): Chain {
    checkFunction(test, "the callback");
    return this.tap((value) => chainOf(test(value)).map((passes) => passes || rethrow(refused(value))));
  }
  collect(partial: unknown): Chain {
    checkPartial(partial);
    return this.map((value) => applyOrRefuse(partial, value));
  }
  tap(fn: Callback): Chain {
    checkFunction(fn, "the callback");
    return this.map((value) => chainOf(fn(value)).map(() => value));
  }
  tapSettled(effect: Callback): Chain {
    checkFunction(effect, "the effect");
    // A cancel settles `seen`, so the effect runs then too, and nothing cancels the effect itself.
    const seen = new Cell().listen(this, forward);
    const done = new Chain().listen(seen, (cell) => cell.resolve(effect(resultOf(seen))), undefined, captureContext());
    done.shield().onFailure(report);
    const tapped = new Chain().listen(done, (cell) => forward(cell, seen));
    tapped.begin();
    done.whenStopped((lateErrors) => tapped.end(lateErrors));
    tapped.whenSettled(() => tapped.cancelChild(seen));
    return tapped;
  }
  zip(other: unknown, combine?: (a: unknown, b: unknown) => unknown): Chain {
    if (combine !== undefined) checkFunction(combine, "combine");
    const pair = allValues(new Chain(), [this, chainOf(checkThenable(other))]);
    return combine ? pair.map((values) => combine(...(values as [unknown, unknown]))) : pair;
  }

  mapFailure(fn: Callback): Chain {
    return this.transform(same, fn);
  }
  transform(onValue: Callback, onError: Callback): Chain {
    checkFunction(onValue, "the callback");
    const onFailed = failureStep(toHandler(onError), (cell, error) => cell.reject(error));
    return derive(this, (cell, source) => (source.status === "failed" ? onFailed : mapStep)(cell, source, onValue));
  }
  recover(handler: unknown, ofClass?: unknown): Chain {
    return derive(
      this,
      failureStep(toHandler(handler, ofClass), (cell, value) => cell.resolve(value)),
    );
  }
  recoverWith(handler: unknown, ofClass?: unknown): Chain {
    return derive(
      this,
      failureStep(toHandler(handler, ofClass), (cell, next) => cell.resolve(checkThenable(next))),
    );
  }
  fallbackTo(other: unknown): Chain {
    const fallback = chainOf(checkThenable(other));
    // Consumes the fallback from now on, so that nobody else's letting go cancels it.
    const hold = new Watcher(fallback, () => {});
    const result = this.recoverWith((error: Error) => fallback.mapFailure(() => error));
    result.whenSettled(() => {
      if (fallback.isCompleted && isRecoverable(fallback.result)) fallback.observe();
      letGo(result, hold);
    });
    return result;
  }

  // biome-ignore lint/suspicious/noThenProperty: being awaitable is the point
  then(onValue?: Callback, onError?: Callback): Promise<unknown> {
    return toPromise(this).then(onValue, onError);
  }
  catch(onError?: Callback): Promise<unknown> {
    return this.then(undefined, onError);
  }
  finally(onSettled?: () => unknown): Promise<unknown> {
    return toPromise(this).finally(onSettled);
  }

  cancel(reason?: unknown): boolean {
    return !this.isCompleted && this.interrupt(cancellation(reason));
  }
  timeout(ms: number): Chain {
    checkTime(ms, "timeout");
    return new Chain().listen(this, forward).limit({ timeout: ms });
  }
  shield(): this {
    if (!this.isCompleted) this.openRare().isShielded = true;
    return this;
  }
  ignore(): this {
    this.observe();
    return this;
  }
  [Symbol.dispose](): void {
    this.cancel();
  }
  [Symbol.iterator](): Iterator<unknown> {
    return suspend(this);
  }
  override toString(): string {
    return `Future(${this.isCompleted ? `${this.status}: ${show(this.result)}` : "pending"})`;
  }
}

function derive<Argument>(source: Cell, step: Step<Argument>, argument?: Argument): Chain {
  return new Chain().listen(source, step, argument, captureContext());
}

function same(value: unknown): unknown {
  return value;
}

/** A future of this copy for a future of any copy, a promise or a value. */
export function chainOf(input: unknown): Chain {
  if (input instanceof Chain) return input;
  const chain = new Chain();
  chain.resolve(input);
  return chain;
}
