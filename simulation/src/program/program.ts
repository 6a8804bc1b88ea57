// A program is plain data, so that it can be printed, shrunk and replayed.

export type Option = string | number | boolean;
export type Options = Readonly<Record<string, Option>>;

/** The values that each option may have, simplest first. */
export type Choices = Readonly<Record<string, readonly Option[]>>;
export type Chosen<C extends Choices> = { readonly [Name in keyof C]: C[Name][number] };

export interface Node {
  readonly kind: string;
  readonly options: Options;
  readonly children: readonly Node[];
}

/** What all of a program shares: the channels `a` and `b`, a pool and a lock. */
export const SETUP = {
  capacity: ["unbounded", 0, 1],
  messages: [0, 1, 2, 3],
  slots: [1, 1, 2],
  rate: [false, false, false, true],
  lock: ["Mutex", "Mutex", "Semaphore(2)"],
} as const satisfies Choices;

export type Setup = Chosen<typeof SETUP>;

export interface Program {
  /** Also decides `Math.random`, and when the load begins. */
  readonly seed: number;
  readonly setup: Setup;
  /** They run side by side, each with an owner of its own. The first has the outer signal and timeout. */
  readonly tasks: readonly Node[];
}
