import type { Pipe } from "@upshot/concurrency";
import type { Message } from "../checks/messages.js";
import type { Choices, Chosen, Node } from "../program/program.js";
import { FAR } from "../run/loop.js";
import type { Place } from "../run/place.js";
import { errorOf } from "../run/values.js";
import { define, type Kind } from "./kind.js";
import { pause } from "./leaves.js";
import { mapOver } from "./pools.js";
import { openSource, SOURCES } from "./sources.js";
import { undelivered } from "./undelivered.js";

const STAGES = {
  stages: [1, 1, 2],
  concurrency: [1, 2],
  buffer: [0, 1],
  ordered: [true, false],
} as const satisfies Choices;

/** A pipe that passes its items on unchanged, and runs `child` for each in its first stage. */
class Stages {
  readonly pipe: Pipe<Message>;
  /** The errors that reached the reader. Each is the result of its item, which then need not arrive. */
  readonly failures = new Set<unknown>();

  constructor(owner: Place, { stages, ...options }: Chosen<typeof STAGES>, child: Node, isOpen = false) {
    const { library, world } = owner;
    const limit = world.limit("a stage", options.concurrency);
    this.pipe = library.Pipe<Message>().stage((item, { signal }) => {
      const place = owner.detached().within(limit.enter());
      const work = library.Future(() => {
        place.step(`stage takes message ${item.id}`);
        return place.startAndReceive(child);
      });
      place.checkContext("stage");
      item.accept();
      if (isOpen) world.roots.push(work);
      const result = work.map(() => item);
      world.atEnd(() => {
        // An open pipe has no `onUndelivered`, so there the account of the error stands for that of the item.
        const hasFailed = result.state === "failed" && !signal.aborted;
        if (hasFailed && (isOpen || this.failures.has(errorOf(result)))) item.allowDrop();
      });
      return result;
    }, options);
    if (stages === 1) return;
    this.pipe = this.pipe.stage(async (item) => {
      owner.checkContext("second stage");
      await pause(1);
      return item;
    }, options);
  }
}

export const pipes: Kind[] = [
  define("pipe", "pipe.run", {
    form: "work",
    arity: 1,
    weight: 6,
    choices: { source: SOURCES, settled: [false, true], leaves: [false, true], ...STAGES },
    needs: () => "onUndelivered",
    async run(place, { source, settled, leaves, ...shape }, child) {
      const { pipe, failures } = new Stages(place, shape, child);
      const items = openSource(place, source, (item) => item.accept());
      const options = { signal: place.signal, onUndelivered: undelivered(place, source !== "channel") };
      const end = place.world.obligations.begin("left-pending", "the loop over a pipe");
      try {
        for await (const result of settled ? pipe.runSettled(items, options) : pipe.run(items, options)) {
          if ("error" in result) failures.add(result.error);
          place.receive(result);
          place.step("loop");
          if (leaves) break;
        }
      } catch (error) {
        failures.add(error);
        throw error;
      } finally {
        end();
      }
    },
  }),

  // pool.map(pipe.run(source), …)
  define("pipe", "pipe.map", {
    form: "future",
    arity: 2,
    weight: 3,
    choices: { source: SOURCES, ...STAGES },
    needs: () => "onUndelivered",
    run(place, { source, ...shape }, inStage, inMap) {
      const { pipe, failures } = new Stages(place, shape, inStage);
      const items = openSource(place, source, (item) => item.accept());
      const results = pipe.run(items, { onUndelivered: undelivered(place, source !== "channel") });
      // The map is the pipe's loop, so an item has arrived once the map has pulled it.
      const watched: AsyncIterableIterator<Message> = {
        next() {
          const reading = results.next();
          reading.then(
            ({ value }) => place.receive(value),
            (error) => failures.add(error),
          );
          return reading;
        },
        return: async () => (await results.return?.()) ?? { done: true, value: undefined },
        [Symbol.asyncIterator]: () => watched,
      };
      // A map may keep a slot while it reads, which the stage may need.
      place.world.mayBlock = true;
      return mapOver(place, watched, inMap, () => {});
    },
  }),

  // It sends two items and reads one, and then reads the rest or drops them.
  define("pipe", "pipe.open", {
    form: "future",
    arity: 1,
    weight: 4,
    choices: { rest: ["read", "disposed"], timeout: [FAR, 1, 2], ...STAGES },
    run(place, { rest, timeout, ...shape }, child) {
      const { library, world } = place;
      const { pipe } = new Stages(place, shape, child, true);
      const open = pipe.open();
      const items = [world.messages.create(), world.messages.create()];
      for (const item of items) item.sentBy(open.send(item));

      async function readRest(): Promise<void> {
        const end = world.obligations.begin("left-pending", "the reading of an open pipe");
        await pause(1);
        open.close();
        for (let reads = 0; reads < items.length; reads++) {
          try {
            place.receive(await open.receive());
          } catch (error) {
            world.errors.end(error, "delivered");
          }
        }
        end();
      }

      const first = library.Future(({ signal }) => open.receive({ signal }));
      if (rest === "disposed") for (const item of items) world.atEnd(() => item.allowDrop());
      return place
        .track(first, "the first read")
        .timeout(timeout)
        .map((item) => place.receive(item))
        .tapSettled(() => (rest === "read" ? void readRest() : open[Symbol.dispose]()));
    },
  }),
];
