import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { VIOLATIONS } from "./checks/violation.js";
import { loadLibrary } from "./library.js";
import { install } from "./run/globals.js";
import { Loop } from "./run/loop.js";
import { run, type Scenario } from "./run/run.js";
import { printScenario, printSummary } from "./search/report.js";
import { simulate } from "./search/simulate.js";

const USAGE = `npm run simulate -- [options]

  --programs N       Run N programs. The default is 1000.
  --seconds S        Run for S seconds instead.
  --seed N           The seed of the first program, from which the others count up. The default is 1.
  --library FOLDER   Run on another checkout, which must be built.
  --keep-going       Go on after a failure, and count the violations of each kind.
  --kind KIND        Look for this kind of violation only.
  --json             Print the summary as JSON.
  --replay SCENARIO  Run one scenario, as a failure prints it, and show its steps.

It exits with 1 if it finds a violation, and with 2 if it cannot run.`;

function toNumber(name: string, text: string | undefined, pattern = /^\d+$/): number | undefined {
  if (text !== undefined && !pattern.test(text)) throw new RangeError(`Expected --${name} to be a number, not ${text}`);
  return text === undefined ? undefined : Number(text);
}

/** Says whether all was well. */
async function main(): Promise<boolean> {
  const text = { type: "string" } as const;
  const flag = { type: "boolean" } as const;
  const { values } = parseArgs({
    options: {
      programs: text,
      seconds: text,
      seed: text,
      library: text,
      kind: text,
      replay: text,
      "keep-going": flag,
      json: flag,
      help: flag,
    },
  });
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const { kind } = values;
  if (kind !== undefined && !Object.hasOwn(VIOLATIONS, kind)) {
    throw new RangeError(`Expected --kind to be one of ${Object.keys(VIOLATIONS).join(", ")}`);
  }
  const seed = toNumber("seed", values.seed) ?? 1;
  const seconds = toNumber("seconds", values.seconds, /^\d+(\.\d+)?$/);
  const programs = toNumber("programs", values.programs) ?? (seconds === undefined ? 1_000 : undefined);
  // npm runs a script in the root, and tells where it was called.
  const folder = values.library && resolve(process.env.INIT_CWD ?? "", values.library);

  const loop = new Loop();
  install(loop);
  const machine = { loop, library: await loadLibrary(loop, folder) };

  if (values.replay !== undefined) {
    const scenario: Scenario = JSON.parse(values.replay);
    const trace: string[] = [];
    const { violations } = await run(machine, scenario, trace);
    const lines = [printScenario(scenario, trace), ...violations.map(({ kind, detail }) => `${kind}: ${detail}`)];
    console.log(values.json ? JSON.stringify({ violations, trace }) : lines.join("\n"));
    return violations.length === 0;
  }

  const summary = await simulate(machine, { seed, programs, seconds, kind, keepGoing: values["keep-going"] });
  const command = `npm run simulate --${folder ? ` --library ${folder}` : ""}`;
  const features = [...machine.library.features];
  console.log(values.json ? JSON.stringify({ ...summary, features }) : printSummary(summary, command));
  return Object.keys(summary.violations).length === 0;
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  console.error(`${error}\n\n${USAGE}`);
  process.exitCode = 2;
}
