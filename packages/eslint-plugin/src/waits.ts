import type ts from "typescript";
import { type Call, callOn, callWith, functionAround, isBind, isWrapper, type Node } from "./syntax.js";
import { isFuture, type Types } from "./types.js";

/** Where a call has room for a signal. */
export interface Slot {
  readonly position: number;
  /** Whether it takes `{ signal }`, and not the signal itself. */
  readonly isOptions: boolean;
}

/** Calls that last as long as their argument does, and methods that last as long as their receiver. */
const GATHERERS = new Set(["$", "from", "all", "allSettled", "any", "race", "lend"]);
const CONTINUATIONS = new Set(["then", "catch", "finally"]);

/** The place for a signal that `call` is sure to leave empty. */
export function emptySlotOf(call: Call, types: Types): Slot | undefined {
  const isSignal = (type: ts.Type | undefined): boolean =>
    types.variants(type).some((variant) => variant.getSymbol()?.name === "AbortSignal");
  const hasSignal = (type: ts.Type): boolean =>
    types.variants(type).some((variant) => isSignal(types.property(variant, "signal")));

  const parameters = types.parameters(types.signatureOf(call));
  const position = parameters.findLastIndex((type) => isSignal(type) || hasSignal(type));
  if (position < 0) return undefined;

  // Any argument may bring one, as a Request does.
  const mayBringOne = (argument: Node): boolean =>
    argument.type === "SpreadElement" || isSignal(types.of(argument)) || hasSignal(types.of(argument));
  if (call.arguments.some(mayBringOne)) return undefined;

  // Only a literal shows all that it holds, and `signal: undefined` is a decision.
  const given = call.arguments[position];
  if (given) {
    const type = types.of(given);
    if (given.type !== "ObjectExpression" || types.isAny(type) || type.getProperty("signal")) return undefined;
  }
  return { position, isOptions: !isSignal(parameters[position]) };
}

/** Whether the function around `call` waits for it in a way that no cancel passes through. */
export function holdsUp(call: Call, types: Types): boolean {
  const result = outermost(call, types);
  const { parent } = result;
  if (parent?.type === "AwaitExpression" || (parent?.type === "ForOfStatement" && parent.await)) return true;

  const isReturned = parent?.type === "ReturnStatement" || parent?.type === "ArrowFunctionExpression";
  if (!isReturned && !isBind(parent)) return false;
  if (types.isPromise(types.of(call))) return true;
  // A cancel passes into a future that is bound or returned, unless it has been made a promise on the way.
  if (!isFuture(types.kindOf(types.of(call)))) return false;
  return types.isPromise(types.of(result)) || (isReturned && functionAround(call)?.async === true);
}

/** The largest expression that lasts as long as `node` does. */
function outermost(node: Node, types: Types): Node {
  const { parent } = node;
  if (parent && (isWrapper(parent) || /^(Array|Conditional|Logical)Expression$/.test(parent.type))) {
    return outermost(parent, types);
  }
  const [call, names] = callWith(node) ? [callWith(node), GATHERERS] : [callOn(node), CONTINUATIONS];
  if (!call) return node;
  const name = types.calleeOf(call);
  // A derived future waits for its source, which `shield` says is to outlast it.
  const isDerived = names === CONTINUATIONS && name !== "shield" && isFuture(types.kindOf(types.of(call)));
  return isDerived || names.has(name) ? outermost(call, types) : node;
}
