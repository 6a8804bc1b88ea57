import { type Call, callWith, type Fn, functionAround, type Node, type Source, usesOf } from "./syntax.js";
import type { Kind, Types } from "./types.js";

/** A generator that is given to a `do` or a `doAsync`. */
export interface Block {
  readonly body: Fn;
  readonly call: Call;
  /** What the block gives. */
  readonly kind: Kind;
}

/** The block that `node` is directly in, whether that is written in place or passed by name. */
export function blockAround(node: Node, source: Source, types: Types): Block | undefined {
  const body = functionAround(node);
  if (!body?.generator) return undefined;
  for (const use of usesOf(body, source)) {
    const call = callWith(use);
    if (call?.arguments[0] !== use || !/^do(Async)?$/.test(types.calleeOf(call))) continue;
    const result = types.of(call);
    const kind = types.kindOf(body.async ? types.awaited(result) : result);
    if (kind) return { body, call, kind };
  }
  return undefined;
}
