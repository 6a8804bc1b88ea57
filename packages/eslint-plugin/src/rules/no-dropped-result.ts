import type ts from "typescript";
import { blockAround } from "../blocks.js";
import { defineRule, type Rule, type Suggestion } from "../rule.js";
import { branchesOf, functionAround, isBind, type Node, receiverOf, surround, unwrap } from "../syntax.js";
import { isContainer, isFuture, type Kind } from "../types.js";

/** Calls that handle the stop, or say that it does not matter. */
const HANDLERS = new Set(["tapLeft", "tapFailure", "onFailure", "onComplete", "ignore", "settled"]);

const messages = {
  Either: "This drops an Either, and its Left with it. Check it, return it, end with `tapLeft`, or write `void`.",
  Try: "This drops a Try, and its Failure with it. Check it, return it, end with `tapFailure`, or write `void`.",
  AsyncEither: "This drops an AsyncEither. Await it and check the Either, end with `tapLeft`, or write `void`.",
  Future: "This drops a Future. Await, bind or return it, end with `onFailure` or `ignore()`, or write `void`.",
  FutureEither: "This drops a FutureEither. Bind or return it, check its Either, end with `tapLeft`, or write `void`.",
  nested:
    "This `yield*` gives an Either, whose Left does not end the block. Bind that too, as `yield* FutureEither.from(…)` does, or write `void`.",
  bind: "Bind it with `yield*`.",
  await: "Wait for it with `await`.",
  void: "Drop it on purpose, with `void`.",
};

type Message = keyof typeof messages;
type Result = Kind & Message;

const isResult = (kind: Kind): kind is Result => kind in messages;

export const noDroppedResult: Rule = defineRule({
  description: "Disallow a statement that drops an Either, a Try, an AsyncEither, a Future or a FutureEither",
  messages,
  hasSuggestions: true,
  create({ report, sourceCode }, types) {
    /** An `Either<never, R>`, as `orElse` leaves, has no Left to lose. */
    function cannotStop(type: ts.Type): boolean {
      const lefts = types.variants(type).filter((variant) => variant.getProperty("upshot/left"));
      return lefts.length > 0 && lefts.every((left) => types.isNever(types.property(left, "value")));
    }

    /** The receiver or the argument that a call gives back, as `tap`, `shield` and `track<T>(value: T): T` do. */
    function sameValueAs(node: Node): Node | undefined {
      if (node.type !== "CallExpression" || !types.returnsTypeParameter(node)) return undefined;
      const same = [receiverOf(node), ...node.arguments].find((input) => input && types.areAlike(input, node));
      return same && unwrap(same);
    }

    function isHandled(node: Node): boolean {
      if (node.type === "AwaitExpression" || isBind(node)) {
        return node.argument != null && branchesOf(node.argument).map(unwrap).every(isHandled);
      }
      if (node.type === "CallExpression" && HANDLERS.has(types.calleeOf(node))) return true;
      const same = sameValueAs(node);
      return same !== undefined && isHandled(same);
    }

    /** Whether something else answers for the value: a variable, a scope, or the collection that it came from. */
    function isKept(node: Node): boolean {
      const same = sameValueAs(node);
      if (same) return same.type === "Identifier" || same.type === "MemberExpression" || isKept(same);
      if (node.type !== "CallExpression") return node.type === "AssignmentExpression";
      return types.calleeOf(node) === "spawn" || types.isBuiltIn(node);
    }

    function* remedies(node: Node, kind: Result): Generator<Suggestion<Message>> {
      const block = blockAround(node, sourceCode, types);
      const canBind =
        block && (isContainer(kind) || (kind === "AsyncEither" ? block.body.async : isFuture(block.kind)));
      if (canBind && node.parent?.type === "ExpressionStatement" && !types.isNullable(types.of(node))) {
        yield { messageId: "bind", fix: surround(node, { before: "yield* " }) };
      } else if (kind === "Future" && functionAround(node)?.async) {
        yield { messageId: "await", fix: surround(node, { before: "await " }) };
      }
      yield { messageId: "void", fix: surround(node, { before: "void " }) };
    }

    return {
      ExpressionStatement({ expression }) {
        const parts = expression.type === "SequenceExpression" ? expression.expressions : [expression];
        for (const node of parts.flatMap(branchesOf)) {
          const type = types.of(node);
          const kind = types.kindsIn(type).find(isResult);
          if (!kind || cannotStop(type) || isHandled(unwrap(node)) || isKept(unwrap(node))) continue;
          const messageId = kind === "Either" && isBind(node) ? "nested" : kind;
          report({ node, messageId, suggest: [...remedies(node, kind)] });
        }
      },
    };
  },
});
