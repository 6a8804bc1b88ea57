export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** Any array or tuple. */
export type List = readonly unknown[];

/** The type of an object literal. Interfaces and classes are not assignable to it. */
export type Literal = { readonly [key: PropertyKey]: unknown };

/** `unknown` for `any`, so that no user receives an `any`. */
export type Known<T> = 0 extends 1 & T ? unknown : T;

/** Whether `T` has several members. */
export type IsUnion<T, All = T> = false extends (T extends unknown ? IsSame<T, All> : never) ? true : false;

/** Whether `B` is the very type `A`. The union of two classes stays a union even if they have one shape. */
export type IsSame<A, B> = (<X>() => X extends A | B ? 1 : 2) extends <X>() => X extends A ? 1 : 2 ? true : false;

/** Whether that very `Member` is in `Union`. */
export type Has<Union, Member> = true extends (Union extends Member ? IsSame<Union, Member> : never) ? true : false;

/** Whether `Part` still has all of `Whole`, with classes of one shape told apart. */
export type HasAll<Part, Whole> = [Whole] extends [Part]
  ? false extends (Whole extends Primitive ? never : Has<Part, Whole>)
    ? false
    : true
  : false;

/** One member of a union, whichever. */
export type OneOf<Union> = (Union extends unknown ? (get: () => Union) => void : never) extends (get: infer All) => void
  ? All extends () => infer One
    ? One
    : never
  : never;

/** The keys that any member of `T` has. */
export type KeyOfAny<T> = T extends unknown ? keyof T : never;

/** The type under `Key`, in the members of `T` that have it. */
export type FieldOf<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

/** Whether a union has more than 16 members. */
export type IsLarge<Union, Counted extends 0[] = []> = [Union] extends [never]
  ? false
  : Counted["length"] extends 16
    ? true
    : IsLarge<Exclude<Union, OneOf<Union>>, [...Counted, 0]>;
