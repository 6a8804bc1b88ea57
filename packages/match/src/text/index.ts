import { misuse } from "@upshot/core/internal";
import type { Ruled } from "../protocol.js";
import type { TextPattern } from "./grammar.js";
import { type Extractor, meanings } from "./names.js";
import { parse } from "./parser.js";
import { PatternSyntaxError } from "./source.js";

export { type Extractor, PatternSyntaxError };

const MAX_BYTES = 64 * 1024;

/**
 * The pattern that `source` spells, to be used like any other. The compiler reads a literal source too, so it narrows,
 * types the captures and counts toward exhaustiveness. A fault in the source throws `PatternSyntaxError` at once.
 *
 * @example
 * match(reply).case(pattern('["ok", Some(body: String), *rest]'), (_, { body, rest }) => body + rest.length);
 */
export function pattern<Source extends string, Extractors extends Record<string, Extractor> = Record<never, never>>(
  source: Source,
  options?: {
    /** More names: classes, and functions that return an outcome of an array. They hold for this pattern alone. */
    readonly extractors?: Extractors | undefined;
  },
): TextPattern<Source, Extractors>;
export function pattern(source: unknown, options?: { readonly extractors?: unknown }): Ruled {
  if (typeof source !== "string") throw misuse("the source to be a string", source);
  // A character is at least a byte, so a huge source is refused without being read.
  if (source.length > MAX_BYTES || bytesIn(source) > MAX_BYTES)
    throw new PatternSyntaxError(source, 0, "a source of at most 64 KiB", "a longer one");
  return parse(source, meanings(options?.extractors ?? {}));
}

/** The length in UTF-8, without a TextEncoder, which Hermes may lack. */
function bytesIn(text: string): number {
  let bytes = 0;
  for (const char of text) bytes += char.length > 1 ? 4 : char < "\x80" ? 1 : char < "\u0800" ? 2 : 3;
  return bytes;
}
