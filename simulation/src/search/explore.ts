import type { Program } from "../program/program.js";
import { Random } from "../random.js";
import type { Fault } from "../run/fault.js";
import { type Machine, run, type Scenario } from "../run/run.js";
import type { Step, World } from "../run/world.js";

const TARGETS = ["task", "task", "signal", "signal", 0, 1, 2, 3] as const;
const LAGS = [0, 0, 0, 0, 1, 1, 2, 3, 4, 6] as const;

/** Which faults to try at a step. */
export type Plan = (faults: FaultsAt, isLoaded: boolean, random: Random) => Fault[];

interface FaultsAt {
  cancel(target: "task" | "signal" | number, lag: number): Fault;
  /** None where the step cannot throw, or an earlier one has tried the same timeout. */
  readonly others: Fault[];
}

/** Quiet, each type of fault. Beside load, where a run costs several times as much, one of them. */
export const sample: Plan = ({ cancel, others }, isLoaded, random) => {
  const faults = [cancel(random.pick(TARGETS), random.pick(LAGS)), ...others];
  return isLoaded ? [random.pick(faults)] : faults;
};

/** `fault` and its near kin, so that it is found again after shrinking has moved the steps. */
export function like(fault: Fault | undefined): Plan {
  return ({ cancel, others }) => {
    if (fault?.type !== "cancel") return others.filter(({ type }) => type === fault?.type);
    const targets = typeof fault.target === "number" ? [0, 1, 2] : [fault.target];
    return [...new Set([0, fault.lag])].flatMap((lag) => targets.map((target) => cancel(target, lag)));
  };
}

/** Every target and lag. */
export const exhaust: Plan = ({ cancel, others }) => [
  ...others,
  ...[...new Set(LAGS)].flatMap((lag) => [...new Set(TARGETS)].map((target) => cancel(target, lag))),
];

/** Runs `program` with no fault and then with those of `plan` at each step in turn, until `onRun` returns true. */
export async function explore(
  machine: Machine,
  program: Program,
  isLoaded: boolean,
  plan: Plan,
  onRun: (scenario: Scenario, world: World) => boolean,
): Promise<void> {
  const random = new Random(program.seed, 2);
  const plain = await run(machine, { program, isLoaded });
  if (onRun({ program, isLoaded }, plain)) return;
  for (const step of plain.steps.keys()) {
    for (const fault of plan(faultsAt(step, plain.steps, random), isLoaded, random)) {
      const scenario = { program, isLoaded, fault };
      if (onRun(scenario, await run(machine, scenario))) return;
    }
  }
}

function faultsAt(step: number, steps: Step[], random: Random): FaultsAt {
  const others: Fault[] = [];
  if (steps[step]?.canThrow) others.push({ type: "throw", step });
  // A timer cannot fire between two steps of one turn.
  if (steps[step]?.turn !== steps[step - 1]?.turn) others.push({ type: "timeout", step, target: random.below(3) });
  return { others, cancel: (target, lag) => ({ type: "cancel", step, target, lag }) };
}
