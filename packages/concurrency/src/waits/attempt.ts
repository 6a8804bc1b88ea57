/** Hears how an attempt ends. `giveBack` undoes the taking, where that can be done. */
export interface Taker<T> {
  readonly resolve: (value: T, giveBack?: () => void) => void;
  readonly reject: (reason: unknown) => void;
}

/** Takes something now, or else queues for it and returns the way to withdraw. It answers once at most, at the latest as it is withdrawn. */
export type Attempt<T> = (taker: Taker<T>) => (() => void) | undefined;

/** What was taken, and the way to undo that. */
export interface Taken<T> {
  readonly value: T;
  readonly giveBack: (() => void) | undefined;
}

export type OnTaken = (giveBack: (() => void) | undefined) => void;
