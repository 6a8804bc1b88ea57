// How a class splits a type. The compiler sees shapes where `instanceof` sees ancestry, so a fit is no proof.
import type { OrElse, SplitType } from "./split.js";
import type { Has, IsSame, IsUnion, List, Literal, Primitive } from "./util.js";

export type SplitClass<T, Class> = [PrimitiveOf<Class>] extends [never]
  ? IsSame<Class, ArrayConstructor> extends true
    ? SplitBuiltIn<T, List, unknown[]>
    : IsSame<Class, MapConstructor> extends true
      ? SplitBuiltIn<T, ReadonlyMap<unknown, unknown>, Map<unknown, unknown>>
      : IsSame<Class, SetConstructor> extends true
        ? SplitBuiltIn<T, ReadonlySet<unknown> & { get?: never }, Set<unknown>>
        : IsSame<Class, ErrorConstructor> extends true
          ? SplitType<T, Error>
          : SplitInstances<T, InstanceOf<Class>, PrototypeOf<Class>>
  : SplitType<T, PrimitiveOf<Class>>;

/** The primitive type that `Class` stands for, if it is one of the five. */
type PrimitiveOf<Class> =
  | (Class extends StringConstructor ? string : never)
  | (Class extends NumberConstructor ? number : never)
  | (Class extends BooleanConstructor ? boolean : never)
  | (Class extends BigIntConstructor ? bigint : never)
  | (Class extends SymbolConstructor ? symbol : never);

/** An instance, with `unknown` for any type arguments. The built-in errors declare last that they make an `Error`. */
type InstanceOf<Class> = Class extends abstract new (
  ...args: never
) => infer Instance
  ? IsSame<Instance, Error> extends true
    ? PrototypeOf<Class>
    : Instance
  : PrototypeOf<Class>;

/** An instance, with `any` for any type arguments, so that every instance is assignable to it. */
type PrototypeOf<Class> = Class extends { prototype: infer Prototype }
  ? unknown extends Prototype
    ? Class extends abstract new (
        ...args: never
      ) => infer Instance
      ? Instance
      : object
    : Prototype
  : object;

/** A built-in collection also covers its readonly `View`. */
type SplitBuiltIn<T, View, Instance> = T extends View ? [T, never] : [Instance extends T ? Instance : never, T];

/** Where the class is itself a member of `T`, the others are taken for other classes, however alike they look. */
type SplitInstances<T, Instance, Prototype> =
  Has<T, Instance> extends true
    ? [Instance, Without<T, Instance>]
    : [
        OrElse<MaybeInstances<T, Instance, Prototype>, Extract<T, object> & Instance>,
        NotSurelyInstances<T, Instance, Prototype>,
      ];

type Without<T, Member> = T extends Member ? (IsSame<T, Member> extends true ? never : T) : T;

type MaybeInstances<T, Instance, Prototype> = T extends Primitive
  ? never
  : [Instance, IsSame<Instance, Prototype>] extends [T, true]
    ? Instance
    : T extends Prototype
      ? T
      : Prototype extends T
        ? Instance
        : never;

type NotSurelyInstances<T, Instance, Prototype, Alike = Extract<T, Prototype>> = T extends Prototype
  ? T extends Primitive | Literal
    ? T
    : IsSurelyInstance<T, Instance, Prototype, Alike> extends true
      ? never
      : T
  : T;

/**
 * A generic class covers the one member that fits it. Any other covers those that add to its shape, as subclasses do,
 * unless its shape is so bare that any object or any error would.
 */
type IsSurelyInstance<T, Instance, Prototype, Alike> =
  IsSame<Instance, Prototype> extends true
    ? Instance extends T
      ? false
      : (T extends Error ? Error : object) extends Instance
        ? false
        : true
    : IsUnion<Alike> extends true
      ? false
      : true;
