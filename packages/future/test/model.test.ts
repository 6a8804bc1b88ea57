import fc from "fast-check";
import { expect, it } from "vitest";
import { flush, manual, useFakeWorld } from "./support.js";

useFakeWorld();

/** The rules of the README, with none of the machinery: a node waits for one other, and has a result or none. */
class Model {
  nodes = [];

  add(node) {
    this.nodes.push(node);
    return node;
  }

  settle(node, result) {
    if (node.result) return false;
    const { waitsFor } = node;
    Object.assign(node, { result, waitsFor: undefined });
    if (waitsFor) this.released.push(waitsFor);
    return true;
  }

  released = [];

  /** Runs until nothing more happens. */
  rest() {
    for (;;) {
      const due = this.nodes.find((node) => node.waitsFor?.result);
      if (due) {
        const { waitsFor, step } = due;
        Object.assign(due, { waitsFor: undefined, step: (result) => result });
        const next = step(waitsFor.result);
        if (typeof next === "string") due.result = next;
        else due.waitsFor = next;
        continue;
      }
      const source = this.released.shift();
      if (!source) return;
      const isWanted = source.isHeld || this.nodes.some((node) => node.waitsFor === source);
      if (!isWanted) this.settle(source, "cancelled");
    }
  }
}

const resultOf = (future) =>
  future.value.fold(
    () => undefined,
    (result) => (future.isCancelled ? "cancelled" : result.fold(() => "failed", String)),
  );
const isValue = (result) => result !== "failed" && result !== "cancelled";

/** Applies each operation to real futures and to the model. Nothing reads a future unless an operation says so. */
async function check(operations) {
  const model = new Model();
  const pairs = [];
  const heard = [];
  const add = (real, node, handle) => pairs.push({ real: real.ignore(), node: model.add(node), handle });
  const create = () => {
    const handle = manual();
    add(handle.future, {}, handle);
  };
  create();

  for (const [name, first, second] of operations) {
    const { real, node, handle } = pairs[first % pairs.length];
    const other = pairs[second % pairs.length];
    const derive = (future, step) => add(future, { waitsFor: node, step });
    const actions = {
      create,
      succeed: () => handle && expect(handle.succeed("v")).toBe(model.settle(node, "v")),
      fail: () => handle && expect(handle.fail(new Error())).toBe(model.settle(node, "failed")),
      cancel: () => expect(real.cancel()).toBe(model.settle(node, "cancelled")),
      map: () =>
        derive(
          real.map((value) => `${value}m`),
          (result) => (isValue(result) ? `${result}m` : result),
        ),
      recover: () =>
        derive(
          real.recover(() => "r"),
          (result) => (result === "failed" ? "r" : result),
        ),
      flatMap: () =>
        derive(
          real.flatMap(() => other.real),
          (result) => (isValue(result) ? other.node : result),
        ),
      // A recursive loop, whose middle futures the test still holds.
      loop() {
        const gates = Array.from({ length: 2 + (second % 5) }, () => create() ?? pairs.at(-1));
        let inner = { real, node };
        for (const gate of gates) {
          const next = inner;
          add(
            gate.real.flatMap(() => next.real),
            { waitsFor: gate.node, step: (result) => (isValue(result) ? next.node : result) },
          );
          inner = pairs.at(-1);
        }
        for (const gate of gates.reverse()) gate.handle.succeed("v") && model.settle(gate.node, "v");
      },
      shield() {
        real.shield();
        node.isHeld = true;
      },
      listen() {
        const calls = [];
        real.onComplete(() => calls.push(resultOf(real)));
        node.isHeld = true;
        heard.push([calls, node]);
      },
      read: () => expect(resultOf(real)).toBe(node.result),
    };
    actions[name]();
    model.rest();
    await flush();
  }

  expect(pairs.map(({ real }) => resultOf(real))).toEqual(pairs.map(({ node }) => node.result));
  for (const [calls, node] of heard) expect(calls).toEqual(node.result ? [node.result] : []);
  for (const { handle, node } of pairs) if (handle) expect(handle.signal.aborted).toBe(node.result === "cancelled");
}

it("follows its rules through random orders of complete, derive, listen and cancel", async () => {
  const names = "create succeed fail cancel cancel map recover flatMap loop loop shield listen read".split(" ");
  const operation = fc.tuple(fc.constantFrom(...names), fc.nat(), fc.nat());
  await fc.assert(fc.asyncProperty(fc.array(operation, { maxLength: 30, size: "max" }), check), { numRuns: 1_500 });
});
