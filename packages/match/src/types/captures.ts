// The names that a pattern binds, and their types.
import type { Ruled } from "../protocol.js";
import type { ItemOf, KeyOfMap, ValueOfMap, ValueOfRecord } from "./collections.js";
import type { PayloadOf, Tag } from "./containers.js";
import type { ByFirst, ByLast } from "./lists.js";
import type { Rest, SpecOf } from "./pattern.js";
import type { IsVague, Matched, Split } from "./split.js";
import type { FieldOf, List, Literal } from "./util.js";

/** The second argument of a guard or a handler. A name that only some alternatives bind may be `undefined`. */
export type Captures<T, Pat> = [Names<Pat>] extends [never]
  ? Record<never, never>
  : Gather<Names<Pat>, Entries<Matched<T, Pat>, Pat>>;

type Entry<Name = string, Value = unknown> = [name: Name, value: Value];

type Gather<Name extends string, All> = {
  readonly [Key in Name]: string extends Key ? unknown : ValueOf<All, Key>;
} & {};
type ValueOf<All, Name> = All extends Entry<Name, infer Value> ? Value : never;

/** The patterns directly inside `Pat`, by key or position. */
type PartsOf<Pat> = Pat extends Ruled ? PartsOfSpec<SpecOf<Pat>> : Pat extends List | Literal ? Pat : [];
type PartsOfSpec<Spec> = Spec extends { not: unknown }
  ? []
  : Spec extends { or: infer Pats } | { and: infer Pats } | { map: infer Pats } | { record: infer Pats }
    ? Pats
    : Spec extends { part: infer Pat } | { array: infer Pat } | { set: infer Pat } | { lazy: infer Pat }
      ? [Pat]
      : [];

/** The keys of those parts. */
type Places<Parts> = Parts extends List
  ? number extends Parts["length"]
    ? number
    : Extract<keyof Parts, `${number}`>
  : keyof Parts;

/** The name that `Pat` itself binds. */
type OwnName<Pat> = Pat extends Rest<infer Name> ? Name : SpecOf<Pat> extends infer Spec ? NameIn<Spec> : never;
type NameIn<Spec> = Spec extends { name: infer Name extends string } ? Name : never;

/** Every name that `Pat` may bind. */
type Names<Pat> = IsVague<Pat> extends true ? never : Pat extends object ? OwnName<Pat> | NamesAt<PartsOf<Pat>> : never;
type NamesAt<Parts, At = Places<Parts>> = At extends keyof Parts ? Names<Parts[At]> : never;

/** The names that one match may bind twice. Alternatives do not meet. */
export type RepeatedNames<Pat> = [Names<Pat>] extends [never]
  ? never
  : Pat extends unknown
    ?
        | (OwnName<Pat> & NamesAt<PartsOf<Pat>>)
        | RepeatedAt<
            PartsOf<Pat>,
            [SpecOf<Pat>] extends [never] ? true : SpecOf<Pat> extends { or: unknown } ? false : true
          >
    : never;
type RepeatedAt<Parts, Meet, At = Places<Parts>> = At extends keyof Parts
  ?
      | RepeatedNames<Parts[At]>
      | (Meet extends true ? Names<Parts[At]> & NamesAt<Parts, Exclude<Places<Parts>, At>> : never)
  : never;

/** Each name with a type that it may have, where `T` has matched `Pat`. */
type Entries<T, Pat, All = Names<Pat>> = [All] extends [never]
  ? never
  : Pat extends unknown
    ? EntriesOfOne<T, Pat> | Unbound<Exclude<All, Names<Pat>>>
    : never;

type EntriesOfOne<T, Pat> = Pat extends Ruled
  ? EntriesOfSpec<T, SpecOf<Pat>, Names<Pat>>
  : Pat extends List
    ? EntriesOfItems<T, Pat>
    : { [Key in keyof Pat]: Entries<FieldOrAbsent<T, Key>, Pat[Key]> }[keyof Pat];

type FieldOrAbsent<T, Key> = T extends unknown ? (Key extends keyof T ? FieldOf<T, Key> : undefined) : never;

type EntriesOfSpec<T, Spec, All> = Spec extends { name: infer Name; part: infer Pat }
  ? Entry<Name, T> | Entries<T, Pat>
  : Spec extends { tag: infer Name extends Tag; part: infer Pat }
    ? Entries<PayloadOf<T, Name>, Pat>
    : Spec extends { or: infer Pats }
      ? EntriesOfAlternatives<T, Pats, All>
      : Spec extends { and: infer Pats extends List }
        ? { [At in keyof Pats]: Entries<T, Pats[At]> }[number]
        : Spec extends { extracts: infer Value; part: infer Pat }
          ? Entries<Matched<Value, Pat>, Pat>
          : Spec extends { lazy: infer Pat }
            ? Entries<T, Pat>
            : AsArrays<EntriesOfEach<T, Spec>, All> | Unbound<BehindLazy<Spec>>;

/** A collection that is empty cannot see the names behind a `P.lazy`, and so leaves them unbound. */
type BehindLazy<Spec> = Spec extends { lazy: infer Pat } ? Names<Pat> : LazyAt<PartsOfSpec<Spec>>;
type LazyAt<Parts, At = Places<Parts>> = At extends keyof Parts ? LazyIn<Parts[At]> : never;
type LazyIn<Pat> = [Names<Pat>] extends [never]
  ? never
  : Pat extends Ruled
    ? BehindLazy<SpecOf<Pat>>
    : LazyAt<PartsOf<Pat>>;

type Unbound<Name> = Name extends string ? Entry<Name, undefined> : never;

type EntriesOfAlternatives<T, Pats, All> = Pats extends readonly [infer First, ...infer Others]
  ?
      | Entries<Matched<T, First>, First>
      | Unbound<Exclude<All, Names<First>>>
      | EntriesOfAlternatives<Split<T, First>[1], Others, All>
  : Pats extends readonly []
    ? never
    : Entries<Matched<T, FieldOf<Pats, number>>, FieldOf<Pats, number>>;

/** The entries of one item of a collection. */
type EntriesOfEach<T, Spec> = Spec extends { array: infer Pat } | { set: infer Pat }
  ? Entries<ItemOf<T>, Pat>
  : Spec extends { map: [infer Key, infer Value] }
    ? Entries<KeyOfMap<T>, Key> | Entries<ValueOfMap<T>, Value>
    : Spec extends { record: [infer Key, infer Value] }
      ? Entries<Matched<string, Key>, Key> | Entries<Matched<ValueOfRecord<T>, Value>, Value>
      : never;

type AsArrays<All, Name> = Name extends string ? Entry<Name, ValueOf<All, Name>[]> : never;

/** The entries of an array pattern: from the front, and after a rest from the back. */
type EntriesOfItems<T, Pats> = Pats extends readonly [infer First, ...infer Others]
  ? [First] extends [Rest<infer Name>]
    ? Others extends [...infer Middle, infer Last]
      ? Entries<LastOf<ByLast<T>>[1], Last> | EntriesOfItems<LastOf<ByLast<T>>[0], [First, ...Middle]>
      : Name extends string
        ? Entry<Name, [...Extract<T, List>]>
        : never
    : Entries<FirstOf<ByFirst<T>>[0], First> | EntriesOfItems<FirstOf<ByFirst<T>>[1], Others>
  : never;
type FirstOf<T> = T extends readonly [infer Item, ...infer Items] ? [Item, Items] : never;
type LastOf<T> = T extends readonly [...infer Items, infer Item] ? [Items, Item] : never;
