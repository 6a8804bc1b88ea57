import type ts from "typescript";
import { callWith, type Fn, functionAround, isFinally, type Node, pathFrom, type Source, usesOf } from "./syntax.js";
import type { Types } from "./types.js";

/** A function that receives a signal from Upshot, whether it takes it or not. */
export interface Work {
  readonly body: Fn;
  /** Which of its parameters is the context. */
  readonly position: number;
  readonly context: ts.Type;
}

/** The work that a cancel should stop at `node`. Clean-up has none, because it runs when the signal has aborted. */
export function workAround(node: Node, source: Source, types: Types): Work | undefined {
  const body = functionAround(node);
  if (!body || pathFrom(node).some((part) => isFinally(part) || part.type === "CatchClause")) return undefined;

  const declared = body.params.map((parameter) => types.of(parameter));
  const offered = usesOf(body, source)
    .flatMap((use) => types.variants(types.expectedOf(use)))
    .flatMap((type) => type.getCallSignatures())
    .map((signature) => types.parameters(signature));
  for (const parameters of [...offered, declared]) {
    const context = parameters.find((type) => types.isWorkContext(type));
    if (context) return { body, context, position: parameters.indexOf(context) };
  }

  // An array's `map` calls back at once. Any other nested function may run later, or as clean-up.
  const call = callWith(body);
  return call && types.calleeOf(call) === "map" && types.isBuiltIn(call) ? workAround(call, source, types) : undefined;
}
