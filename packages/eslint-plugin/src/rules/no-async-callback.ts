import type ts from "typescript";
import { defineRule, type Rule } from "../rule.js";
import { type Call, callOn, type Node, receiverOf } from "../syntax.js";
import { isContainer } from "../types.js";

const messages = {
  try: "`Either.try` holds the promise, and catches no rejection. Use `AsyncEither.try` or `FutureEither.try`.",
  map: "`{{method}}` holds the promise, and catches no rejection. Use `flatMapAsync` or `doAsync`.",
  tap: "`{{method}}` drops the promise, so nothing waits for it or sees it reject. Await it in `doAsync`, or after a check.",
  test: "`{{method}}` takes every promise for true. Await the answer first.",
};

type Message = keyof typeof messages;

/** What each method of a container does with a promise. */
const METHODS = new Map<string, Message>([
  ["map", "map"],
  ["mapLeft", "map"],
  ["tap", "tap"],
  ["tapLeft", "tap"],
  ["tapFailure", "tap"],
  ["filter", "test"],
  ["filterOrElse", "test"],
  ["reject", "test"],
  ["exists", "test"],
  ["forall", "test"],
]);

export const noAsyncCallback: Rule = defineRule({
  description: "Disallow an async function where Option, Either or Try does not wait for it",
  messages,
  create({ report }, types) {
    /** `map` may hold a future on purpose, or a union such as `ReactNode`, of which a promise is one member. */
    function isLate(result: ts.Type, mistake: Message): boolean {
      const variants = types.variants(result);
      if (mistake === "map") return variants.length > 0 && variants.every((variant) => types.isPromise(variant));
      return variants.some((variant) => variant.getProperty("then"));
    }

    function isAsync(callback: Node, mistake: Message): boolean {
      return types.variants(types.of(callback)).some((type) => {
        const overloads = type.getCallSignatures();
        return overloads.length > 0 && overloads.every((overload) => isLate(overload.getReturnType(), mistake));
      });
    }

    /** As in `await option.map(load).orUndefined()`, where the promise does not stay inside. */
    function isTakenOut(call: Call): boolean {
      const next = callOn(call);
      return next !== undefined && (types.isPromise(types.of(next)) || types.calleeOf(next) === "toArray");
    }

    function mistakeIn(call: Call, method: string): Message | undefined {
      if (method === "try") return types.kindOf(types.of(call)) === "Either" ? "try" : undefined;
      const receiver = receiverOf(call);
      return receiver && isContainer(types.kindOf(types.of(receiver))) ? METHODS.get(method) : undefined;
    }

    return {
      CallExpression(call) {
        const [callback] = call.arguments;
        if (!callback) return;
        const method = types.calleeOf(call);
        const messageId = mistakeIn(call, method);
        if (!messageId || !isAsync(callback, messageId) || (messageId === "map" && isTakenOut(call))) return;
        report({ node: callback, messageId, data: { method } });
      },
    };
  },
});
