import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { defineRule, type Rule } from "../rule.js";
import { type Call, type Node, propertyNamed, type Source, variableAt } from "../syntax.js";
import { emptySlotOf, holdsUp, type Slot } from "../waits.js";
import { type Work, workAround } from "../work.js";

/** A scope cancels what it spawns. The others wait for work to end, which a cancel must not cut short. */
const EXEMPT = new Set(["spawn", "settled", "stopped", "shutdown"]);

export const passSignal: Rule = defineRule({
  description: "Require work that can be cancelled to pass its signal to what it waits for",
  messages: {
    wait: "A cancel cannot stop this wait. Pass it the `signal` that the work receives.",
    spread: "A spread of the context drops its `signal`, which is a getter. Write `signal: {{name}}.signal`.",
    pass: "Pass the signal.",
  },
  hasSuggestions: true,
  create({ report, sourceCode }, types) {
    return {
      CallExpression(call) {
        const slot = emptySlotOf(call, types);
        if (!slot || EXEMPT.has(types.calleeOf(call)) || !holdsUp(call, types)) return;
        const work = workAround(call, sourceCode, types);
        // An actor leaves out its signal in order to finish its mailbox on a stop.
        if (!work || work.context.getProperty("messages")) return;
        const signal = signalOf(work, call, sourceCode);
        const suggest = signal ? [{ messageId: "pass" as const, fix: pass(signal, call, slot, sourceCode) }] : [];
        report({ node: call, messageId: "wait", suggest });
      },

      "ObjectExpression > SpreadElement"(node: TSESTree.SpreadElement & { parent: TSESTree.ObjectExpression }) {
        const { argument, parent } = node;
        if (argument.type !== "Identifier" || propertyNamed(parent, "signal")) return;
        const { name } = argument;
        // A context that is no parameter may be a plain object of the user's own.
        const isReceived = variableAt(node, name, sourceCode)?.defs[0]?.type === "Parameter";
        if (!isReceived || !types.isWorkContext(types.of(argument))) return;
        const fix: TSESLint.ReportFixFunction = (fixer) => fixer.insertTextAfter(node, `, signal: ${name}.signal`);
        report({ node, messageId: "spread", data: { name }, suggest: [{ messageId: "pass", fix }] });
      },
    };
  },
});

/** How the work's signal is spelled at `place`, if the work takes it and nothing hides it. */
function signalOf({ body, position }: Work, place: Node, source: Source): string | undefined {
  const context = body.params[position];
  const binding = context?.type === "ObjectPattern" ? propertyNamed(context, "signal")?.value : context;
  if (binding?.type !== "Identifier") return undefined;
  if (!variableAt(place, binding.name, source)?.identifiers.includes(binding)) return undefined;
  return binding === context ? `${binding.name}.signal` : binding.name;
}

function pass(signal: string, call: Call, { position, isOptions }: Slot, source: Source): TSESLint.ReportFixFunction {
  const property = signal === "signal" ? signal : `signal: ${signal}`;
  const given = call.arguments[position];
  if (given?.type === "ObjectExpression") {
    const last = given.properties.at(-1);
    return (fixer) =>
      last ? fixer.insertTextAfter(last, `, ${property}`) : fixer.replaceText(given, `{ ${property} }`);
  }

  const added = "undefined, ".repeat(position - call.arguments.length) + (isOptions ? `{ ${property} }` : signal);
  const lastToken = source.getLastToken(call, { skip: 1 }) as TSESTree.Token;
  const separator = { "(": "", ",": " " }[lastToken.value] ?? ", ";
  return (fixer) => fixer.insertTextAfter(lastToken, separator + added);
}
