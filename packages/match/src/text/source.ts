import { lastOf, namedError } from "@upshot/core/internal";

/** How much of a long line is shown on each side of the pointer. */
const MARGIN = 60;

/** A place in a source. Lines and columns count from 1. */
interface Place {
  readonly line: number;
  readonly column: number;
  /** The line, and under it a `^` at the column. */
  readonly pointer: string;
}

export function locate(source: string, offset: number): Place {
  const linesBefore = source.slice(0, offset).split(/\r\n?|\n/);
  const before = lastOf(linesBefore) ?? "";
  const [after = ""] = source.slice(offset, offset + MARGIN + 1).split(/[\r\n]/);
  const left = before.length > MARGIN ? `…${before.slice(-MARGIN)}` : before;
  const right = after.length > MARGIN ? `${after.slice(0, MARGIN)}…` : after;
  // Tabs stay, so that the `^` lines up however wide they are.
  const pointer = `${left}${right}\n${left.replace(/[^\t]/gu, " ")}^`;
  return { line: linesBefore.length, column: before.length + 1, pointer };
}

/**
 * The source of a text pattern is malformed, or names something unknown. The message points at the place.
 *
 * @example
 * Try(() => pattern("[1, 2")); // Failure(PatternSyntaxError: Expected "," or "]" at line 1, column 6, …)
 */
export class PatternSyntaxError extends /* @__PURE__ */ namedError("PatternSyntaxError") {
  /** The line of the fault, from 1. */
  declare readonly line: number;
  /** The column of the fault, from 1. */
  declare readonly column: number;
  /** What could have stood there, in words. */
  declare readonly expected: string;

  constructor(source: string, offset: number, expected: string, found: string) {
    const { line, column, pointer } = locate(source, offset);
    super(`Expected ${expected} at line ${line}, column ${column}, but found ${found}\n${pointer}`);
    this.line = line;
    this.column = column;
    this.expected = expected;
  }
}
