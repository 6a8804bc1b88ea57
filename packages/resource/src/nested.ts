// `yield*` takes a frame of the call stack for each level of delegation. Resources are built from each other to any
// depth, so the outermost runs the steps of the inner ones from a stack of its own.

import type { Acquire, Exit, Steps } from "@upshot/core/internal";
import { lastOf } from "@upshot/core/internal";

/** Asks `flatten` to run `steps`, and to answer with how they ended. */
class Descent {
  constructor(readonly steps: Steps) {}
}

/** `acquire` at no cost to the call stack. Its steps can only run inside `flatten`. */
export function nested(acquire: Acquire): Acquire {
  return function* (releases) {
    return yield new Descent(acquire(releases));
  };
}

/** `outermost` as ordinary steps, which yield only what must be awaited. */
export function* flatten(outermost: Steps): Steps {
  const stack = [outermost];
  let answer: Exit = { state: "held", value: undefined };
  for (let steps = lastOf(stack); steps; steps = lastOf(stack)) {
    try {
      const step: IteratorResult<unknown> =
        answer.state === "held" ? steps.next(answer.value) : steps.throw(answer.reason);
      answer = { state: "held", value: step.value };
      if (step.done) stack.pop();
      else if (step.value instanceof Descent) stack.push(step.value.steps);
      else answer = yield* exitOf(step.value);
    } catch (reason) {
      stack.pop();
      answer = { state: "stopped", reason };
    }
  }
  if (answer.state === "stopped") throw answer.reason;
  return answer.value;
}

function* exitOf(awaited: unknown): Steps<Exit> {
  try {
    return { state: "held", value: yield awaited };
  } catch (reason) {
    return { state: "stopped", reason };
  }
}
