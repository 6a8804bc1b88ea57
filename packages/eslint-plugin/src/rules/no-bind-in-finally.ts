import { blockAround } from "../blocks.js";
import { defineRule, type Rule } from "../rule.js";
import { type Fn, functionAround, isBind, isFinally, type Node, pathFrom, usesOf } from "../syntax.js";
import { isFuture } from "../types.js";

export const noBindInFinally: Rule = defineRule({
  description: "Disallow `yield*` in a `finally` of a block that can be cancelled",
  messages: {
    block: "A cancel that arrives here cuts the clean-up short. Move it to `defer(() => …)`, which nothing interrupts.",
    helper:
      "After a cancel, this `finally` resumes the helper's caller as if there had been none. Wrap the helper in its own `do`, and move the clean-up to `defer(() => …)`.",
  },
  create({ report, sourceCode }, types) {
    const isCancellable = (node: Node): boolean => isFuture(blockAround(node, sourceCode, types)?.kind);

    /** Whether a cancellable block reaches `node` through `yield* helper()`, at any depth. */
    function isDelegatedTo(node: Node, seen: Set<Fn> = new Set()): boolean {
      const helper = functionAround(node);
      if (!helper || seen.has(helper)) return false;
      seen.add(helper);
      return usesOf(helper, sourceCode).some((use) => {
        const call = use.parent;
        if (call?.type !== "CallExpression" || call.callee !== use || !isBind(call.parent)) return false;
        return isCancellable(call) || isDelegatedTo(call, seen);
      });
    }

    return {
      YieldExpression(node) {
        if (!node.delegate || !pathFrom(node).some(isFinally)) return;
        if (isCancellable(node)) report({ node, messageId: "block" });
        else if (isDelegatedTo(node)) report({ node, messageId: "helper" });
      },
    };
  },
});
