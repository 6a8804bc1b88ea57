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
import { isVerdictPending } from "./verdicts.js";

/** The way to run a step later. */
type Later = (step: () => void) => void;

export function reasonToWait(round: number, depth: number = WITHIN_A_ROUND): Later | undefined {
  return mustRoundWait(round, isVerdictPending() ? DESPITE_AN_EXCUSE : depth) ? putOff : undefined;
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
