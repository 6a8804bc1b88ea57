import { vi } from "vitest";

/** A partial function, written against the protocol alone. */
export function partial(isDefined, apply) {
  return {
    "upshot/partial": (input) => (isDefined(input) ? { state: "held", value: apply(input) } : { state: "empty" }),
  };
}

/** An outcome type that knows nothing of Upshot but the protocol. */
export class Foreign {
  constructor(readonly view) {}
  static held = (value) => new Foreign({ state: "held", value });
  static stopped = (reason) => new Foreign({ state: "stopped", reason });
  static empty = () => new Foreign({ state: "empty" });
  "upshot/outcome"() {
    return this.view;
  }
}

/** The packages loaded anew, as a second installed version would be. */
export async function secondCopy() {
  vi.resetModules();
  return {
    ...(await import("@upshot/core")),
    ...(await import("@upshot/option")),
    ...(await import("@upshot/either")),
    ...(await import("@upshot/either/async")),
    ...(await import("@upshot/try")),
  };
}

export function thrownBy(fn) {
  try {
    fn();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("Expected a throw");
}

export function throwing(thrown) {
  return () => {
    throw thrown;
  };
}

/** A callback that must not be called. */
export const unreachable = throwing(new Error("This callback must not be called"));
