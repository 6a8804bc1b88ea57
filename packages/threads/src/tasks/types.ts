import type { WorkContext } from "@upshot/future";

/** What a task receives after its input. Annotate it as `TaskContext<number>` to type the caller's `onProgress`. */
export interface TaskContext<Progress = unknown> extends WorkContext {
  /** Sends a value to the caller's `onProgress`, ahead of the result. */
  readonly progress: (value: Progress) => void;
}

/** Functions by name. Each takes one input, and may return a value, a promise or a future. */
export type Tasks<T = Record<string, unknown>> = {
  readonly [Name in keyof T]: (input: never, context: TaskContext) => unknown;
};

/** A result with the buffers that move with it. The caller receives the bare `value`. */
export interface Transfer<T> {
  readonly "upshot/kind": "Transfer";
  /** The result. */
  readonly value: T;
  /** What is moved and not copied. */
  readonly list: readonly object[];
}

export type InputOf<Task> = Task extends (...args: infer Args) => unknown ? Args[0] : never;

export type ResultOf<Task> = Task extends (...args: never) => infer Result ? Bare<Awaited<Result>> : never;
type Bare<Result> = Result extends Transfer<infer T> ? T : Result;

export type ProgressOf<Task> = Task extends (input: never, context: infer Context) => unknown
  ? Context extends { readonly progress: (value: infer Progress) => void }
    ? Progress
    : unknown
  : never;
