// The parser once more, for the compiler: it turns a literal source into the type of the ordinary pattern that it
// spells. Whatever it cannot read, such as a very long or deep source, becomes `Opaque`.
import type { Outcome, ValueOf } from "@upshot/core";
import type { Combinator, Rest, Wildcard } from "../types/pattern.js";

/** The type of `pattern(source)`. */
export type TextPattern<Source extends string, Own> = string extends Source
  ? Opaque
  : Source extends unknown
    ? Choices<Tokens<Source>, Own> extends Parsed<infer Pat, []>
      ? Is<{ and: [Pat] }>
      : Opaque
    : never;

type Is<Spec> = Combinator<unknown, Spec>;

/** Narrows nothing, covers nothing, and may bind any name. */
type Opaque = Is<{ name: string; part: Is<{ some: unknown }> }>;

/** A pattern and the tokens after it. A step that fails gives `false`. */
type Parsed<Pat, After> = [pattern: Pat, after: After];

type Space = " " | "\n" | "\r" | "\t";
type Mark = "[" | "{" | "(" | "@" | "]" | "}" | ")" | "," | ":" | "|" | "*";

/** Words and marks as strings, and quoted text in a box. `Steps` keeps it within the compiler's limit on recursion. */
type Tokens<
  Text,
  Found extends unknown[] = [],
  Word extends string = "",
  Steps extends 0[] = [],
> = Steps["length"] extends 900
  ? false
  : Text extends `${infer Head}${infer Tail}`
    ? Head extends Space | Mark
      ? Tokens<Tail, [...Found, ...Unless<Word, "">, ...Unless<Head, Space>], "", [...Steps, 0]>
      : Head extends '"' | "'"
        ? Quoted<Tail, Head> extends [infer Content, infer After]
          ? Tokens<After, [...Found, [Content]], "", [...Steps, 0]>
          : false
        : Tokens<Tail, Found, `${Word}${Head}`, [...Steps, 0]>
    : [...Found, ...Unless<Word, "">];
type Unless<Token, Dropped> = Token extends Dropped ? [] : [Token];

/** The text up to the closing quote, and what follows it. With an escape in it, the text is only a `string`. */
type Quoted<Text, Quote extends string, IsPlain = true> = Text extends `${infer Content}${Quote}${infer After}`
  ? Content extends `${infer Before}\\${string}`
    ? Quoted<Text extends `${Before}\\${infer _Escaped}${infer More}` ? More : "", Quote, false>
    : [IsPlain extends true ? Content : string, After]
  : false;

/** `a | b`. `Depth` has an item for each bracket or `@` around it. */
type Choices<Input, Own, Depth extends 0[] = [], Earlier extends unknown[] = []> =
  Choice<Input, Own, [...Depth, 0]> extends Parsed<infer Pat, infer After>
    ? After extends ["|", ...infer More]
      ? Choices<More, Own, Depth, [...Earlier, Pat]>
      : Parsed<Earlier extends [] ? Pat : Is<{ or: [...Earlier, Pat] }>, After>
    : false;

type Choice<Input, Own, Depth extends 0[]> = Depth["length"] extends 10
  ? false
  : Input extends [infer Token, ...infer After]
    ? Token extends [infer Text]
      ? Parsed<Text, After>
      : Token extends "["
        ? Items<After, "]", Own, Depth>
        : Token extends "{"
          ? Fields<After, Own, Depth>
          : Token extends "("
            ? Choices<After, Own, Depth> extends Parsed<infer Pat, [")", ...infer More]>
              ? Parsed<Pat, More>
              : false
            : Word<Token & string, After, Own, Depth>
    : false;

interface Keywords {
  null: null;
  undefined: undefined;
  true: true;
  false: false;
  NaN: number;
  Infinity: number;
}

/** A keyword, a number, a type or a name. */
type Word<Token extends string, After, Own, Depth extends 0[]> = Token extends keyof Keywords
  ? Parsed<Keywords[Token], After>
  : Token extends `${"+" | "-" | "." | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`
    ? Parsed<NumberOf<Token>, After>
    : Token extends Mark
      ? false
      : Token extends Uncapitalize<Token>
        ? After extends [":" | "@", ...infer More]
          ? Choice<More, Own, [...Depth, 0]> extends Parsed<infer Pat, infer Last>
            ? Parsed<Binding<Token, Pat>, Last>
            : false
          : Parsed<Binding<Token, Wildcard>, After>
        : After extends ["(", ...infer More]
          ? Items<More, ")", Own, Depth> extends Parsed<infer Parts extends unknown[], infer Last>
            ? Parsed<Applied<Token, Parts, Own>, Last>
            : false
          : Parsed<Alone<Token, Own>, After>;

type NumberOf<Token> = Token extends `${infer Digits}n`
  ? Digits extends `${infer Value extends bigint}`
    ? Value
    : bigint
  : Token extends `${infer Value extends number}`
    ? Value
    : number;

type Binding<Name, Pat> = Name extends "_" ? Pat : Is<{ name: Name; part: Pat }>;

type Items<Input, Closing, Own, Depth extends 0[], Found extends unknown[] = []> = Input extends [
  Closing,
  ...infer After,
]
  ? Parsed<Found, After>
  : Item<Input, Own, Depth> extends Parsed<infer Pat, infer After>
    ? Items<SkipComma<After>, Closing, Own, Depth, [...Found, Pat]>
    : false;
type SkipComma<Input> = Input extends [",", ...infer After] ? After : Input;

type Item<Input, Own, Depth extends 0[]> = Input extends ["*", infer Name extends string, ...infer After]
  ? Name extends Mark
    ? Parsed<Rest<never>, [Name, ...After]>
    : Parsed<Rest<Exclude<Name, "_">>, After>
  : Choices<Input, Own, Depth>;

type Fields<Input, Own, Depth extends 0[], Found = unknown> = Input extends ["}", ...infer After]
  ? string extends keyof Found
    ? false
    : Parsed<{ [Key in keyof Found]: Found[Key] }, After>
  : Input extends [infer Key, ":", ...infer After]
    ? Choices<After, Own, Depth> extends Parsed<infer Pat, infer More>
      ? Fields<SkipComma<More>, Own, Depth, Found & Record<(Key extends [infer Text] ? Text : Key) & string, Pat>>
      : false
    : Input extends [infer Key extends string, ...infer After]
      ? Fields<SkipComma<After>, Own, Depth, Found & Record<Key, Binding<Key, Wildcard>>>
      : false;

type Tag = "Some" | "None" | "Left" | "Right" | "Success" | "Failure";

/** A capitalised name by itself. The built-in types are the globals of the same name. */
type Alone<Name, Own> = Name extends keyof Own
  ? Own[Name] extends (value: never) => Outcome
    ? Applied<Name, [Rest<never>], Own>
    : Own[Name]
  : Name extends Tag
    ? Is<{ tag: Name; part: Wildcard }>
    : Name extends keyof typeof globalThis
      ? (typeof globalThis)[Name]
      : Is<{ some: unknown }>;

/** `Name(parts)`. */
type Applied<Name, Parts extends unknown[], Own> = Name extends keyof Own
  ? Own[Name] extends (value: never) => infer Result
    ? Is<{ from: unknown; extracts: ValueOf<Result>; part: Parts }>
    : Opaque
  : Name extends Tag
    ? Is<{ tag: Name; part: Parts extends [infer Pat] ? Pat : Wildcard }>
    : Is<{ from: Date; extracts: [year: number, month: number, day: number]; part: Parts }>;
