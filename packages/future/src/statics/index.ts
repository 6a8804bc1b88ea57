import { futureOf } from "../methods/future-impl.js";
import { onUnobservedFailure } from "../reports/unobserved.js";
import { all, allSettled, any, race } from "./combinators.js";
import { runDo } from "./do.js";
import { resolveDeep } from "./resolve-deep.js";
import { type RetryOptions, retry } from "./retry.js";
import { create, failed, from, sleep } from "./work.js";

/** The members of `Future`, which future.ts documents. */
export const statics = {
  successful: futureOf,
  failed,
  from,
  sleep,
  create,
  all,
  allSettled,
  race,
  any,
  retry: (work: Parameters<typeof retry>[0], options?: RetryOptions<never>) => retry(work, options),
  do: (body: Parameters<typeof runDo>[0]) => runDo(body),
  resolveDeep,
  onUnobservedFailure,
};
