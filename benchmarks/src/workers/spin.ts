/** What a thread is asked: to keep busy for `ms`, and to double `n`. */
export interface Job {
  readonly n: number;
  readonly ms: number;
}

export function spin({ n, ms }: Job): number {
  if (ms > 0) for (const until = performance.now() + ms; performance.now() < until; );
  return n * 2;
}
