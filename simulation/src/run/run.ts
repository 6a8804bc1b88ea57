import { AsyncResource } from "node:async_hooks";
import { setImmediate as realTurn } from "node:timers/promises";
import { checkLeftovers } from "../checks/leftovers.js";
import { Span } from "../checks/limits.js";
import type { Library } from "../library.js";
import type { Program } from "../program/program.js";
import { Random } from "../random.js";
import type { Fault } from "./fault.js";
import { startLoad } from "./load.js";
import { FAR, type Loop } from "./loop.js";
import { Place } from "./place.js";
import { World } from "./world.js";

/** A library, loaded on an installed loop. */
export interface Machine {
  readonly library: Library;
  readonly loop: Loop;
}

/** All that decides a run. */
export interface Scenario {
  readonly program: Program;
  readonly isLoaded: boolean;
  readonly fault?: Fault | undefined;
}

/** Runs a scenario to its end, and checks every invariant. */
export async function run(machine: Machine, { program, isLoaded, fault }: Scenario, trace?: string[]): Promise<World> {
  const { library, loop } = machine;
  const random = new Random(program.seed, 1);
  const phase = random.below(48);
  await startAfresh(machine, isLoaded);
  loop.random = () => random.next();

  const world = new World(library, loop, program.setup, fault, trace);
  const stopListening = listen(world);
  const ownContext = new AsyncResource("Simulation");
  const begin = (): void => ownContext.runInAsyncScope(() => startTasks(world, program));
  await settle(world, isLoaded ? startLoad(world, phase, begin) : void begin());
  await unblock(world);

  // The library reports what nobody looked at, as it does before a real exit.
  process.emit("beforeExit", 0);
  await settle(world);
  check(world);
  // Node tells of unhandled rejections only between real turns.
  await realTurn();
  stopListening();
  return world;
}

/** Leaves the library's scheduler in one known state, so that a run does not depend on those before it. */
async function startAfresh({ library, loop }: Machine, isLoaded: boolean): Promise<void> {
  // Release 1.0 counts its jobs for ever, and reads the clock at every 32nd.
  if (isLoaded && !library.features.has("stopped")) {
    for (let jobs = 0, { readings } = loop; jobs < 32 && loop.readings === readings; jobs++) {
      library.Future.successful().map(() => undefined);
      await undefined;
    }
  }
  library.Future.sleep(0);
  await loop.run();
  loop.reset();
}

function listen(world: World): () => void {
  const onUncaught = (error: unknown): void => world.violate("error-unexpected", `uncaught ${error}`);
  const restoreHandler = world.library.Future.onUnobservedFailure((error) => {
    world.trace?.push(`-- reported ${error}`);
    world.errors.end(error, "reported");
  });
  process.on("uncaughtException", onUncaught).on("unhandledRejection", onUncaught);
  world.loop.onBreak = () => {
    for (const hook of world.hooks.break) hook();
  };
  return () => {
    world.loop.onBreak = () => {};
    process.off("uncaughtException", onUncaught).off("unhandledRejection", onUncaught);
    restoreHandler();
  };
}

function startTasks(world: World, { tasks }: Program): void {
  const { Future, features } = world.library;
  const owner = new Place(world);
  world.signals.add(world.outer.signal);
  for (const task of tasks) {
    const span = new Span();
    const place = owner.within(span);
    const future = world.main
      ? place.start(task)
      : Future(place.with({ name: "the first task" }).work(task), { signal: world.outer.signal }).timeout(FAR);
    world.main ??= future;
    world.roots.push(future);
    future.onComplete((result) => {
      world.trace?.push(`-- a task ends with ${result}`);
      owner.checkContext("onComplete");
      owner.receive(result);
    });
    if (!features.has("stopped")) continue;
    const end = world.obligations.begin("left-pending", "the wait for a task to stop");
    future.stopped().then(() => {
      span.endedBy = "its task's stopped()";
      end();
    });
  }
}

async function settle(world: World, onTurn?: () => void): Promise<void> {
  if (!(await world.loop.run(onTurn))) world.violate("left-pending", "the program never comes to rest");
  while (world.hooks.rest.length > 0) {
    const { length } = world.steps;
    for (const hook of world.hooks.rest) hook();
    await world.loop.run();
    if (world.steps.length === length) return;
  }
}

/** Ends a program that waits for a message or has deadlocked, as gently as will do. */
async function unblock(world: World): Promise<void> {
  for (let round = 0; round < 100; round++) {
    const blocked = world.roots.find((root) => !root.isCompleted);
    if (!blocked) return;
    const open = [...world.channels.values()].filter((channel) => !channel.isClosed);
    world.trace?.push(open.length > 0 ? "-- at rest: close the channels" : "-- at rest: cancel what blocks");
    for (const channel of open) channel.close();
    if (open.length === 0) {
      if (!world.mayBlock) world.violate("left-pending", "the program hangs with nothing to wait for");
      blocked.cancel("blocked");
    }
    await settle(world);
  }
}

function check(world: World): void {
  checkLeftovers(world);
  for (const hook of world.hooks.end) hook();
  for (const account of [world.messages, world.obligations, ...world.limits]) account.check(world.violate);
  world.errors.check();
}
