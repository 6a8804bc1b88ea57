import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type Call = TSESTree.CallExpression;
export type Fn = TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;
export type Source = Readonly<TSESLint.SourceCode>;

type Wrapper =
  TSESTree.ChainExpression | TSESTree.TSAsExpression | TSESTree.TSNonNullExpression | TSESTree.TSSatisfiesExpression;

const isFunction = (node: Node): node is Fn =>
  /^(ArrowFunctionExpression|Function(Declaration|Expression))$/.test(node.type);

/** Whether `node` has the value of the expression inside it. */
export function isWrapper(node: Node): node is Wrapper {
  return /^(Chain|TSAs|TSNonNull|TSSatisfies)Expression$/.test(node.type);
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The expressions that `node` may end with: both arms of a conditional, and so on. */
export function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(branchesOf);
    case "LogicalExpression":
      return branchesOf(node.right);
    default:
      return [node];
  }
}

/** `a` in `a.b()`. */
export function receiverOf(call: Call): Node | undefined {
  const callee = unwrap(call.callee);
  return callee.type === "MemberExpression" ? callee.object : undefined;
}

/** The call `node.method()`, if that is where `node` stands. */
export function callOn(node: Node): Call | undefined {
  const call = node.parent?.parent;
  return call?.type === "CallExpression" && receiverOf(call) === node ? call : undefined;
}

/** The call that has `node` as an argument. */
export function callWith(node: Node): Call | undefined {
  const { parent } = node;
  return parent?.type === "CallExpression" && parent.callee !== node ? parent : undefined;
}

export function functionAround({ parent }: Node): Fn | undefined {
  if (!parent) return undefined;
  return isFunction(parent) ? parent : functionAround(parent);
}

/** `node` and what encloses it, within its own function. */
export function pathFrom(node: Node): Node[] {
  return node.parent && !isFunction(node.parent) ? [node, ...pathFrom(node.parent)] : [node];
}

export function isFinally(node: Node): boolean {
  return node.parent?.type === "TryStatement" && node.parent.finalizer === node;
}

export function isBind(node: Node | undefined): node is TSESTree.YieldExpression {
  return node?.type === "YieldExpression" && node.delegate;
}

/** The places in this file where `fn` is a value: where it is written, and where its name is read. */
export function usesOf(fn: Fn, source: Source): Node[] {
  const declaration = fn.parent.type === "VariableDeclarator" ? fn.parent : fn;
  const [variable] = declaration.id ? source.getDeclaredVariables(declaration) : [];
  const reads = variable?.references.filter((reference) => reference.isRead()) ?? [];
  return [fn, ...reads.map(({ identifier }) => identifier)];
}

/** What `name` means at `node`. */
export function variableAt(node: Node, name: string, source: Source): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = source.getScope(node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

export function propertyNamed(
  { properties }: TSESTree.ObjectExpression | TSESTree.ObjectPattern,
  name: string,
): TSESTree.Property | undefined {
  return (properties as Node[]).find(
    (node): node is TSESTree.Property =>
      node.type === "Property" &&
      (node.key.type === "Literal"
        ? node.key.value === name
        : node.key.type === "Identifier" && node.key.name === name),
  );
}

/** A fix that makes `node` the operand of what comes `before` or `after` it, in parentheses if it needs them. */
export function surround(node: Node, { before = "", after = "" }): TSESLint.ReportFixFunction {
  const isTight =
    /^(Identifier|(Call|Member|This|TSNonNull)Expression)$/.test(node.type) ||
    (!after && /^(Await|Chain)Expression$/.test(node.type));
  const [open, close] = isTight ? ["", ""] : ["(", ")"];
  return (fixer) => [fixer.insertTextBefore(node, before + open), fixer.insertTextAfter(node, close + after)];
}
