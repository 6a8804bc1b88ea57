import type { ForHook } from "./for.js";
import { type Bind, type Bindable, Bound, suspend } from "./internal/bind.js";
import { notContainer } from "./internal/container.js";
import { Printable } from "./internal/printable.js";
import { show } from "./internal/show.js";
import { type Kinded, kindOf } from "./kinds.js";
import type { Held, ReasonOf, Stopped, ValueOf } from "./outcome.js";

/** An Identity or a Const of any release. */
type Smallest = Kinded<"Identity" | "Const"> & { "upshot/outcome"(): Held<unknown> | Stopped<unknown> };

/** A Const for each reason that the steps can stop with. */
type ConstOf<Steps> = Steps extends Kinded<"Const"> ? Const<ReasonOf<Steps>> : never;

interface IdentityHook<T> extends ForHook<T, Smallest> {
  readonly result: Identity<this["body"]> | ConstOf<this["steps"]>;
}

interface ConstHook<E> extends ForHook<never, Smallest> {
  readonly result: Const<E>;
}

/** The smallest outcome that holds a value. */
export interface Identity<T> extends Kinded<"Identity">, Bindable<never, T> {
  readonly value: T;
  /** An Identity of `fn(value)`. */
  map<U>(fn: (value: T) => U): Identity<U>;
  /** The Identity or Const that `fn(value)` gives. */
  flatMap<Next extends Smallest>(
    fn: (value: T) => Next,
  ): Next extends Kinded<"Const"> ? Const<ReasonOf<Next>> : Identity<ValueOf<Next>>;
  /** The value, alone in an array. */
  toArray(): T[];
  "upshot/outcome"(): Held<T>;
  readonly "upshot/for": IdentityHook<T>;
}

/** The smallest outcome that has stopped. Its `value` is its reason. */
export interface Const<E> extends Kinded<"Const">, Bindable<Bind<"outcome", E>, never> {
  readonly value: E;
  /** This Const: `fn` is never called. */
  map(fn: (value: never) => unknown): Const<E>;
  /** This Const: `fn` is never called. */
  flatMap(fn: (value: never) => unknown): Const<E>;
  /** An empty array. */
  toArray(): never[];
  "upshot/outcome"(): Stopped<E>;
  readonly "upshot/for": ConstHook<E>;
}

abstract class Wrapper extends Printable {
  abstract readonly "upshot/kind": string;

  constructor(readonly value: unknown) {
    super();
  }

  override toString(): string {
    return `${this["upshot/kind"]}(${show(this.value)})`;
  }
}

class IdentityValue extends Wrapper {
  get "upshot/kind"(): string {
    return "Identity";
  }
  map(fn: (value: unknown) => unknown): unknown {
    return Identity(fn(this.value));
  }
  flatMap(fn: (value: unknown) => unknown): unknown {
    const next = fn(this.value);
    if (isIdentity(next)) return Identity(next.value);
    if (isConst(next)) return Const(next.value);
    throw notContainer("Identity or Const", next);
  }
  toArray(): unknown[] {
    return [this.value];
  }
  "upshot/outcome"(): Held<unknown> {
    return { state: "held", value: this.value };
  }
  [Symbol.iterator](): Iterator<unknown> {
    return new Bound(this.value);
  }
}

class ConstValue extends Wrapper {
  get "upshot/kind"(): string {
    return "Const";
  }
  map(): this {
    return this;
  }
  flatMap(): this {
    return this;
  }
  toArray(): unknown[] {
    return [];
  }
  "upshot/outcome"(): Stopped<unknown> {
    return { state: "stopped", reason: this.value };
  }
  [Symbol.iterator](): Iterator<unknown> {
    return suspend(this);
  }
}

/**
 * An outcome that always holds `value`.
 *
 * @example
 * Identity(1).map((n) => n + 1); // Identity(2)
 */
export function Identity<T>(value: T): Identity<T> {
  // The class has every member but the type-level hook.
  return new IdentityValue(value) as unknown as Identity<T>;
}

/**
 * An outcome that has always stopped, with `value` as its reason.
 *
 * @example
 * Const("no").map(() => 1); // Const("no")
 */
export function Const<E>(value: E): Const<E> {
  // The class has every member but the type-level hook.
  return new ConstValue(value) as unknown as Const<E>;
}

/**
 * Whether `value` is an Identity of any installed copy.
 *
 * @example
 * isIdentity(Identity(1)); // true
 */
export function isIdentity(value: unknown): value is Identity<unknown> {
  return kindOf(value) === "Identity";
}

/**
 * Whether `value` is a Const of any installed copy.
 *
 * @example
 * isConst(Identity(1)); // false
 */
export function isConst(value: unknown): value is Const<unknown> {
  return kindOf(value) === "Const";
}
