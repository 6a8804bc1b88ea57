// Where letting go (verdicts.ts) meets putting off (turns.ts). Neither may change what the other comes to.
import {
  afterOwnSteps,
  mayBeInLoop,
  mustRoundWait,
  mustStartWait,
  putOff,
  type StartingLine,
} from "../runtime/turns.js";
import type { Extras } from "./extras.js";
import { afterVerdicts, awaitVerdict, isVerdictPending } from "./verdicts.js";

/** What this needs to know of a future. */
interface Source {
  readonly isCompleted: boolean;
  readonly isLent: boolean;
  openExtras(): Extras;
}

/** The way to run a step later. */
type Later = (step: () => void) => void;

/** Whether the user's code is not to get the result of `source` right now. */
export function reasonToWait(source: Source, round: number): Later | undefined {
  if (mustRoundWait(round)) return putOff;
  // A cancel that is on its way here came before the user's code could see the loan, and so goes first.
  return isVerdictPending() && source.isLent ? afterVerdicts : undefined;
}

export function reasonNotToStart(round: number, line: StartingLine | undefined): Later | undefined {
  return mustStartWait(round, !line && isVerdictPending()) || line?.putOff ? (step) => putOff(step, line) : undefined;
}

/**
 * A loop that races one future again and again must find it there, also after a round that was put off. So that verdict
 * waits for the round, and leaves the last word to a later one if the loop has let go again.
 */
export function awaitVerdictOn(source: Source, round: number, verdict: (isLastWord: boolean) => void): void {
  const extras = source.openExtras();
  extras.letGoInRound = round;
  awaitVerdict(() => {
    const last = extras.letGoInRound;
    const retry = (): void => awaitVerdict(() => verdict(source.isCompleted || extras.letGoInRound === last));
    if (source.isCompleted || !mayBeInLoop(last) || !afterOwnSteps(retry)) verdict(true);
  });
}
