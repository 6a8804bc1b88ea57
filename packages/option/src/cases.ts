import { type Empty, NoSuchElementError, type OptionLike } from "@upshot/core";
import {
  type Bind,
  type Bindable,
  type Callback,
  type Container,
  checkPartial,
  HeldContainer,
  kindOf,
  type NoneLike,
  notContainer,
  type SomeLike,
  StoppedContainer,
} from "@upshot/core/internal";
import type { OptionHook, OptionMethods } from "./methods.js";

/** An Option that holds a value. */
export interface Some<T> extends SomeLike<T>, OptionMethods, Bindable<never, T> {
  readonly "upshot/for": OptionHook<T>;
}

/** The Option that holds nothing. */
export interface None extends NoneLike, OptionMethods, Bindable<Bind<"outcome", NoSuchElementError>, never> {
  readonly "upshot/for": OptionHook<never>;
}

class SomeCase extends HeldContainer {
  declare readonly _tag: string;
  declare readonly value: unknown;

  constructor(value: unknown) {
    super();
    this._tag = "Some";
    this.value = value;
  }
  get "upshot/kind"(): string {
    return "Option";
  }
  "upshot/adopt"(other: unknown): Container {
    return adopt(other);
  }
  isSome(): boolean {
    return true;
  }
  isNone(): boolean {
    return false;
  }
  map(fn: Callback): Container {
    return new SomeCase(fn(this.value));
  }
  filter(test: Callback): Container {
    return test(this.value) ? this : none;
  }
  filterMap(fn: Callback): Container {
    const value = fn(this.value) ?? false;
    return value === false ? none : new SomeCase(value);
  }
  collect(partial: unknown): Container {
    checkPartial(partial);
    const result = partial["upshot/partial"](this.value);
    return result.state === "held" ? new SomeCase(result.value) : none;
  }
}

class NoneCase extends StoppedContainer {
  override readonly _tag = "None";

  get "upshot/kind"(): string {
    return "Option";
  }
  "upshot/adopt"(other: unknown): Container {
    return adopt(other);
  }
  "upshot/payload"(): [] {
    return [];
  }
  "upshot/outcome"(): Empty {
    return { state: "empty" };
  }
  isSome(): boolean {
    return false;
  }
  isNone(): boolean {
    return true;
  }
  filterMap(): this {
    return this;
  }
  collect(): this {
    return this;
  }
  get(): never {
    throw new NoSuchElementError("No value");
  }
}

const none: Container = /* @__PURE__ */ new NoneCase();

/** An Option of any copy as one of this copy. */
export function adopt(other: unknown): Container {
  if (other instanceof SomeCase) return other;
  if (kindOf(other) !== "Option") throw notContainer("an Option", other);
  const option = other as OptionLike;
  return option._tag === "Some" ? new SomeCase(option.value) : none;
}

/**
 * An Option that holds `value`, even if that is `null`.
 *
 * @example
 * Some(1).map((n) => n + 1); // Some(2)
 */
export function Some<T>(value: T): Some<T> {
  // The classes implement the interfaces above, which the type tests hold them to.
  return new SomeCase(value) as unknown as Some<T>;
}

/**
 * The Option that holds nothing.
 *
 * @example
 * None.getOrElse(0); // 0
 */
export const None = none as unknown as None;
