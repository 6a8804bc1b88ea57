import type { Future } from "@upshot/future";
import type { Message } from "../checks/messages.js";
import type { Node } from "../program/program.js";
import { FAR } from "../run/loop.js";
import type { Place } from "../run/place.js";
import { define, type Kind } from "./kind.js";
import { openSource, SOURCES } from "./sources.js";

/** Notes that `place` asks for a slot or a permit. */
export function ask(place: Place): void {
  if (place.around.isHolding) place.world.mayBlock = true;
}

export function enterPool(place: Place): Place {
  const { pool, loop } = place.world;
  pool.starts.push(loop.now);
  return place.within(pool.limit.enter()).with({ isHolding: true });
}

/** Maps `items` on the program's pool, and runs `child` for each. */
export function mapOver(
  place: Place,
  items: Iterable<Message> | AsyncIterable<Message>,
  child: Node,
  onItem: (item: Message) => void,
): Future<unknown> {
  ask(place);
  return place.world.pool.pool.map(
    items,
    (item) => {
      onItem(item);
      const inside = enterPool(place);
      inside.step("item starts");
      return inside.startAndReceive(child);
    },
    { onProgress: () => place.checkContext("onProgress") },
  );
}

export const pools: Kind[] = [
  define("pool", "pool.run", {
    form: "future",
    arity: 1,
    weight: 6,
    choices: { timeout: [FAR, FAR, 2], priority: [0, 0, 1] },
    run(place, options, child) {
      ask(place);
      return place.world.pool.pool.run((context) => enterPool(place).work(child)(context), options);
    },
  }),

  define("pool", "pool.task", {
    form: "future",
    weight: 3,
    choices: { ms: [1, 2] },
    run(place, { ms }) {
      ask(place);
      return place.world.pool.pool.run(() => {
        const inside = enterPool(place);
        inside.step("task starts");
        return place.library.Future.sleep(ms).map(() => inside.step("task ends"));
      });
    },
  }),

  define("pool", "pool.lend", {
    form: "future",
    arity: 1,
    run(place, _, child) {
      ask(place);
      const { pool, limit } = place.world.pool;
      return pool.run(async ({ lend }) => {
        enterPool(place).step("lends");
        place.receive(await lend(place.detached().startRoot(child)));
        const again = place.within(limit.enter());
        again.step("has its slot again");
        await undefined;
        again.mark("ends");
      });
    },
  }),

  define("pool", "pool.map", {
    form: "future",
    arity: 1,
    weight: 4,
    choices: { source: SOURCES },
    run: (place, { source }, child) => mapOver(place, openSource(place, source), child, (item) => place.receive(item)),
  }),
];
