/**
 * Does `size` operations and gives a checksum of their results, so that none can be optimised away. It calls
 * `atPeak` where it holds the most memory.
 */
export type Run = (size: number, atPeak: () => void) => number | Promise<number>;

/** Loads one library and sets it up. Each candidate loads in a process of its own. */
export type Candidate = () => Promise<Run>;

export interface Workload {
  readonly title: string;
  readonly size: number;
  /** `upshot`, its peers, and a hand-written `native` version as the limit. */
  readonly candidates: { readonly upshot: Candidate; readonly native: Candidate } & Record<string, Candidate>;
  /** Upshot's time may be at most `ratio` times that of the best of `peers`. */
  readonly targets: readonly { readonly peers: readonly string[]; readonly ratio: number }[];
}

export function range(size: number): number[] {
  return Array.from({ length: size }, (_, index) => index);
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, n) => total + n, 0);
}

/** A run that keeps each result of `step` in a ring that outlives it, so that the results escape. */
export function repeat<T>(step: (n: number) => T, score: (result: T) => number): Run {
  const kept: T[] = new Array(1024);
  return (size) => {
    let checksum = 0;
    for (let n = 0; n < size; n++) {
      const result = step(n);
      kept[n & 1023] = result;
      checksum += score(result);
    }
    return checksum;
  };
}
