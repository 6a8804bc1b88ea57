import { defineRule, type Rule } from "../rule.js";
import { branchesOf, type Call, surround } from "../syntax.js";
import { isFuture, nameOf } from "../types.js";

export const noFutureInUse: Rule = defineRule({
  description: "Disallow giving a Future or a FutureEither to React's `use`",
  messages: {
    future: "React's `use` needs a native promise, and renders without end on a {{kind}}. Pass its `{{conversion}}`.",
  },
  fixable: "code",
  create({ report }, types) {
    function isReactUse(call: Call): boolean {
      const namespace = types.signatureOf(call)?.declaration?.parent.parent;
      return types.calleeOf(call) === "use" && nameOf(namespace) === "React";
    }

    return {
      CallExpression(call) {
        const [usable] = call.arguments;
        if (!usable || !isReactUse(call)) return;
        // Whole where it can be, so that one fix serves `cached ?? load()`.
        for (const node of types.kindOf(types.of(usable)) ? [usable] : branchesOf(usable)) {
          const type = types.of(node);
          const kind = types.kindsIn(type).find(isFuture);
          if (!kind) continue;
          const conversion = kind === "Future" ? "toPromise()" : "future.toPromise()";
          // What may also be a promise has no such method.
          const fix = types.kindOf(type) ? surround(node, { after: `.${conversion}` }) : null;
          report({ node, messageId: "future", data: { kind, conversion }, fix });
        }
      },
    };
  },
});
