import type { Node, Options, Program } from "./program.js";

/** One line for each node, with its children indented below it. */
export function printProgram({ setup, tasks }: Program): string {
  return [`setup${printOptions(setup)}`, ...tasks.flatMap((task) => ["task", ...linesOf(task, 1)])].join("\n");
}

function linesOf({ kind, options, children }: Node, depth: number): string[] {
  return ["  ".repeat(depth) + kind + printOptions(options), ...children.flatMap((child) => linesOf(child, depth + 1))];
}

function printOptions(options: Options): string {
  const entries = Object.entries(options).map(([name, value]) => `${name}: ${value}`);
  return entries.length > 0 ? `(${entries.join(", ")})` : "";
}
