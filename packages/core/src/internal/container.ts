// What Option, Either and Try do alike, once for the case that holds a value and once for the case that stopped.
// These classes are the machinery. Each package states the exact types in its own interfaces.
import { kindOf } from "../kinds.js";
import type { Empty, Held, Stopped } from "../outcome.js";
import { Bound, suspend } from "./bind.js";
import { misuse } from "./misuse.js";
import { Printable } from "./printable.js";
import { show } from "./show.js";

export type Callback<R = unknown> = (value: unknown) => R;
type Cases = Record<string, Callback | undefined>;

/** The error for a `flatMap` callback, or the like, that gave the wrong kind of thing. */
export function notContainer(kind: string, found: unknown): Error {
  return misuse(`${kind} (for a plain value, use map)`, found);
}

export abstract class Container extends Printable {
  declare readonly _tag: string;
  abstract readonly "upshot/kind": string;

  /** `other`, which is of this kind but may come from another copy, as a container of this copy. Else it throws. */
  abstract "upshot/adopt"(other: unknown): Container;
  abstract map(fn: Callback): Container;
  abstract get(): unknown;
  abstract toArray(): unknown[];
  /** What the callbacks of this case receive: the value, the reason, or nothing. */
  abstract "upshot/payload"(): [] | [unknown];

  match(cases: Cases): unknown {
    const handler: ((...payload: unknown[]) => unknown) | undefined = cases[this._tag];
    if (!handler) throw misuse(`a case for ${this._tag}`, cases);
    return handler(...this["upshot/payload"]());
  }
  async toPromise(): Promise<unknown> {
    return this.get();
  }
  pipe(fn: Callback): unknown {
    return fn(this);
  }
  toJSON(): unknown {
    return { ...this };
  }
  override toString(): string {
    return this._tag + this["upshot/payload"]().map((payload) => `(${show(payload)})`);
  }
}

export abstract class HeldContainer extends Container {
  declare readonly value: unknown;

  abstract filter(test: Callback): Container;

  flatMap(fn: Callback): Container {
    return this["upshot/adopt"](fn(this.value));
  }
  async flatMapAsync(fn: Callback): Promise<Container> {
    return this["upshot/adopt"](await fn(this.value));
  }
  flatten(): Container {
    return kindOf(this.value) === this["upshot/kind"] ? this["upshot/adopt"](this.value) : this;
  }
  reject(test: Callback): Container {
    return this.filter((value) => !test(value));
  }
  zip(other: unknown, combine = (a: unknown, b: unknown): unknown => [a, b]): Container {
    return this["upshot/adopt"](other).map((value) => combine(this.value, value));
  }
  tap(fn: Callback): this {
    fn(this.value);
    return this;
  }
  exists(test: Callback): boolean {
    return !!test(this.value);
  }
  forall(test: Callback): boolean {
    return !!test(this.value);
  }
  contains(value: unknown): boolean {
    return [this.value].includes(value);
  }
  fold(_onStop: unknown, onValue: Callback): unknown {
    return onValue(this.value);
  }
  get(): unknown {
    return this.value;
  }
  getOrThrow(): unknown {
    return this.value;
  }
  getOrElse(): unknown {
    return this.value;
  }
  getOrCompute(): unknown {
    return this.value;
  }
  orNull(): unknown {
    return this.value;
  }
  orUndefined(): unknown {
    return this.value;
  }
  orElse(): this {
    return this;
  }
  toArray(): unknown[] {
    return [this.value];
  }
  "upshot/payload"(): [unknown] {
    return [this.value];
  }
  "upshot/outcome"(): Held<unknown> {
    return { state: "held", value: this.value };
  }
  [Symbol.iterator](): Iterator<unknown> {
    return new Bound(this.value);
  }
}

type OnStop = (...reason: unknown[]) => unknown;

export abstract class StoppedContainer extends Container {
  abstract "upshot/outcome"(): Stopped<unknown> | Empty;

  map(): this {
    return this;
  }
  flatMap(): this {
    return this;
  }
  async flatMapAsync(): Promise<this> {
    return this;
  }
  flatten(): this {
    return this;
  }
  filter(): this {
    return this;
  }
  reject(): this {
    return this;
  }
  zip(): this {
    return this;
  }
  tap(): this {
    return this;
  }
  exists(): boolean {
    return false;
  }
  forall(): boolean {
    return true;
  }
  contains(): boolean {
    return false;
  }
  fold(onStop: OnStop): unknown {
    return onStop(...this["upshot/payload"]());
  }
  getOrThrow(makeError: OnStop): never {
    throw this.fold(makeError);
  }
  getOrElse(fallback: unknown): unknown {
    return fallback;
  }
  getOrCompute(fn: OnStop): unknown {
    return this.fold(fn);
  }
  orNull(): null {
    return null;
  }
  orUndefined(): undefined {
    return undefined;
  }
  orElse(other: unknown): Container {
    return this["upshot/adopt"](typeof other === "function" ? this.fold(other as OnStop) : other);
  }
  toArray(): unknown[] {
    return [];
  }
  [Symbol.iterator](): Iterator<unknown> {
    return suspend(this);
  }
}
