import { isPlainObject, misuse } from "@upshot/core/internal";
import { type Limits, refuseWait, Waiter } from "@upshot/future/internal";
import type { Operation } from "./operation.js";

/** Which of the operations `Cases` committed, and how. */
type Selected<Cases> = {
  [Key in keyof Cases]: Cases[Key] extends Operation<infer T>
    ? { readonly key: Key; readonly done: false; readonly value: T } | { readonly key: Key; readonly done: true }
    : never;
}[keyof Cases];

type Case = [key: string, operation: Operation<unknown>];

class Selection extends Waiter<unknown> {
  readonly #withdrawals: (() => void)[];

  constructor(cases: Case[]) {
    super();
    // The first commit withdraws the others in the same step, so that only one ever happens.
    this.#withdrawals = cases.map(([key, operation]) =>
      operation["upshot/enlist"]((commit) => this.resolve({ key, ...commit })),
    );
  }

  protected withdraw(): void {
    for (const withdraw of this.#withdrawals) withdraw();
  }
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
  const refusal = refuseWait(limits);
  if (refusal) return refusal;
  for (const untried = [...cases]; untried.length > 0; ) {
    const [[key, operation]] = untried.splice(Math.floor(Math.random() * untried.length), 1) as [Case];
    const commit = operation["upshot/poll"]();
    if (commit) return Promise.resolve({ key, ...commit });
  }
  return new Selection(cases).wait(limits);
}
