import { show } from "@upshot/core/internal";
import { ruleOf } from "./protocol.js";
import { isObjectPattern, keysOf } from "./survey.js";

const MAX_DEPTH = 10;

/** What a pattern matches, in words that can follow "Expected". */
export function describe(pattern: unknown, depth = 0): string {
  // A recursive pattern has no end.
  if (depth > MAX_DEPTH) return "…";
  const describePart = (part: unknown): string => describe(part, depth + 1);
  const rule = ruleOf(pattern);
  if (rule) return rule.expected(describePart);
  if (typeof pattern === "function") return describeType(pattern.name, pattern);
  if (pattern instanceof RegExp) return `a string that matches ${pattern}`;
  if (Array.isArray(pattern)) return `[${pattern.map(describePart).join(", ")}]`;
  if (!isObjectPattern(pattern)) return show(pattern);
  const fields = keysOf(pattern).map((key) => `${String(key)}: ${describePart(pattern[key])}`);
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "an object";
}

function describeType(name: string, type: unknown): string {
  const primitives: unknown[] = [String, Number, Boolean, BigInt, Symbol];
  return primitives.includes(type) ? `a ${name.toLowerCase()}` : `an instance of ${name || "an unnamed class"}`;
}
