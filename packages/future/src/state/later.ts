// Where letting go (verdicts.ts) meets putting off (turns.ts). Neither may change what the other comes to. A verdict is
// never put off. So while one is pending, the steps that may bring a new consumer go ahead, and a loop that lets go in
// each round is put off at its race, which still holds all its inputs then.
import {
  DESPITE_AN_EXCUSE,
  mustRoundWait,
  mustStartWait,
  putOff,
  type StartingLine,
  WITHIN_A_ROUND,
} from "../runtime/turns.js";
import { type Source, Watcher } from "./consumers.js";
import { afterVerdicts, isVerdictPending } from "./verdicts.js";

/** The way to run a step later. */
type Later = (step: () => void) => void;

/** Whether the user's code is not to get the result of `source` right now. */
export function reasonToWait(
  source: { readonly isLent: boolean },
  round: number,
  depth: number = WITHIN_A_ROUND,
): Later | undefined {
  const isPending = isVerdictPending();
  if (mustRoundWait(round, isPending ? DESPITE_AN_EXCUSE : depth)) return putOff;
  // A cancel that is on its way here came before the user's code could see the loan, and so goes first.
  return isPending && source.isLent ? afterVerdicts : undefined;
}

export function reasonNotToStart(round: number, line: StartingLine | undefined): Later | undefined {
  return mustStartWait(round, !line && isVerdictPending()) || line?.putOff ? (step) => putOff(step, line) : undefined;
}

/** The inputs of one combinator, which it hears of in the order that they settled. */
export interface Inputs extends StartingLine {
  readonly round: number;
}

export class InputWatcher<S extends Source<S>> extends Watcher<S, S> {
  constructor(
    input: S,
    hear: (input: S) => void,
    combinator: S,
    readonly inputs: Inputs,
  ) {
    super(input, hear, combinator);
  }

  override run(): void {
    const { source, inputs } = this;
    if (source && (inputs.putOff > 0 || mustRoundWait(inputs.round, WITHIN_A_ROUND))) putOff(() => super.run(), inputs);
    else super.run();
  }
}
