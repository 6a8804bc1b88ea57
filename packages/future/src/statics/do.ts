// The driver of `Future.do` and of `FutureEither.do`. A block is
//
//   running ── returns or throws ──▶ ended
//   running ── a cancel ──▶ cancelled ── what it was bound to has closed ──▶ closing ── its `finally`s end ──▶ ended
//
// Once it has ended and what it cancelled has stopped, its clean-ups run. Only then does its future settle, unless a
// cancel has settled it, and then it has not stopped until they have run.
//
// An outcome that has stopped is thrown into the block, unless that has `Endings`. Then the block returns from there.
import { isOutcome, type Outcome } from "@upshot/core";
import {
  type Acquirable,
  allOrNothing,
  checkFunction,
  checkGenerator,
  type Endings,
  isThenable,
  kindOf,
  noValue,
  type Release,
  type Steps,
  subjectOf,
  toThrown,
  unbindable,
} from "@upshot/core/internal";
import { FutureImpl } from "../methods/future-impl.js";
import { receive } from "../methods/steps.js";
import { captureContext } from "../runtime/context.js";
import { enqueue } from "../runtime/queue.js";
import { AT_A_BIND, currentRound, enterRound, leaveRound } from "../runtime/turns.js";
import { resolve } from "../state/adopt.js";
import { Watcher } from "../state/consumers.js";
import { ownDisposals } from "../state/disposal.js";
import type { FutureState } from "../state/future-state.js";
import { reasonToWait } from "../state/later.js";
import { CLEAN_UP, PROMISE, WORK } from "../state/stoppable.js";
import { CleanUps, type DeferContext } from "./clean-ups.js";
import { from, soon } from "./work.js";
import { type WorkContext, WorkContextImpl } from "./work-context.js";

/** What the body of `Future.do` receives. */
export interface BlockContext extends WorkContext, DeferContext {}

/** How a block's future gives its value, and a stop. Neither runs code of the user's. */
export type BlockEndings = Pick<Endings<Outcome>, "returned" | "stopped">;

type Method = "next" | "throw" | "return";

class Block {
  readonly future = new FutureImpl();
  /** What the generator itself comes to. All that the block binds runs on its behalf. */
  readonly #outcome = new FutureImpl();
  readonly #cleanUps = new CleanUps(this.future);
  readonly #context = captureContext();
  readonly #generator: Steps;
  readonly #endings: BlockEndings | undefined;
  /** What the first stop ends the block with. One in a `finally` only follows from that. */
  #stop: Outcome | undefined;
  #state: "running" | "cancelled" | "closing" | "ended" = "running";
  #bound: Watcher<FutureState, FutureState> | undefined;
  #round = currentRound();
  /** The generator's end and its outcome, which come in either order. */
  #endsAwaited = 2;

  constructor(body: (context: BlockContext) => Steps, endings: BlockEndings | undefined) {
    this.#endings = endings;
    // The first hook, so that no other finds a cancelled block stopped.
    this.future.whenSettled(() => this.future.isInterrupted && this.#cancel());
    this.#generator = body(Object.assign(new WorkContextImpl(this.future), { defer: this.#cleanUps.defer }));
    checkGenerator(this.#generator, Symbol.iterator);
    new Watcher<FutureState, FutureState>(this.#outcome, () => this.#takeOutcome(), this.future);
    soon(this.#outcome, this.#context, () => this.#resume("next"));
  }

  /** A plain `Future.do` with no clean-up does not wait, as programs may count on `using` to abandon stuck work. */
  onDisposed(future: FutureState): void {
    if (future !== this.future && (this.#endings || !this.#cleanUps.isEmpty)) this.#outcome.inherit(future);
  }

  #resume(method: Method, input?: unknown): void {
    const outer = enterRound(this.#round);
    this.#round = currentRound();
    const outerOwner = ownDisposals(this);
    this.#context.runInAsyncScope(() => this.#advance(method, input), undefined);
    ownDisposals(outerOwner);
    leaveRound(outer);
  }

  #advance(method: Method, input: unknown): void {
    try {
      const { done, value } = this.#generator[method](input);
      if (!done) {
        this.#bind(value);
        return;
      }
      resolve(this.#outcome, value, PROMISE);
    } catch (thrown) {
      (this.future.isCompleted ? this.future : this.#outcome).reject(thrown);
    }
    this.#state = "ended";
    this.#noteEnd();
  }

  #bind(yielded: unknown): void {
    const subject = subjectOf(yielded);
    if (this.#endings && isOutcome(subject) && !isThenable(subject)) this.#stopAt(subject, this.#endings);
    // A Left is a value until it is thrown, so a cancel that comes first leaves nothing to report.
    else if (kindOf(subject) === "Either") this.#await(from(subject).ignore());
    else if (isThenable(subject) || isOutcome(subject)) this.#await(from(subject));
    else if (isAcquirable(subject)) this.#acquire(subject);
    else if (this.#state === "closing") enqueue(() => this.#resume("return"));
    // Failing from outside closes the block, so that its `catch` cannot hide the misuse.
    else this.future.interrupt(unbindable("a Future, an outcome, a Resource or $(promise)", yielded));
  }

  #stopAt(outcome: Outcome, endings: BlockEndings): void {
    if (this.#state === "cancelled") return;
    this.#stop ??= endings.stopped(outcome);
    this.#advance("return", undefined);
  }

  #await(source: FutureState): void {
    const bound = new Watcher<FutureState, FutureState>(source, () => this.#answer(source, bound), this.#outcome);
    this.#bound = bound;
    // A block that cancelled itself has run on to this bind.
    if (this.#state === "cancelled") this.#letGo();
  }

  #answer(source: FutureState, bound: unknown): void {
    const proceed = (): void => {
      if (this.#bound !== bound) return;
      if (source.status === "failed") this.#resume("throw", toThrown(receive(source) as Error));
      else this.#resume("next", receive(source));
    };
    // Nothing can cancel a block again, so one that is closing is sure to see the answer.
    if (this.#state === "closing") source.observe();
    this.#outcome.take(source);
    const later = reasonToWait(this.#round, AT_A_BIND);
    if (later) later(proceed);
    else proceed();
  }

  /** Nothing interrupts an acquisition, so a block that is cancelled meanwhile closes after it. */
  #acquire(resource: Acquirable): void {
    if (this.#state === "cancelled") return;
    const cleanUps = this.#cleanUps;
    const acquisition = new FutureImpl().shield();
    function* steps(): Steps<void> {
      const releases: Release[] = [];
      try {
        const value = yield* allOrNothing(resource["upshot/acquire"], releases);
        cleanUps.deferReleases(releases);
        // The value of a synchronous Resource is bound as it is, also a promise. No user sees this future.
        acquisition.settle("succeeded", value);
      } catch (thrown) {
        acquisition.reject(thrown);
      }
    }
    this.#outcome.begin(CLEAN_UP);
    this.#await(acquisition);
    acquisition.whenSettled(() => {
      if (this.#state === "cancelled" && acquisition.status === "failed") this.future.reject(receive(acquisition));
      this.#outcome.end(undefined, CLEAN_UP);
    });
    cleanUps.runSteps(steps());
  }

  #cancel(): void {
    this.future.begin(CLEAN_UP);
    this.#outcome.interrupt(this.future.result as Error);
    if (this.#state === "ended") return;
    this.#state = "cancelled";
    this.#letGo();
    // From the queue, because the block may be running now.
    enqueue(() => this.#outcome.whenIdle(() => this.#close(), CLEAN_UP));
  }

  #letGo(): void {
    if (this.#bound) this.#outcome.letGo(this.#bound);
    this.#bound = undefined;
  }

  #close(): void {
    if (this.#state === "ended") return;
    this.#state = "closing";
    this.#resume("return");
  }

  #takeOutcome(): void {
    this.future.take(this.#outcome);
    this.#noteEnd();
  }

  #noteEnd(): void {
    if (--this.#endsAwaited > 0) return;
    if (this.#cleanUps.isEmpty) this.#finish();
    else this.#outcome.whenIdle(() => this.#cleanUps.run(this.#outcome, () => this.#finish(), this.#stopError()), WORK);
  }

  /** What `get` throws for the stop. */
  #stopError(): Error | undefined {
    const view = this.#stop?.["upshot/outcome"]();
    return view?.state === "stopped" ? noValue(view) : undefined;
  }

  #finish(): void {
    const wasCancelled = this.future.isCompleted;
    const returned = this.#endings?.returned;
    this.#cleanUps.settleAs(this.#outcome, returned && ((value) => this.#stop ?? returned(value)));
    if (!wasCancelled) return;
    // What a `finally` bound may still run.
    this.future.inherit(this.#outcome);
    this.future.end(undefined, CLEAN_UP);
  }
}

function isAcquirable(subject: unknown): subject is Acquirable {
  return typeof (subject as Partial<Acquirable> | undefined)?.["upshot/acquire"] === "function";
}

export function runDo(body: (context: BlockContext) => Steps, endings?: BlockEndings): FutureImpl {
  checkFunction(body, "the body");
  return new Block(body, endings).future;
}
