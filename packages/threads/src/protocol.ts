// What a pool and its thread say to each other, on a channel of their own. A thread runs one task at a time, in the
// order sent, so whatever it says is about the oldest task that has not ended.
import type { Packed } from "./values/pack.js";

export const VERSION = 1;

/** The one message that a thread posts to its parent, once its module has loaded. */
export interface Greeting {
  readonly "upshot/threads": number;
  readonly channel: MessagePort;
  /** See gate.ts. It is missing where memory cannot be shared. */
  readonly gate: Int32Array | undefined;
}

export const WANTS_START = 1;
export const WANTS_PROGRESS = 2;

/** A "run" lays its tasks end to end, so many fields each, because one long array clones faster than many short. */
export const FIELDS_PER_TASK = 4;
export type TaskFields = [name: string, wants: number, input: Packed[0], standIns: Packed[1]];

export type Request =
  | readonly [kind: "run", firstId: number, fields: readonly unknown[]]
  | readonly [kind: "abort", id: number, reason: Packed]
  | readonly [kind: "exit"];

/** Besides these, a bare primitive is short for "succeeded" with it. */
export type Reply =
  | readonly [kind: "started"]
  // The value follows as a `Packed` on its own, so that one which cannot be read is not taken for the result.
  | readonly [kind: "progress"]
  // The outcome that follows does not end the task, which still cleans up. A second one will.
  | readonly [kind: "lingering"]
  | readonly [kind: "succeeded" | "failed", ...outcome: Packed]
  // The request with this number, from 1, could not be read.
  | readonly [kind: "unreadable", request: number, ...error: Packed]
  // A browser does not end a worker that crashes, nor tell of one that closes.
  | readonly [kind: "ended", ...error: Packed];
