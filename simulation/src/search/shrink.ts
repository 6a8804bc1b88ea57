import type { ViolationKind } from "../checks/violation.js";
import type { Program } from "../program/program.js";
import { simplerPrograms } from "../program/simplify.js";
import type { Machine, Scenario } from "../run/run.js";
import { explore, like } from "./explore.js";

/** The simplest scenario to be found from `failing` that still shows `kind`. */
export async function shrink(machine: Machine, failing: Scenario, kind: ViolationKind): Promise<Scenario> {
  async function search(program: Program, isLoaded: boolean): Promise<Scenario | undefined> {
    let found: Scenario | undefined;
    await explore(machine, program, isLoaded, like(failing.fault), (scenario, { violations }) => {
      if (violations.some((violation) => violation.kind === kind)) found = scenario;
      return found !== undefined;
    });
    return found;
  }

  for (const program of simplerPrograms(failing.program)) {
    const simpler = await search(program, failing.isLoaded);
    if (simpler) return shrink(machine, simpler, kind);
  }
  const quiet = failing.isLoaded && (await search(failing.program, false));
  return quiet ? shrink(machine, quiet, kind) : failing;
}
