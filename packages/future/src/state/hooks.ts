// Calls what waits for a future to settle. A hook may settle another future, and so on to any depth, as a cancel does
// through nested signals. So past a few levels, the rest waits until the outermost hook has returned.
import { JobList, throwUncaught } from "../runtime/queue.js";
import { CLEAN_UP, type Stoppable } from "./stoppable.js";

/** One is by far the most common. */
export type Hooks = (() => void) | (() => void)[];

const MOST_DEPTH = 32;
const tooDeep = /* @__PURE__ */ new JobList();
let depth = 0;

export function addHook(hooks: Hooks | undefined, hook: () => void): Hooks {
  if (!hooks) return hook;
  if (!Array.isArray(hooks)) return [hooks, hook];
  hooks.push(hook);
  return hooks;
}

export function callHooks(hooks: Hooks, of: Stoppable): void {
  if (depth >= MOST_DEPTH) {
    of.begin(CLEAN_UP);
    const run = (): void => {
      callHooks(hooks, of);
      of.end(undefined, CLEAN_UP);
    };
    tooDeep.add({ next: undefined, run });
    return;
  }
  depth++;
  if (Array.isArray(hooks)) hooks.forEach(call);
  else call(hooks);
  if (depth === 1) while (tooDeep.first) tooDeep.runFirst();
  depth--;
}

function call(hook: () => void): void {
  try {
    hook();
  } catch (thrown) {
    throwUncaught(thrown);
  }
}
