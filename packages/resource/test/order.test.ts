import { For } from "@upshot/resource";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { flavours } from "./support.js";

const rarely = fc.nat(5).map((n) => n === 5);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.record({ leaf: fc.constantFrom("make", "generator", "from"), failsToAcquire: rarely, failsToRelease: rarely }),
    fc.record({
      join: fc.constantFrom("all", "flatMap", "For", "do"),
      parts: fc.array(tie("tree"), { minLength: 1, maxLength: 3 }),
    }),
  ),
}));

const leavesOf = (node) => (node.leaf ? [node] : node.parts.flatMap(leavesOf));

/** The errors in a SuppressedError, in the order that they were thrown. */
const errorsIn = (error) =>
  error.name === "SuppressedError" ? [...errorsIn(error.suppressed), ...errorsIn(error.error)] : [error.message];

/** What nested `try … finally` would log and throw. */
function model(leaves, bodyFails) {
  const failedAt = leaves.findIndex((leaf) => leaf.failsToAcquire);
  const held = [...leaves.keys()].slice(0, failedAt < 0 ? undefined : failedAt);
  const released = held.toReversed();
  return {
    log: [...held.map((id) => `+${id}`), ...(failedAt < 0 ? ["body"] : []), ...released.map((id) => `-${id}`)],
    errors: [
      ...(failedAt >= 0 ? [`acquire ${failedAt}`] : bodyFails ? ["body"] : []),
      ...released.filter((id) => leaves[id].failsToRelease).map((id) => `release ${id}`),
    ],
  };
}

describe.each(flavours)("$name", ({ R, step, block }) => {
  function buildLeaf({ leaf, failsToAcquire, failsToRelease }, id, log) {
    function acquire() {
      if (failsToAcquire) throw new Error(`acquire ${id}`);
      log.push(`+${id}`);
      return { [R === flavours[0].R ? Symbol.dispose : Symbol.asyncDispose]: step(release) };
    }
    function release() {
      log.push(`-${id}`);
      if (failsToRelease) throw new Error(`release ${id}`);
    }
    function* generator() {
      acquire();
      try {
        yield;
      } finally {
        release();
      }
    }
    if (leaf === "make") return R.make(step(acquire), step(release));
    return leaf === "from" ? R.from(step(acquire)) : R(block(generator));
  }

  function* bindEach(parts) {
    for (const part of parts) yield* part;
  }

  const joins = {
    all: R.all,
    flatMap: (parts) => parts.reduce((outer, inner) => outer.flatMap(step(() => inner))),
    For: (parts) => For(...parts, () => {}),
    do: (parts) => R.do(block(bindEach), parts),
  };

  it("releases once each, in reverse order, and loses no error, whatever fails", async () => {
    const property = fc.asyncProperty(tree, fc.boolean(), fc.boolean(), async (root, bodyFails, bodyIsAsync) => {
      const log = [];
      let count = 0;
      const build = (node) => (node.leaf ? buildLeaf(node, count++, log) : joins[node.join](node.parts.map(build)));
      function body() {
        log.push("body");
        if (bodyFails) throw new Error("body");
      }
      const use = async () => build(root).use(bodyIsAsync ? async (value) => body(await value) : body);
      const errors = await use().then(() => [], errorsIn);
      expect({ log, errors }).toEqual(model(leavesOf(root), bodyFails));
    });
    await fc.assert(property, { numRuns: 500 });
  });
});
