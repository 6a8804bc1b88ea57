import type { EitherLike, Stopped } from "@upshot/core";
import {
  type Bind,
  type Bindable,
  type Callback,
  type Container,
  HeldContainer,
  kindOf,
  type LeftLike,
  notContainer,
  noValue,
  Printable,
  type Reason,
  type RightLike,
  StoppedContainer,
  type View,
} from "@upshot/core/internal";
import type { EitherHook, EitherMethods, LeftView } from "./methods.js";

// Each case has a marker, in types only, that the other lacks. Without them the compiler would take the expected type
// of `Right(value)` from the `value` of the Left beside it, and refuse a tuple or a literal.

/** An Either that stopped. Its `value` is the reason. */
export interface Left<L> extends LeftLike<L>, EitherMethods, Bindable<Bind<"outcome", L>, never> {
  /** A view whose methods work on the Left. */
  readonly left: LeftView<L, never>;
  readonly "upshot/left": true;
  readonly "upshot/for": EitherHook<never>;
}

/** An Either that holds a value. */
export interface Right<R> extends RightLike<R>, EitherMethods, Bindable<never, R> {
  /** A view whose methods work on the Left. */
  readonly left: LeftView<never, R>;
  readonly "upshot/right": true;
  readonly "upshot/for": EitherHook<R>;
}

type Case = LeftCase | RightCase;

class RightCase extends HeldContainer {
  declare readonly _tag: string;
  declare readonly value: unknown;

  constructor(value: unknown) {
    super();
    this._tag = "Right";
    this.value = value;
  }
  get "upshot/kind"(): string {
    return "Either";
  }
  get left(): LeftSide {
    return new LeftSide(this);
  }
  "upshot/adopt"(other: unknown): Container {
    return adopt(other);
  }
  isLeft(): boolean {
    return false;
  }
  isRight(): boolean {
    return true;
  }
  map(fn: Callback): Case {
    return new RightCase(fn(this.value));
  }
  filter(test: Callback): Case {
    return test(this.value) ? this : this.swap();
  }
  filterOrElse(test: Callback, toLeft: Callback): Case {
    return this.filter(test).mapLeft(toLeft);
  }
  swap(): Case {
    return new LeftCase(this.value);
  }
  mapLeft(): this {
    return this;
  }
  tapLeft(): this {
    return this;
  }
  joinLeft(): this {
    return this;
  }
}

class LeftCase extends StoppedContainer {
  declare readonly _tag: string;
  declare readonly value: unknown;

  constructor(value: unknown) {
    super();
    this._tag = "Left";
    this.value = value;
  }
  get "upshot/kind"(): string {
    return "Either";
  }
  get left(): LeftSide {
    return new LeftSide(this);
  }
  "upshot/adopt"(other: unknown): Container {
    return adopt(other);
  }
  "upshot/payload"(): [unknown] {
    return [this.value];
  }
  "upshot/outcome"(): Stopped<unknown> {
    return { state: "stopped", reason: this.value };
  }
  isLeft(): boolean {
    return true;
  }
  isRight(): boolean {
    return false;
  }
  get(): never {
    throw noValue(this["upshot/outcome"]());
  }
  filterOrElse(): this {
    return this;
  }
  swap(): Case {
    return new RightCase(this.value);
  }
  mapLeft(fn: Callback): Case {
    return new LeftCase(fn(this.value));
  }
  tapLeft(fn: Callback): this {
    fn(this.value);
    return this;
  }
  joinLeft(): Case {
    return kindOf(this.value) === "Either" ? adopt(this.value) : this;
  }
}

/**
 * The left-biased view: the right-biased methods of the swapped Either. It keeps no swapped one, whose own `left`
 * would lead jest's diff, which follows getters, on for ever.
 */
class LeftSide extends Printable {
  constructor(readonly either: Case) {
    super();
  }
  get "upshot/kind"(): string {
    return "LeftView";
  }
  "upshot/outcome"(): View {
    return this.either.swap()["upshot/outcome"]();
  }
  map(fn: Callback): Case {
    return this.either.mapLeft(fn);
  }
  flatMap(fn: Callback): Container {
    return this.either.orElse(fn);
  }
  filter(test: Callback): Case {
    return this.either.swap().filter(test).swap();
  }
  tap(fn: Callback): Case {
    return this.either.tapLeft(fn);
  }
  exists(test: Callback): boolean {
    return this.either.swap().exists(test);
  }
  contains(value: unknown): boolean {
    return this.either.swap().contains(value);
  }
  get(): unknown {
    return this.either.swap().get();
  }
  getOrElse(fallback: unknown): unknown {
    return this.either.swap().getOrElse(fallback);
  }
  toArray(): unknown[] {
    return this.either.swap().toArray();
  }
  [Symbol.iterator](): Iterator<unknown> {
    return this.either.swap()[Symbol.iterator]();
  }
  override toString(): string {
    return `${this.either}.left`;
  }
}

/** An Either of any copy as one of this copy. */
export function adopt(other: unknown): Case {
  if (other instanceof RightCase || other instanceof LeftCase) return other;
  if (kindOf(other) !== "Either") throw notContainer("an Either", other);
  const { _tag, value } = other as EitherLike;
  return _tag === "Right" ? new RightCase(value) : new LeftCase(value);
}

/**
 * An Either that stopped, with `reason` as its value. A literal reason keeps its literal type.
 *
 * @example
 * Left("no stock").getOrElse(0); // 0
 */
export function Left<L extends Reason>(reason: L): Left<L> {
  // The classes implement the interfaces above, which the type tests hold them to.
  return new LeftCase(reason) as unknown as Left<L>;
}

/**
 * An Either that holds `value`.
 *
 * @example
 * Right(1).map((n) => n + 1); // Right(2)
 */
export function Right<R>(value: R): Right<R> {
  return new RightCase(value) as unknown as Right<R>;
}
