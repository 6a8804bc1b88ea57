import ts from "typescript";

/** A ```ts block. One whose first line is a file's name in a comment, `// tasks.ts`, stands for that file. */
export interface Block {
  /** The line of its opening fence in the page. */
  line: number;
  name: string | undefined;
  code: string;
}

/** A block that is run, and the named blocks that it needs beside it. */
export interface Example {
  main: Block;
  modules: Block[];
}

export function blocksOf(page: string): Block[] {
  const fences = page.matchAll(/^( *)(`{3,})(\w*).*\n([\s\S]*?)^ *\2 *$/gm);
  return [...fences]
    .filter(([, , , language]) => language === "ts" || language === "typescript")
    .map(({ index, 4: code = "" }) => ({
      line: page.slice(0, index).split("\n").length,
      name: /^ *\/\/ ([\w./-]+\.ts)(?:$|[:,] )/.exec(code.split("\n", 1)[0] ?? "")?.[1],
      code,
    }));
}

/** Each block is an example, but for a named one that another block refers to, as `"./tasks.js"` or `"./tasks.ts"`. */
export function examplesOf(page: string): Example[] {
  const blocks = blocksOf(page);

  function neededBy(block: Block, found = new Set([block])): Block[] {
    for (const [, stem] of block.code.matchAll(/"\.\/([\w./-]+)\.[jt]s"/g)) {
      // A page may reuse a name: the last one before the block is meant, or else the first one after it.
      const named = blocks.filter(({ name }) => name === `${stem}.ts`);
      const module = named.findLast(({ line }) => line <= block.line) ?? named[0];
      if (module && !found.has(module)) neededBy(module, found.add(module));
    }
    return [...found].slice(1);
  }

  const examples = blocks.map((main) => ({ main, modules: neededBy(main) }));
  // Of two blocks that refer to each other, both run, so that no block is left out.
  return examples.filter(({ main, modules }) =>
    examples.every((other) => !other.modules.includes(main) || modules.includes(other.main)),
  );
}

/**
 * Turns each `expression; // => text` into a call of `recordResult(line, expression)`, and lists what the block states,
 * as `line 12: text`. The comment may also follow a declaration of one name, or stand on the next line.
 */
export function instrument({ code, line: fence }: Block): { code: string; stated: string[] } {
  const file = ts.createSourceFile("block.ts", code, ts.ScriptTarget.Latest, true);
  const subjects: { expression: ts.Expression; end: number }[] = [];
  (function visit(node: ts.Node): void {
    if (ts.isExpressionStatement(node)) subjects.push({ expression: node.expression, end: node.end });
    if (ts.isVariableStatement(node)) {
      const [declaration, another] = node.declarationList.declarations;
      if (declaration?.initializer && !another) subjects.push({ expression: declaration.initializer, end: node.end });
    }
    node.forEachChild(visit);
  })(file);

  const stated: string[] = [];
  const insertions: [position: number, text: string][] = [];
  for (const { index, 1: text = "" } of code.matchAll(/\/\/ ?=>(.*)$/gm)) {
    const line = fence + code.slice(0, index).split("\n").length;
    const subject = subjects.find(({ end }) => end <= index && code.slice(end, index).trim() === "");
    if (!subject) throw new Error(`The result on line ${line} follows no expression or declaration`);
    stated.push(`line ${line}: ${text.trim()}`);
    insertions.push([subject.expression.getStart(), `recordResult(${line}, `], [subject.expression.end, ")"]);
  }
  const instrumented = insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [position, inserted]) => text.slice(0, position) + inserted + text.slice(position), code);
  return { code: instrumented, stated };
}
