import {
  applyOrRefuse,
  type Callback,
  checkFunction,
  checkPartial,
  errorToJSON,
  isThenable,
  refused,
  rethrow,
  show,
  suspend,
  toHandler,
} from "@upshot/core/internal";
import { None, Some } from "@upshot/option";
import type { Try } from "@upshot/try";
import { cancellation, isRecoverable } from "../errors.js";
import { checkTime } from "../limits/checks.js";
import { armLimits, type Limits } from "../limits/limits.js";
import { refuseWait } from "../limits/waiter.js";
import { report } from "../reports/handler.js";
import { abortReason } from "../runtime/abort.js";
import { captureContext, inContext } from "../runtime/context.js";
import { currentRound } from "../runtime/turns.js";
import { resolve, unwrapped } from "../state/adopt.js";
import { beFollowed, type Follow, type Followable } from "../state/bridge.js";
import { Watcher } from "../state/consumers.js";
import { noteDisposal } from "../state/disposal.js";
import { FutureState, forward, type Status, type Step } from "../state/future-state.js";
import { type Kind, PROMISE, WORK } from "../state/stoppable.js";
import { allValues } from "./join.js";
import { callBack, resultOf, toPromise, toTry } from "./observe.js";
import { checkThenable, failureStep, flatMapStep, mapStep, overcome, rejectWith } from "./steps.js";
import { SettledWaiter, StoppedWaiter } from "./waits.js";

const promises = /* @__PURE__ */ new WeakMap<FutureImpl, Promise<unknown>>();

/** The methods of a future, which future.ts documents, and those that the packages above build on. */
export class FutureImpl extends FutureState implements Followable {
  get "upshot/kind"(): string {
    return "Future";
  }
  get [Symbol.toStringTag](): string {
    return "Future";
  }
  get state(): Status {
    if (!this.isCompleted) return "pending";
    // Whoever has seen it succeed must find the value there.
    if (this.status === "succeeded") this.observe();
    return this.status;
  }
  get value(): unknown {
    return this.isCompleted ? Some(resultOf(this)) : None;
  }

  /** This, as the `Future<T>` that users see. The type tests hold the class to the interface. */
  typed<Public>(): Public {
    return this as unknown as Public;
  }

  /** Succeeds with `value`, or goes on to its result if it is a future or a promise. */
  resolve(value: unknown): void {
    resolve(this, value);
  }

  /** Runs work for this future. It counts as running meanwhile, in case it cancels its own future. */
  perform<Input>(work: (input: Input) => unknown, input: Input): void {
    this.begin();
    try {
      const value = work(input);
      this.end();
      resolve(this, value);
    } catch (thrown) {
      this.end();
      this.reject(thrown);
    }
  }

  /** Interrupts this when a limit is reached. `timeoutError` is for a timeout that was set earlier. */
  limit(limits: Limits | undefined, timeoutError?: Error): this {
    if (limits?.signal?.aborted) {
      this.cancel(abortReason(limits.signal));
    } else if (limits?.signal || limits?.timeout !== undefined) {
      this.whenSettled(
        armLimits(
          limits,
          (reason) => this.cancel(reason),
          (error) => this.interrupt(error),
          timeoutError,
        ),
      );
    }
    return this;
  }

  "upshot/follow"(...callbacks: Parameters<Follow>): () => void {
    return beFollowed(this, ...callbacks);
  }
  /** Lets `For` take a promise as a later step. */
  "upshot/lift"(step: unknown): unknown {
    return isThenable(step) ? futureOf(step) : step;
  }

  settled(limits?: Limits): Promise<Try<unknown>> {
    return refuseWait(limits) ?? new SettledWaiter(this).wait(limits);
  }
  stopped(limits?: Limits): Promise<void> {
    const refusal = refuseWait(limits);
    if (refusal) return refusal;
    const waiter = new StoppedWaiter();
    const answer = waiter.wait(limits);
    waiter.watch(this);
    return answer;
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

  map(fn: Callback): FutureImpl {
    checkFunction(fn, "the callback");
    return derive(this, mapStep, fn);
  }
  flatMap(fn: Callback): FutureImpl {
    checkFunction(fn, "the callback");
    return derive(this, flatMapStep, fn);
  }
  filter(test: Callback): FutureImpl {
    checkFunction(test, "the callback");
    return this.tap((value) => futureOfWork(test(value)).map((passes) => passes || rethrow(refused(value))));
  }
  collect(partial: unknown): FutureImpl {
    checkPartial(partial);
    return this.map((value) => applyOrRefuse(partial, value));
  }
  tap(fn: Callback): FutureImpl {
    checkFunction(fn, "the callback");
    return this.map((value) => futureOfWork(fn(value)).map(() => value));
  }
  tapSettled(effect: unknown): FutureImpl {
    const handler = toHandler(effect);
    // A cancel settles `seen`, so the effect runs then too, and nothing cancels the effect itself.
    const seen = new FutureState().listen(this, forward);
    const done = new FutureImpl();
    const runEffect = inContext(() =>
      done.perform(() => {
        // The effect is no handler: a failure is still owed to whoever comes after it.
        const called = handler(seen.status === "failed" ? toTry(seen) : resultOf(seen));
        return called.state === "held" ? called.value : undefined;
      }, undefined),
    );
    new Watcher(seen, runEffect);
    done.shield().onFailure(report);
    const tapped = new FutureImpl().listen(done, (future) => forward(future, seen));
    tapped.begin();
    done.whenStopped((lateErrors) => tapped.end(lateErrors));
    seen.whenSettled(() => tapped.take(seen));
    tapped.whenSettled(() => seen.isCompleted || tapped.cancelChild(seen));
    return tapped;
  }
  zip(other: unknown, combine?: (a: unknown, b: unknown) => unknown): FutureImpl {
    if (combine !== undefined) checkFunction(combine, "combine");
    const pair = allValues(new FutureImpl(), [this, futureOf(checkThenable(other))]);
    return combine ? pair.map((values) => combine(...(values as [unknown, unknown]))) : pair;
  }

  mapFailure(fn: Callback): FutureImpl {
    return derive(this, failureStep(toHandler(fn), rejectWith));
  }
  transform(onValue: Callback, onError: Callback): FutureImpl {
    checkFunction(onValue, "the callback");
    const onFailed = failureStep(toHandler(onError), rejectWith);
    return derive(this, (future, source) => (source.status === "failed" ? onFailed : mapStep)(future, source, onValue));
  }
  recover(handler: unknown, ofClass?: unknown): FutureImpl {
    return derive(this, failureStep(toHandler(handler, ofClass), resolve));
  }
  recoverWith(handler: unknown, ofClass?: unknown): FutureImpl {
    return derive(
      this,
      failureStep(toHandler(handler, ofClass), (future, next) => resolve(future, checkThenable(next))),
    );
  }
  fallbackTo(other: unknown): FutureImpl {
    const fallback = futureOf(checkThenable(other));
    // Consumes the fallback from now on, so that nobody else's letting go cancels it.
    const spare = new FutureState().listen(fallback, forward);
    const hasFailed = ({ status, result }: FutureState): boolean => status === "failed" && isRecoverable(result);
    spare.whenSettled(() => hasFailed(spare) && spare.observe());
    const result: FutureImpl = new FutureImpl().listen(this, () => {
      if (!hasFailed(this)) return forward(result, this);
      result.listen(spare, () => {
        if (spare.status === "succeeded") overcome(this, spare);
        forward(result, hasFailed(spare) ? this : spare);
      });
    });
    result.whenSettled(() => {
      if (hasFailed(fallback)) fallback.observe();
      result.cancelChild(spare);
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
  toPromise(): Promise<unknown> {
    const promise = promises.get(this) ?? toPromise(this);
    promises.set(this, promise);
    return promise;
  }

  cancel(reason?: unknown): boolean {
    return !this.isCompleted && this.interrupt(cancellation(reason));
  }
  timeout(ms: number): FutureImpl {
    checkTime(ms, "timeout");
    return new FutureImpl().listen(this, forward).limit({ timeout: ms });
  }
  shield(): this {
    if (this.state === "pending" || !this.isIdle) this.openExtras().isShielded = true;
    return this;
  }
  ignore(): this {
    if (this.status !== "succeeded") this.observe();
    return this;
  }
  [Symbol.dispose](): void {
    this.cancel();
    noteDisposal(this);
  }
  [Symbol.iterator](): Iterator<unknown> {
    return suspend(this);
  }
  toJSON(): object {
    const { state, result } = this;
    if (state === "pending") return { state };
    return state === "failed" ? { state, error: errorToJSON(result as Error) } : { state, value: result };
  }
  override toString(): string {
    return `Future(${this.isCompleted ? `${this.status}: ${show(this.result)}` : "pending"})`;
  }
}

/** A future whose `step` runs some code of the user's. */
export function derive<Argument>(source: FutureState, step: Step<Argument>, argument?: Argument): FutureImpl {
  return new FutureImpl().listen(source, step, argument, captureContext(), currentRound());
}

/** A future of this copy for a future of any copy, a bare promise or a value. */
export function futureOf(input: unknown): FutureImpl {
  return adopt(input, PROMISE);
}

/** `futureOf` for what some work or a callback returned. */
export function futureOfWork(returned: unknown): FutureImpl {
  return adopt(returned, WORK);
}

function adopt(input: unknown, kind: Kind): FutureImpl {
  const own = unwrapped(input);
  if (own instanceof FutureImpl) return own;
  const future = new FutureImpl();
  resolve(future, input, kind);
  return future;
}
