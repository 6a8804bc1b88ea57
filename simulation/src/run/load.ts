import type { World } from "./world.js";

// A power of two, so that the clock stays exact.
const ITEM_MS = 0.125;
const MOST_ITEMS_IN_A_TURN = 10_000;

/**
 * Keeps an unrelated pool busy for as long as the program gets on, and calls `begin` from its item number `phase`.
 * It returns what to call at each turn of the loop.
 */
export function startLoad(world: World, phase: number, begin: () => void): () => void {
  const { library, loop } = world;
  let isOver = false;
  let itemsInTurn = 0;
  let idleTurns = 0;
  let stepsSeen = 0;

  const hasEnded = (): boolean => !!world.main && !loop.hasNearTimer && world.roots.every((root) => root.isCompleted);

  function* endless(): Generator<number> {
    for (let item = 0; !isOver; item++) {
      if (++itemsInTurn > MOST_ITEMS_IN_A_TURN) return world.violate("left-pending", "a map lets no timer in");
      if (item % 8 === 0 && hasEnded()) return;
      yield item;
    }
  }

  library.Pool(8).map(endless(), (item) => {
    loop.spend(ITEM_MS);
    if (item === phase) begin();
  });

  return () => {
    itemsInTurn = 0;
    idleTurns = world.steps.length > stepsSeen || loop.hasNearTimer ? 0 : idleTurns + 1;
    stepsSeen = world.steps.length;
    if (world.main && idleTurns > 1) isOver = true;
  };
}
