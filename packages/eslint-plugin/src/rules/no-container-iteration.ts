import { defineRule, type Rule } from "../rule.js";
import { type Node, surround } from "../syntax.js";
import { isContainer } from "../types.js";

export const noContainerIteration: Rule = defineRule({
  description: "Disallow spreading a container, or looping over one",
  messages: {
    container: "This {{kind}} is iterable only for `yield*`, and never yields its value. Use `toArray()`.",
    eventual: "This {{kind}} is iterable only for `yield*`, and never yields its value. Await or bind it first.",
    fields: "This copies the fields of the {{kind}}, and not those of its value. Use `getOrElse({})`, or `toJSON()`.",
    toArray: "Call `toArray()`.",
  },
  hasSuggestions: true,
  create({ report }, types) {
    function checkIterated(node: Node | null | undefined, maySuggest = true): void {
      const kind = node && types.kindOf(types.of(node));
      if (!kind) return;
      const suggest = [{ messageId: "toArray" as const, fix: surround(node, { after: ".toArray()" }) }];
      if (isContainer(kind))
        report({ node, messageId: "container", data: { kind }, suggest: maySuggest ? suggest : [] });
      else report({ node, messageId: "eventual", data: { kind } });
    }

    function checkCopied(node: Node): void {
      const kind = types.kindOf(types.of(node));
      if (isContainer(kind)) report({ node, messageId: "fields", data: { kind } });
    }

    return {
      ForOfStatement: ({ right }) => checkIterated(right),
      SpreadElement: ({ argument, parent }) =>
        (parent.type === "ObjectExpression" ? checkCopied : checkIterated)(argument),
      VariableDeclarator({ id, init }) {
        // Several names are meant for the parts of the value, which `toArray()` would not give.
        if (id.type === "ArrayPattern") checkIterated(init, id.elements.length === 1);
      },
      CallExpression(call) {
        if (types.calleeOf(call) === "from" && types.isBuiltIn(call)) checkIterated(call.arguments[0]);
      },
    };
  },
});
