// Lets timers and I/O in during a long run of microtasks, so that an endless loop cannot starve the timeout that would
// stop it. Short of a second of that, only two things are put off to a later turn of the event loop:
//
// - A start: work that has not begun.
// - A round of a loop. A callback that was handed over from inside another is one round deeper, and so is each bind of
//   a `do` block. Only a loop gets deep, so the steps of other futures are never held back.
//
// While a verdict on a future that was let go is pending, a step may bring the consumer that saves it, and so has
// an excuse.
//
// A run is "short", then "suspect" once it has had a slice of time, and "long" if a second slice passes without a sign
// that the turn has ended. It is short again at any such sign. Nothing waits for one: if the sign is lost with its
// timer, one start is put off for no reason, on a timer of its own.
import { nextTurn } from "./host.js";
import { JobList, microtask } from "./queue.js";

const SLICE_MS = 2.5;
const STEPS_PER_READING = 8;
/** So that a jump of a fake clock, or a rest between two turns, is no long run. */
const MOST_MS_PER_READING = 1;
/** On a clock that stands still, a slice is 8,192 steps. */
const FROZEN_MS_PER_READING = SLICE_MS / 1_024;
/** How deep a loop must be for a step to be put off. It stops between two rounds if it can, with no timer running. */
export const AT_A_BIND = 16;
export const AT_A_FLAT_MAP = 20;
export const WITHIN_A_ROUND = 24;
export const DESPITE_AN_EXCUSE = 40;
/** This many microtasks in which nothing was put off mean that the long run is over. */
const QUIET_MICROTASKS = 32;

const STARVED_MS = 1_000;
const AWAITS_PER_READING = 128;
/** How many batches of verdicts excuse starts in one long run, which a loop of `await`s would else never end. */
const EXCUSES = 64;

let run: "short" | "suspect" | "long" = "short";
let steps = 0;
let lastReading = 0;
let elapsed = 0;
let quietMicrotasksLeft = 0;
let excusesLeft = 0;
let awaits = 0;
let lastAwaitReading = 0;
let starved = 0;
/** Whether this run has put off anything but the tasks of pools. */
let hasPutOffSteps = false;

/** Rounds are counted from `floor`, which rises to `deepest` whenever every loop is to count anew. */
let floor = 1;
let deepest = 1;
let round = 1;

/** What waits for the next turn, and whether that is sure to come. */
let backlog: JobList | undefined;
let isTurnSure = false;

/** The round of a callback that is handed over now. */
export function currentRound(): number {
  return round;
}

/** For the time of a callback that was handed over in `ofCallback`. Returns what to give to `leaveRound`. */
export function enterRound(ofCallback: number): number {
  const outer = round;
  round = Math.max(ofCallback, floor) + 1;
  if (round > deepest) deepest = round;
  return outer;
}

export function leaveRound(outer: number): void {
  round = outer;
}

/** Counts a start or a round of a loop, and says whether to `putOff` it. */
export function mustWait(): boolean {
  if (run !== "long" && ++steps % STEPS_PER_READING === 0) readClock();
  return run === "long";
}

export function mustStartWait(ofStart: number, hasExcuse: boolean): boolean {
  return mustWait() && !(hasExcuse && excusesLeft > 0 && ofStart - floor < DESPITE_AN_EXCUSE);
}

export function mustRoundWait(ofStep: number, depth: number): boolean {
  // `mustWait` may raise the floor, as every loop counts anew when the run becomes long.
  return ofStep - floor >= AT_A_BIND && mustWait() && ofStep - floor >= depth;
}

/**
 * Counts an `await` of a future that has settled. A loop of those starts nothing, and its results are not to be held
 * back. But one that has kept every timer waiting for a second may be waiting for one, and would never end.
 */
export function isStarving(): boolean {
  if (++awaits % AWAITS_PER_READING !== 0) return false;
  if (starved === 0) nextTurn(endRun);
  const now = performance.now();
  starved += Math.min(Math.max(now - lastAwaitReading, STARVED_MS / 8_192), STARVED_MS / 8);
  lastAwaitReading = now;
  return starved > STARVED_MS;
}

export function spendExcuse(): void {
  if (excusesLeft > 0) excusesLeft--;
}

/** Starts that must keep their order, as those of one pool. */
export interface StartingLine {
  /** How many of them have been put off. */
  putOff: number;
}

/** Runs `step` in a later turn, after what was put off before it. */
export function putOff(step: () => void, line?: StartingLine): void {
  if (line) line.putOff++;
  else hasPutOffSteps = true;
  function resumeStep(): void {
    if (line) line.putOff--;
    step();
  }
  openBacklog().add({ next: undefined, run: resumeStep });
}

/** If this run has put steps off, runs `callback` behind them, and says so. */
export function afterOwnSteps(callback: () => void): boolean {
  if (hasPutOffSteps) putOff(callback);
  return hasPutOffSteps;
}

/** A sign that the event loop has had a turn. */
export function endRun(): void {
  run = "short";
  steps = elapsed = starved = 0;
  hasPutOffSteps = false;
  round = floor = deepest;
  // A timer may be lost, so what is put off from now on gets another.
  if (!isTurnSure) backlog = undefined;
}

function readClock(): void {
  const now = performance.now();
  elapsed += now > lastReading ? Math.min(now - lastReading, MOST_MS_PER_READING) : FROZEN_MS_PER_READING;
  lastReading = now;
  if (elapsed < SLICE_MS) return;
  elapsed = 0;
  if (run === "short") {
    run = "suspect";
    nextTurn(endRun);
  } else {
    run = "long";
    excusesLeft = EXCUSES;
    // A loop that starts work is put off at a start, and so never with a result in its hand.
    round = floor = deepest;
  }
}

function openBacklog(): JobList {
  if (quietMicrotasksLeft === 0) microtask(countDown);
  quietMicrotasksLeft = QUIET_MICROTASKS;
  if (backlog) return backlog;
  const opened = new JobList();
  backlog = opened;
  isTurnSure = nextTurn(() => resume(opened));
  return opened;
}

/** Ends the run within its own turn, so that the timers and the I/O of the next find it short. */
function countDown(): void {
  if (--quietMicrotasksLeft > 0) microtask(countDown);
  else endRun();
}

function resume(jobs: JobList): void {
  if (backlog === jobs) backlog = undefined;
  endRun();
  while (jobs.first && !mustWait()) jobs.runFirst();
  if (jobs.first) openBacklog().add(jobs.first, jobs.last);
}
