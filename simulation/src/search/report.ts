import { VIOLATIONS, type ViolationKind } from "../checks/violation.js";
import { printProgram } from "../program/print.js";
import { printFault } from "../run/fault.js";
import type { Scenario } from "../run/run.js";
import type { Finding, Summary } from "./simulate.js";

function indent(text: string): string {
  return text.replace(/^/gm, "    ");
}

export function printScenario({ program, fault, isLoaded }: Scenario, trace: string[]): string {
  const conditions = `With ${printFault(fault)}, ${isLoaded ? "beside load" : "quiet"}:`;
  return [indent(printProgram(program)), conditions, indent(trace.join("\n"))].join("\n");
}

/** Each finding with the way to replay it, and then the counts. `command` is what runs the simulation. */
export function printSummary(summary: Summary, command = "npm run simulate --"): string {
  const { seed, programs, runs, seconds } = summary;
  const findings = Object.entries(summary.violations) as [ViolationKind, Finding][];
  const cases = findings.flatMap(([kind, { example }]) => [
    `${kind}: ${VIOLATIONS[kind]} (${example.detail})`,
    `Seed ${example.scenario.program.seed}, shrunk to:`,
    printScenario(example.scenario, example.trace),
    `Find it again: ${command} --seed ${example.scenario.program.seed} --programs 1 --kind ${kind}`,
    `Replay the shrunk run: ${command} --replay '${JSON.stringify(example.scenario)}'`,
    "",
  ]);
  const pace = ((1_000 * seconds) / Math.max(1, programs)).toFixed(1);
  const counts = findings.map(
    ([kind, { quiet, loaded, seeds }]) =>
      `${kind}: ${quiet} quiet runs, ${loaded} beside load; seeds ${seeds.join(" ")}`,
  );
  return [
    ...cases,
    `${programs} programs from seed ${seed}, ${runs} runs, ${seconds.toFixed(1)} s, ${pace} ms a program`,
    ...(counts.length > 0 ? counts : ["No violations"]),
  ].join("\n");
}
