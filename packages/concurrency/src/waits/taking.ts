// The waits that take something: a message or a permit. When work passes one its own signal, the wait's promise can lend
// its answer to futures, and takes it back if they all let go before any code of the user's has seen it.
//
//   waiting ── an answer ──▶ answered ── it is seen ──▶ over
//   waiting or answered ── the last borrower gives it back, or the signal aborts with none ──▶ withdrawn
//   withdrawn ── someone wants it after all ──▶ waiting
//
// The promise is fulfilled only once it has been seen, so what has gone back can never also arrive through it.
import { armLimits, type Borrowing, type Lender, type Limits, refuseWait, timeoutError } from "@upshot/future/internal";
import { ChannelClosedError } from "../errors.js";
import type { Attempt, OnTaken, Taken, Taker } from "./attempt.js";
import { countBorrowed, withoutOvertaking } from "./overtaking.js";

/** `channels` are those that it may take from. */
export function waitToTake<T>(
  given: Attempt<T>,
  limits: Limits | undefined,
  channels: readonly object[] = [],
): Promise<T> {
  const refusal = refuseWait(limits);
  if (refusal) return refusal;
  const ofWork = limits?.signal && "upshot/work" in limits.signal ? limits.signal : undefined;
  const attempt = withoutOvertaking(given, channels, !!ofWork);
  if (ofWork) return new Taking(attempt, ofWork, { timeout: limits?.timeout }, channels);
  return new Promise((resolve, reject) => begin(attempt, limits, { resolve, reject }));
}

/** A wait around another that can give back. It has no limits of its own, and ends as that one does. */
export function passOn<T>(attempt: Attempt<T>, ofWork: AbortSignal): Promise<T> {
  return new Taking(attempt, ofWork, undefined, []);
}

/** `waitToTake` for machinery, which gives back by hand. `onTaken` gets the way to do so at once. */
export function waitForTaken<T>(attempt: Attempt<T>, limits: Limits | undefined, onTaken?: OnTaken): Promise<Taken<T>> {
  return (
    refuseWait(limits) ??
    new Promise((fulfil, reject) => {
      function resolve(value: T, giveBack?: () => void): void {
        onTaken?.(giveBack);
        fulfil({ value, giveBack });
      }
      begin(attempt, limits, { resolve, reject });
    })
  );
}

/** Makes an attempt within `limits`, and returns the way to withdraw it. */
function begin<T>(
  attempt: Attempt<T>,
  limits: Limits | undefined,
  taker: Taker<T>,
  late?: Error,
): (() => void) | undefined {
  if (!limits) return attempt(taker);
  let disarm: (() => void) | undefined;
  let isAnswered = false;
  function noteAnswer(): void {
    isAnswered = true;
    disarm?.();
  }
  const withdraw = attempt({
    resolve(value, giveBack) {
      noteAnswer();
      taker.resolve(value, giveBack);
    },
    reject(reason) {
      noteAnswer();
      taker.reject(reason);
    },
  });
  if (!withdraw) return undefined;
  function leave(): void {
    disarm?.();
    withdraw?.();
  }
  function giveUp(reason: unknown): void {
    leave();
    if (!isAnswered) taker.reject(reason);
  }
  // A `where` may have aborted it.
  if (limits.signal?.aborted) giveUp(limits.signal.reason);
  else disarm = armLimits(limits, giveUp, giveUp, late);
  return leave;
}

type Borrower = Parameters<Borrowing["listen"]>;

class Taking<T> extends Promise<T> implements Lender {
  readonly #promise: Taker<T>;
  readonly #attempt: Attempt<T>;
  readonly #signal: AbortSignal;
  readonly #hasLimits: boolean;
  readonly #timeout: { readonly ms: number; readonly since: number; readonly error: Error | undefined } | undefined;
  readonly #borrowers = new Set<Borrower>();
  #state: "waiting" | "answered" | "withdrawn" | "over" = "withdrawn";
  readonly #channels: readonly object[];
  #isSeen = false;
  #isCounted = false;
  #taken: Taken<T> | undefined;
  /** Withdraws the attempt, or once that is answered stops listening to the signal. */
  #leave: (() => void) | undefined;

  constructor(
    attempt: Attempt<T>,
    signal: AbortSignal,
    limits: Pick<Limits, "timeout"> | undefined,
    channels: readonly object[],
  ) {
    let promise!: Taker<T>;
    super((resolve, reject) => {
      promise = { resolve, reject };
    });
    this.#promise = promise;
    this.#attempt = attempt;
    this.#channels = channels;
    this.#signal = signal;
    this.#hasLimits = !!limits;
    const ms = limits?.timeout;
    this.#timeout = ms === undefined ? undefined : { ms, since: performance.now(), error: timeoutError(ms) };
    this.#start(ms);
  }

  /** `await`, `then` and `Promise.all` all read this first. They find a native promise, and the wait knows it is seen. */
  // biome-ignore lint/complexity/useLiteralKeys: a getter can only have this name if it is computed
  override get ["constructor"](): PromiseConstructor {
    // A class that Babel has compiled asks its prototype what to construct.
    if (!(#state in this)) return Taking as never;
    this.#see();
    return Promise;
  }

  get "upshot/borrow"(): (() => Borrowing) | undefined {
    return this.#isSeen || this.#state === "over" ? undefined : () => this.#lend();
  }

  #lend(): Borrowing {
    let borrower: Borrower;
    return {
      listen: (...callbacks) => {
        borrower = callbacks;
        this.#borrowers.add(borrower);
        if (this.#state === "withdrawn") this.#startAgain();
        else if (this.#taken) this.#answer(this.#taken, [borrower]);
        this.#recount();
      },
      keep: () => this.#see(),
      giveBack: () => {
        if (this.#borrowers.delete(borrower)) this.#withdrawIfUnwanted();
        this.#recount();
      },
    };
  }

  #start(timeout: number | undefined): void {
    this.#state = "waiting";
    const taker: Taker<T> = {
      resolve: (value, giveBack) => this.#answer({ value, giveBack }, [...this.#borrowers]),
      reject: (reason) => this.#fail(reason),
    };
    const leave = begin(
      this.#attempt,
      this.#hasLimits ? { signal: this.#signal, timeout } : undefined,
      taker,
      this.#timeout?.error,
    );
    if (this.#state === "waiting") this.#leave = leave;
  }

  #startAgain(): void {
    const timeout = this.#timeout;
    if (this.#signal.aborted) this.#fail(this.#signal.reason);
    else this.#start(timeout && Math.max(0, timeout.ms - Math.max(0, performance.now() - timeout.since)));
  }

  #answer(taken: Taken<T>, borrowers: Borrower[]): void {
    if (this.#state === "waiting") this.#leave = undefined;
    this.#stopListening();
    this.#state = "answered";
    this.#taken = taken;
    if (this.#isSeen) this.#see();
    // Most are awaited or bound within a microtask, and need no listener.
    else if (borrowers.length === 0) Promise.resolve().then(() => this.#watchSignal());
    for (const [onValue] of borrowers) onValue(taken.value);
  }

  /** The work may be cancelled before it gets round to binding this wait. */
  #watchSignal(): void {
    if (!this.#taken?.giveBack || this.#borrowers.size > 0 || this.#leave) return;
    if (this.#signal.aborted) this.#withdrawIfUnwanted();
    else this.#leave = armLimits({ signal: this.#signal }, () => this.#withdrawIfUnwanted());
  }

  #fail(reason: unknown): void {
    const isAbort = this.#signal.aborted && reason === this.#signal.reason;
    const borrowers = [...this.#borrowers];
    this.#borrowers.clear();
    this.#recount();
    // A cancel stays quiet: the rejection comes only if someone asks.
    this.#state = isAbort && !this.#isSeen ? "withdrawn" : "over";
    if (this.#state === "over") this.#promise.reject(reason);
    if (this.#state === "over" && borrowers.length > 0) this.catch(() => {});
    for (const [, onError] of borrowers) onError(reason, isAbort || reason instanceof ChannelClosedError);
  }

  #see(): void {
    this.#isSeen = true;
    this.#recount();
    if (this.#state === "withdrawn") this.#startAgain();
    if (!this.#taken) return;
    this.#stopListening();
    this.#promise.resolve(this.#taken.value);
    this.#state = "over";
    this.#taken = undefined;
  }

  #withdrawIfUnwanted(): void {
    if (this.#isSeen || this.#borrowers.size > 0 || this.#state === "over") return;
    // What cannot be undone, such as a send, is kept for whoever asks.
    if (this.#taken && !this.#taken.giveBack) return;
    const taken = this.#taken;
    this.#stopListening();
    this.#state = "withdrawn";
    this.#taken = undefined;
    taken?.giveBack?.();
  }

  #recount(): void {
    const isBorrowed = this.#borrowers.size > 0 && !this.#isSeen;
    if (isBorrowed !== this.#isCounted) countBorrowed(this.#channels, isBorrowed ? 1 : -1);
    this.#isCounted = isBorrowed;
  }

  #stopListening(): void {
    this.#leave?.();
    this.#leave = undefined;
  }
}
