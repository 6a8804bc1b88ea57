// Resources of both kinds run on one set of steps: generators that yield what must be awaited. A synchronous resource
// never yields, so its steps run to their end at once.

/** Work that gives a `T`. It yields what it waits for, and is resumed with the result. */
export type Steps<T = unknown> = Generator<unknown, T, unknown>;

type Wait = (awaited: unknown) => unknown;

/** Runs `steps`. The result is a promise only if they waited for something, which goes through `wait`. */
export function runSteps(steps: Steps, wait: Wait = (awaited) => awaited): unknown {
  const first = steps.next();
  return first.done ? first.value : runRest(steps, first, wait);
}

async function runRest(steps: Steps, first: IteratorResult<unknown, unknown>, wait: Wait): Promise<unknown> {
  let step = first;
  while (!step.done) {
    step = await Promise.resolve(wait(step.value)).then(
      (value) => steps.next(value),
      (thrown) => steps.throw(thrown),
    );
  }
  return step.value;
}
