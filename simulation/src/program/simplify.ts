import { kindOf } from "../nodes/index.js";
import { type Choices, type Node, type Options, type Program, SETUP } from "./program.js";

const LEAVES: readonly Node[] = [
  { kind: "value", options: {}, children: [] },
  { kind: "sleep", options: { ms: 1 }, children: [] },
];

/** Each program that is one step simpler, the boldest first. */
export function* simplerPrograms(program: Program): Generator<Program> {
  const { setup, tasks } = program;
  if (tasks.length > 1) for (const task of tasks) yield { ...program, tasks: [task] };
  for (const simpler of simplerLists(tasks)) yield { ...program, tasks: simpler };
  for (const simpler of simplerOptions(setup, SETUP)) yield { ...program, setup: simpler };
}

function* simplerLists(nodes: readonly Node[]): Generator<Node[]> {
  for (const [index, node] of nodes.entries())
    for (const simpler of simplerNodes(node)) yield nodes.with(index, simpler);
}

function* simplerNodes(node: Node): Generator<Node> {
  yield* node.children;
  for (const leaf of LEAVES) {
    if (leaf.kind === node.kind) break;
    yield leaf;
  }
  for (const children of simplerLists(node.children)) yield { ...node, children };
  for (const options of simplerOptions(node.options, kindOf(node).choices)) yield { ...node, options };
}

function* simplerOptions<O extends Options>(options: O, choices: Choices): Generator<O> {
  for (const [name, values] of Object.entries(choices)) {
    for (const value of new Set(values)) {
      if (value === options[name]) break;
      yield { ...options, [name]: value };
    }
  }
}
