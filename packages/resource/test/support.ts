import { Resource } from "@upshot/resource";

/** The tests of both flavours are one suite. `step` makes a callback of the flavour, and `block` a generator body. */
export const flavours = [
  { name: "Resource", R: Resource, step: (fn) => fn, block: (body) => body },
  {
    name: "Resource.async",
    R: Resource.async,
    // The turn that passes first shows whether the step was awaited.
    step: (fn) => async (value) => fn(await value),
    block: (body) =>
      async function* (...args) {
        return yield* body(...args);
      },
  },
];

/** Makes resources that log "+name" and "-name". */
export function tracker({ R, step }) {
  const log = [];
  function tracked(name, { onAcquire, onRelease } = {}) {
    const acquire = () => {
      onAcquire?.();
      log.push(`+${name}`);
      return name;
    };
    const release = (value) => {
      log.push(`-${value}`);
      onRelease?.();
    };
    return R.make(step(acquire), step(release));
  }
  return { log, tracked };
}
