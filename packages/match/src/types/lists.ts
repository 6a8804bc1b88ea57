// How an array pattern splits a type: item by item from the front, and after a rest from the back.
import type { ItemsIfWide } from "./collections.js";
import type { Rest } from "./pattern.js";
import type { Part, Sides, SplitPart } from "./split.js";
import type { List } from "./util.js";

/** `T` split by the array pattern `Pats`. Of a pattern of uncertain length, little follows. */
export type SplitList<T, Pats extends List> = T extends List
  ? number extends Pats["length"]
    ? [T, T]
    : Restore<T, SplitItems<T, Pats>>
  : [ItemsIfWide<T> extends infer Items extends List ? SplitList<Items, Pats>[0] : never, T];

/** The pieces, readonly if `T` is, or `T` itself on a side where nothing was learned. */
type Restore<T, Pieces extends Sides> = [Like<T, Pieces[0]>, [Pieces[0]] extends [never] ? T : Like<T, Pieces[1]>];
type Like<T, Pieces> = T extends unknown[] ? Mutable<Pieces> : Readonly<Pieces>;
type Mutable<T> = { -readonly [At in keyof T]: T[At] };

type SplitItems<T, Pats> = Pats extends readonly [infer First, ...infer Others]
  ? [First] extends [Rest]
    ? Others extends [...infer Middle, infer Last]
      ? SplitLast<ByLast<T>, [First, ...Middle], Last>
      : [T, never]
    : SplitFirst<ByFirst<T>, First, Others>
  : SplitEmpty<ByFirst<T>>;

type SplitEmpty<T> = T extends readonly [] ? [T, never] : [never, T];

type SplitFirst<T, Pat, Others> = T extends readonly [infer Item, ...infer Items]
  ? Join<T, SplitPart<Item, Pat>, Items, SplitItems<Items, Others>, "first">
  : [never, T];

type SplitLast<T, Others, Pat> = T extends readonly [...infer Items, infer Item]
  ? Join<T, SplitPart<Item, Pat>, Items, SplitItems<Items, Others>, "last">
  : [never, T];

/** The split of `T` from those of one item and of the others: the item fails, or it matches and the others fail. */
type Join<T, Item extends Part, Items, Others extends Sides, End> = Item["fit"] extends "never"
  ? [never, T]
  : [Others[0]] extends [never]
    ? [never, T]
    : [
        Add<Item["matched"], Others[0], End>,
        Item["fit"] extends "maybe"
          ? T
          :
              | Add<Item["matched"], Others[1], End>
              | (Item["fit"] extends "always" ? never : Add<Item["unmatched"], Items, End>),
      ];

type Add<Item, Items, End> = Items extends List ? (End extends "first" ? [Item, ...Items] : [...Items, Item]) : never;

/** The same lists, written so that each is empty or shows its first item. */
export type ByFirst<T> = T extends readonly [] | readonly [unknown, ...unknown[]]
  ? T
  : T extends readonly [...infer Items, infer Last]
    ? Add<Last, ByFirst<Items>, "last">
    : T extends readonly [unknown?, ...infer Items]
      ? [] | ["0" extends keyof T ? T[0] : T[number], ...Items]
      : never;

/** The same lists, written so that each is empty or shows its last item. */
export type ByLast<T> = T extends readonly [] | readonly [...unknown[], unknown]
  ? T
  : T extends readonly [infer First, ...infer Items]
    ? Add<First, ByLast<Items>, "first">
    : "0" extends keyof T
      ? ByLast<ByFirst<T>>
      : T extends List
        ? [] | [...T, T[number]]
        : never;
