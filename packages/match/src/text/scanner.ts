import { PatternSyntaxError } from "./source.js";

// Sticky, and free of nested repetition, so that scanning is linear.
const SPACE = /\s*/y;
const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const NUMBER = /[+-]?(?:\d+n|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity\b)|NaN\b/y;
const CODE_POINT = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{(?:10|0?[\da-fA-F])?[\da-fA-F]{1,4}\}/y;
const ESCAPES = "nrtbfv0\\/'\"";
const ESCAPED = "\n\r\t\b\f\v\0\\/'\"";

/** Reads a source from left to right. Between reads, `offset` is at the start of a token or at the end. */
export class Scanner {
  readonly source: string;
  offset = 0;

  constructor(source: string) {
    this.source = source;
    this.read(SPACE);
  }

  /** Takes `symbol` if it comes next. */
  take(symbol: string): boolean {
    if (this.source[this.offset] !== symbol) return false;
    this.offset++;
    this.read(SPACE);
    return true;
  }

  name(): string | undefined {
    return this.token(NAME);
  }

  number(): number | bigint | undefined {
    const text = this.token(NUMBER);
    if (text === undefined) return undefined;
    return text.endsWith("n") ? BigInt(text.slice(0, -1)) : Number(text);
  }

  string(): string | undefined {
    const quote = this.source[this.offset];
    if (quote !== '"' && quote !== "'") return undefined;
    let text = "";
    this.offset++;
    while (!this.take(quote)) {
      const character = this.source[this.offset];
      if (character === undefined) throw this.error(`a closing ${quote}`);
      this.offset++;
      text += character === "\\" ? this.escape() : character;
    }
    return text;
  }

  /** The error for finding something other than `expected` at `offset`. */
  error(expected: string, offset = this.offset): PatternSyntaxError {
    const [found] = /^[\w$]{1,40}|^./su.exec(this.source.slice(offset)) ?? [];
    return new PatternSyntaxError(this.source, offset, expected, found ? JSON.stringify(found) : "the end");
  }

  private escape(): string {
    const code = this.read(CODE_POINT);
    if (code) return String.fromCodePoint(Number.parseInt(code.replace(/[xu{}]/g, ""), 16));
    const escaped = ESCAPED[ESCAPES.indexOf(this.source[this.offset] ?? "none")];
    if (escaped === undefined) throw this.error("an escape such as \\n, \\\\ or \\u00e9");
    this.offset++;
    return escaped;
  }

  private token(form: RegExp): string | undefined {
    const text = this.read(form);
    this.read(SPACE);
    return text;
  }

  private read(form: RegExp): string | undefined {
    form.lastIndex = this.offset;
    const text = form.exec(this.source)?.[0];
    this.offset += text?.length ?? 0;
    return text;
  }
}
