import { FAR } from "./loop.js";
import type { World } from "./world.js";

/** What goes wrong in a run, and at which of the program's steps. */
export type Fault = { readonly step: number } & (
  | { readonly type: "throw" }
  /** One of the far timeouts that are set, counted round from the outermost, is the next timer to fire. */
  | { readonly type: "timeout"; readonly target: number }
  /** `lag` microtasks later. A number counts round the pending futures, from the newest. */
  | { readonly type: "cancel"; readonly target: "task" | "signal" | number; readonly lag: number }
);

export function inject(world: World, fault: Fault, where: string): void {
  if (fault.type === "throw") throw world.errors.create(where);
  if (fault.type === "cancel") {
    afterMicrotasks(fault.lag, () => cancel(world, fault.target));
    return;
  }
  const timeouts = world.loop.timers.filter(({ delay }) => delay === FAR);
  const timer = timeouts[fault.target % timeouts.length];
  if (timer) world.loop.expire(timer);
}

function cancel(world: World, target: "task" | "signal" | number): void {
  if (target === "signal") {
    world.trace?.push("-- abort the first task's signal");
    world.outer.abort("injected");
    return;
  }
  const pending = [...world.futures].filter(([future]) => !future.isCompleted).reverse();
  const [future, name] = target === "task" ? [world.main, "the first task"] : (pending[target % pending.length] ?? []);
  world.trace?.push(`-- cancel ${name ?? "nothing"}`);
  future?.cancel("injected");
}

function afterMicrotasks(count: number, action: () => void): void {
  if (count === 0) action();
  else Promise.resolve().then(() => afterMicrotasks(count - 1, action));
}

export function printFault(fault: Fault | undefined): string {
  if (!fault) return "no fault";
  if (fault.type !== "cancel") return `a ${fault.type} at step ${fault.step}`;
  return `a cancel ${fault.lag > 0 ? `${fault.lag} microtasks after` : "at"} step ${fault.step}`;
}
