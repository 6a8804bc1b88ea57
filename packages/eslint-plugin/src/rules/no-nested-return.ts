import { type Block, blockAround } from "../blocks.js";
import { defineRule, type Rule, type Suggestion } from "../rule.js";
import { branchesOf, callOn, isBind, type Node, surround } from "../syntax.js";

export const noNestedReturn: Rule = defineRule({
  description: "Disallow returning a container from a `do` block that wraps it in another of its kind",
  messages: {
    nested:
      "The block wraps what it returns, so this nests one {{kind}} in another, where a stop counts as a success. Return the plain value, or write `return yield*`.",
    plain: "Return the plain value.",
    bind: "Bind it with `yield*`.",
  },
  hasSuggestions: true,
  create({ report, sourceCode }, types) {
    /** Whether a type says that the block nests, or the next call undoes it. */
    function nestsOnPurpose({ body, call }: Block, kind: string): boolean {
      const next = callOn(call.parent.type === "AwaitExpression" ? call.parent : call);
      if (body.returnType || (next && types.calleeOf(next) === "flatten")) return true;
      const expected = types.expectedOf(call);
      return types
        .variants(expected && types.awaited(expected))
        .some((variant) => types.kindOf(types.property(variant, "value")) === kind);
    }

    function remedy(node: Node): Suggestion<"plain" | "bind"> {
      if (node.type === "CallExpression" && /^(Right|Some|Success)$/.test(types.calleeOf(node))) {
        const [value] = node.arguments;
        if (value) return { messageId: "plain", fix: (fixer) => fixer.replaceText(node, sourceCode.getText(value)) };
      }
      const before = types.isPromise(types.of(node)) ? "yield* await " : "yield* ";
      return { messageId: "bind", fix: surround(node, { before }) };
    }

    return {
      ReturnStatement({ argument }) {
        const block = argument && blockAround(argument, sourceCode, types);
        // A future is no container: it flattens a future, and an Either is a plain value to it.
        if (!block || block.kind === "Future") return;
        const kind = block.kind === "FutureEither" ? "Either" : block.kind;

        for (const node of branchesOf(argument)) {
          const type = block.body.async ? types.awaited(types.of(node)) : types.of(node);
          if (isBind(node) || types.kindOf(type) !== kind || nestsOnPurpose(block, kind)) continue;
          const canRewrite = node.parent?.type !== "LogicalExpression" && !types.isNullable(type);
          report({ node, messageId: "nested", data: { kind }, suggest: canRewrite ? [remedy(node)] : [] });
        }
      },
    };
  },
});
