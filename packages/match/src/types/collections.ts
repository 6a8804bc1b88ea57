// How `P.array`, `P.set`, `P.map` and `P.record` split a type. Whatever its items are, an empty collection matches.
import type { Kinded } from "@upshot/core/internal";
import type { Matched, OrElse, Sides, SplitPart } from "./split.js";
import type { List, Literal, Primitive } from "./util.js";

type AnyMap = ReadonlyMap<unknown, unknown>;

/** The items of the arrays and sets in `T`. */
export type ItemOf<T> = unknown extends T
  ? unknown
  : T extends Primitive | AnyMap | Kinded
    ? never
    : T extends Iterable<infer Item>
      ? Item
      : ItemsIfWide<T>[number];

/** The keys of the maps in `T`. */
export type KeyOfMap<T> = T extends ReadonlyMap<infer Key, unknown> ? Key : AnyMap extends T ? unknown : never;

/** The values of the maps in `T`. */
export type ValueOfMap<T> = T extends ReadonlyMap<unknown, infer Value> ? Value : AnyMap extends T ? unknown : never;

/** The values of the records in `T`. */
export type ValueOfRecord<T> = T extends NoRecord
  ? never
  : [keyof T] extends [never]
    ? unknown
    : T[Exclude<keyof T, symbol>];

type NoRecord = Primitive | List | AnyMap | ReadonlySet<unknown> | Date | RegExp | Kinded | CallableFunction;

/** The arrays that a type such as `unknown`, `object` or `Iterable<number>` holds, though it is no array type. */
export type ItemsIfWide<T> = never[] extends T ? (T extends Iterable<infer Item> ? Item[] : unknown[]) : never;

/** Whether `Pat` matches every `T`. */
type Covers<T, Pat> = SplitPart<T, Pat>["fit"] extends "always" ? true : false;

/** Leaves out the collections that match only when empty, if another member stands for that. */
type Tidy<Split extends Sides, Empty> = [OrElse<Exclude<Split[0], Empty>, Split[0]>, Split[1]];

export type SplitArray<T, Pat> = Tidy<SplitArrays<T, Pat>, readonly never[]>;
type SplitArrays<T, Pat> = T extends List
  ? Covers<T[number], Pat> extends true
    ? [T, never]
    : [Possible<{ [At in keyof T]: Matched<T[At], Pat> }>, T]
  : [MatchedArrays<ItemsIfWide<T>, Pat>, T];
type MatchedArrays<T, Pat> = T extends List ? Matched<T[number], Pat>[] : never;

/** The tuple, unless it needs an item that cannot be. */
type Possible<T, Items = T> = Items extends readonly [infer First, ...infer Others]
  ? [First] extends [never]
    ? never
    : Possible<T, Others>
  : T;

export type SplitSet<T, Pat> = Tidy<SplitSets<T, Pat>, ReadonlySet<never>>;
// By shape alone, a Map would pass for a ReadonlySet.
type SplitSets<T, Pat> = T extends AnyMap
  ? [never, T]
  : T extends ReadonlySet<infer Item>
    ? Covers<Item, Pat> extends true
      ? [T, never]
      : [T extends Set<Item> ? Set<Matched<Item, Pat>> : ReadonlySet<Matched<Item, Pat>>, T]
    : [Set<never> extends T ? Set<Matched<ItemOf<T>, Pat>> : never, T];

export type SplitMap<T, KeyPat, ValuePat> = Tidy<
  SplitMaps<T, KeyPat, ValuePat>,
  ReadonlyMap<never, unknown> | ReadonlyMap<unknown, never>
>;
type SplitMaps<T, KeyPat, ValuePat> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? Covers<Key, KeyPat> | Covers<Value, ValuePat> extends true
      ? [T, never]
      : [MapLike<T, Matched<Key, KeyPat>, Matched<Value, ValuePat>>, T]
    : [Map<never, never> extends T ? Map<Matched<unknown, KeyPat>, Matched<unknown, ValuePat>> : never, T];
type MapLike<T, Key, Value> = T extends Map<unknown, unknown> ? Map<Key, Value> : ReadonlyMap<Key, Value>;

/** Only a type with an index signature is covered: any other may have keys that it does not declare. */
export type SplitRecord<T, KeyPat, ValuePat> = T extends NoRecord
  ? [never, T]
  : [keyof T] extends [never]
    ? [RecordOf<Matched<string, KeyPat>, Matched<unknown, ValuePat>>, T]
    : [string, T, Covers<string, KeyPat> | Covers<ValueOfRecord<T>, ValuePat>] extends [keyof T, Literal, true]
      ? [T, never]
      : [T extends Literal ? { [Key in keyof T]: Key extends symbol ? T[Key] : Matched<T[Key], ValuePat> } : T, T];

/** A key that the pattern allows need not be there. */
type RecordOf<Key, Value> = string extends Key ? Record<string, Value> : { [_ in Key & string]?: Value };
