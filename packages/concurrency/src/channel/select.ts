import { isPlainObject, misuse } from "@upshot/core/internal";
import type { Limits } from "@upshot/future";
import type { Taker } from "../waits/attempt.js";
import { waitToTake } from "../waits/taking.js";
import { type Commit, type Operation, receiptOf } from "./operation.js";

/** Which of the operations `Cases` committed, and how. */
type Selected<Cases> = {
  [Key in keyof Cases]: Cases[Key] extends Operation<infer T>
    ? { readonly key: Key; readonly done: false; readonly value: T } | { readonly key: Key; readonly done: true }
    : never;
}[keyof Cases];

type Case = [key: string, operation: Operation<unknown>];

function attempt(cases: Case[], taker: Taker<unknown>): (() => void) | undefined {
  function answer([key, operation]: Case, commit: Commit<unknown>): undefined {
    taker.resolve({ key, ...commit }, receiptOf(operation, commit));
  }
  for (const untried = [...cases]; untried.length > 0; ) {
    const [chosen] = untried.splice(Math.floor(Math.random() * untried.length), 1) as [Case];
    const commit = chosen[1]["upshot/poll"]();
    if (commit) return answer(chosen, commit);
  }
  // The first commit withdraws the others in the same step, so that only one ever happens.
  const withdrawals = cases.map((waiting) =>
    waiting[1]["upshot/enlist"]((commit) => {
      withdrawAll();
      answer(waiting, commit);
    }),
  );
  function withdrawAll(): void {
    for (const withdraw of withdrawals) withdraw();
  }
  return withdrawAll;
}

/**
 * A wait that commits exactly one operation, chosen at random among those that are ready. A closed channel is ready,
 * and gives `done: true`; its `receive` tells the error, if it was closed with one.
 *
 * @example
 * const chosen = await select({ job: jobs, sent: results.sending(1) }, { timeout: 1_000 });
 * if (chosen.key === "job" && !chosen.done) handle(chosen.value);
 */
export function select<Cases extends { [Key in keyof Cases]: Operation<unknown> }>(
  cases: Cases,
  limits?: Limits,
): Promise<Selected<Cases>>;
export function select(given: Record<string, Operation<unknown>>, limits?: Limits): Promise<unknown> {
  const cases = isPlainObject(given) ? Object.entries(given) : [];
  if (cases.length === 0) throw misuse("a record of at least one operation", given);
  for (const [key, operation] of cases) {
    if (!operation?.["upshot/poll"]) throw misuse(`${key} to be a channel or channel.sending(message)`, operation);
  }
  return waitToTake((taker) => attempt(cases, taker), limits, Object.values(given));
}
